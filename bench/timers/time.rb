# frozen_string_literal: true

# Times one job over the .rb files of a folder, read beforehand, and prints the seconds of one pass.

require "benchmark"
require "json"

def translation
  require "parser"
  require "prism"
  parser = Prism::Translation::Parser40.new
  parser.diagnostics.ignore_warnings = true
  lambda do |text|
    parser.reset.parse(Parser::Source::Buffer.new("(string)", source: text))
  rescue StandardError # The translation also fails on a few valid files.
    nil
  end
end

def ripper
  require "ripper"
  Ripper.method(:lex)
end

name, folder = ARGV
job = send(name)
paths = Dir.glob("**/*.rb", base: folder).map { |path| File.join(folder, path) }
texts = paths.select { |path| File.file?(path) }.map { |path| File.read(path, encoding: "UTF-8") }
puts JSON.generate({ first: Benchmark.realtime { texts.each(&job) } })
