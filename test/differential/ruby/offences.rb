# frozen_string_literal: true

# Reads lines of {name, source}. Prints for each {name, offences}, as [line, cop]: those of RuboCop's Layout cops as
# they are by default, and the warnings of `ruby -w`.

require "json"
require "rubocop"

CONFIG = RuboCop::ConfigLoader.default_configuration
COPS = RuboCop::Cop::Registry.global.with_department(:Layout)
WARNINGS = []

def Warning.warn(message, **) = WARNINGS << message

def warnings_in(source)
  WARNINGS.clear
  $VERBOSE = true
  RubyVM::InstructionSequence.compile(source, "source")
  WARNINGS.filter_map { |message| [Integer(Regexp.last_match(1)), "ruby -w: #{Regexp.last_match(2)}"] if message =~ /\Asource:(\d+): warning: (.*)/ }
rescue SyntaxError
  [[1, "ruby -w: syntax error"]]
ensure
  $VERBOSE = nil
end

def offences_in(source)
  processed = RuboCop::ProcessedSource.new(source, 3.3, "source.rb")
  processed.config = CONFIG
  processed.registry = COPS
  offences = RuboCop::Cop::Team.mobilize(COPS, CONFIG, {}).investigate(processed).offenses
  offences.reject(&:disabled?).map { |offence| [offence.line, offence.cop_name] }
end

$stdin.each_line do |line|
  name, source = JSON.parse(line).values_at("name", "source")
  puts JSON.generate(name:, offences: offences_in(source) + warnings_in(source))
end
