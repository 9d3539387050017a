# frozen_string_literal: true

# Reads lines of {name, sourceBase64, options, sexp}, and prints {name, problem}: how the source falls short of that tree.

require_relative "reference"

$stdin.each_line do |line|
  name, base64, options, sexp = JSON.parse(line).values_at("name", "sourceBase64", "options", "sexp")
  problem = Reference.reread(base64.unpack1("m0").force_encoding(Encoding::UTF_8), options, sexp)
  puts JSON.generate({ name:, problem: problem&.scrub })
end
