# frozen_string_literal: true

# Reads lines of {name, source, cops}. Prints each again with the corrections that those cops of RuboCop would make:
# the range of the offence, and the changes of text as [start, end, text]. Offsets count characters.

require "json"
require "rubocop"
require "rubocop-performance"

RUBY = 3.3
defaults = RuboCop::ConfigLoader.default_configuration
RuboCop::Plugin.integrate_plugins(defaults, ["rubocop-performance"])
config = RuboCop::ConfigLoader.merge_with_default(
  RuboCop::Config.new("AllCops" => { "TargetRubyVersion" => RUBY, "NewCops" => "enable" }), "",
)

$stdin.each_line do |line|
  record = JSON.parse(line)
  source = RuboCop::ProcessedSource.new(record["source"], RUBY, record["name"])
  next unless source.valid_syntax?

  source.config = config
  source.registry = RuboCop::Cop::Registry.global
  cops = record["cops"].map { |name| source.registry.find_by_cop_name(name).new(config, autocorrect: true) }
  report = RuboCop::Cop::Commissioner.new(cops).investigate(source)
  corrections = report.offenses.select { |offense| offense.corrector && !offense.corrector.empty? }.map do |offense|
    changes = offense.corrector.as_replacements.map { |range, text| [range.begin_pos, range.end_pos, text] }
    { cop: offense.cop_name, start: offense.location.begin_pos, end: offense.location.end_pos, changes: changes }
  end
  puts JSON.generate(record.merge(corrections: corrections)) unless corrections.empty?
end
