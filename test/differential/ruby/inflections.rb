# Prints each name in the Ruby files under a folder, with what the methods named after it make of that name.
require "active_support/core_ext/string/inflections"
require "json"

folder, *filters = ARGV
names = Dir.glob("**/*.rb", base: folder).flat_map do |path|
  File.read(File.join(folder, path), encoding: "UTF-8").scrub.scan(%r{[[:word:]]+(?:(?:::|/|-)[[:word:]]+)*})
end
names.uniq.each { |name| puts JSON.generate([name, *filters.map { |filter| name.public_send(filter) }]) }
