# frozen_string_literal: true

# Reads lines of {name, sourceBase64, options}. For each valid source, prints it again with Prism's warnings as
# [type, the byte offset of the end].

require "json"
require "prism"

$stdin.each_line do |line|
  record = JSON.parse(line)
  source = record["sourceBase64"].unpack1("m0").force_encoding(Encoding::UTF_8)
  result = Prism.parse(source, version: record["options"]["ruby"], partial_script: true)
  next unless result.success?

  puts JSON.generate(record.merge(warnings: result.warnings.map { |warning| [warning.type, warning.location.end_offset] }))
end
