# frozen_string_literal: true

# The parser gem's tokens of each source, as [type, value, start, end]. A number is its `to_s`, and text its bytes.

require "json"
require "parser/ruby33"

# Ruby accepts "\xFF" in a UTF-8 file; the gem's default builder does not.
class AnyBytes < Parser::Builders::Default
  def string_value(token) = value(token)
end

def tokens_of(source)
  parser = Parser::Ruby33.new(AnyBytes.new)
  parser.diagnostics.all_errors_are_fatal = true
  _, _, tokens = parser.tokenize(Parser::Source::Buffer.new("(string)", source:))
  tokens.map { |type, (value, range)| [type, value && [value.to_s].pack("m0"), range.begin_pos, range.end_pos] }
rescue Parser::SyntaxError, EncodingError
  nil
end

$stdin.set_encoding(Encoding::UTF_8).each_line do |line|
  request = JSON.parse(line)
  puts JSON.generate(request.merge(tokens: tokens_of(request["source"].dup)))
end
