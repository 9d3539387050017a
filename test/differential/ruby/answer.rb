# frozen_string_literal: true

# Reads lines of {name, sourceBase64, options}, and prints each as a case with the references' answers.

require_relative "reference"

$stdin.each_line do |line|
  name, base64, options = JSON.parse(line).values_at("name", "sourceBase64", "options")
  record = Reference.build_case(name, base64.unpack1("m0"), options)
  puts JSON.generate(record) if record
end
