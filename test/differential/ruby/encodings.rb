# frozen_string_literal: true

# Prints a line for each of Ruby's encodings: {name, names, kind, codes}. `codes` lists the valid characters outside
# ASCII as [bytes, the text that they convert to, the bytes that this text converts to], with null where Ruby has none.

require "json"

SETTINGS = %w[locale external filesystem internal].freeze
BYTES = (0..255).to_a.freeze
HIGH_BYTES = (128..255).to_a.freeze
DIGITS = (0x30..0x39).to_a.freeze

def kind_of(encoding)
  return "incompatible" if encoding.dummy? || !encoding.ascii_compatible?

  encoding.name.match?(/UTF|CESU|ASCII/) ? "plain" : "table"
end

# Every code of one and two bytes, EUC-JP's of three, and GB18030's of four up to the first rows past the BMP.
def candidates(encoding)
  codes = HIGH_BYTES.product + HIGH_BYTES.product(BYTES) + [0x8f].product(HIGH_BYTES, HIGH_BYTES)
  codes += [0x81, 0x82, 0x83, 0x84, 0x90].product(DIGITS, HIGH_BYTES, DIGITS) if encoding == Encoding::GB18030
  codes.map { |code| code.pack("C*").force_encoding(encoding) }
end

def convert(text, encoding)
  text&.encode(encoding)
rescue EncodingError
  nil
end

def codes_of(encoding)
  candidates(encoding).select { |code| code.valid_encoding? && code.size == 1 }.map do |code|
    text = convert(code, Encoding::UTF_8)
    [code.unpack1("H*"), text, convert(text, encoding)&.unpack1("H*")]
  end
end

Encoding.list.each do |encoding|
  kind = kind_of(encoding)
  codes = kind == "table" ? codes_of(encoding) : []
  puts JSON.generate(name: encoding.name, names: encoding.names - SETTINGS, kind: kind, codes: codes)
end
