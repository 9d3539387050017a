# frozen_string_literal: true

# Reads lines of {gem}. For each cop of the gem, prints {name, source, patterns}: the examples in its comments, and those
# of its node patterns that call none of its Ruby.

require "json"
require "rubocop-ast"

def parse(text) = RuboCop::AST::ProcessedSource.new(text, 4.0)

DEFINITION = RuboCop::AST::NodePattern.new("(send nil? {:def_node_matcher :def_node_search} sym ${str (dstr str+)})")
NEEDS_RUBY = /#[\w:]|(?<![:\w])[%A-Z]/

def patterns_in(tree)
  literals = tree.each_node(:send).filter_map { DEFINITION.match(_1) }
  literals.map { _1.each_node(:str).sum("", &:value) }.reject { _1.gsub(/# .*/, "").match?(NEEDS_RUBY) }
end

# An example is indented under its tag, and a blank line ends it.
def examples_in(comments)
  groups = comments.map(&:text).chunk { _1.start_with?("#   ") || nil }
  examples = groups.map { |_, lines| lines.sum("") { "#{_1.delete_prefix("#   ")}\n" } }
  examples.select { _1.ascii_only? && parse(_1).valid_syntax? }.join
end

$stdin.each_line do |line|
  gem = Gem::Specification.find_by_name(JSON.parse(line)["gem"])
  Dir.glob("lib/rubocop/cop/**/*.rb", base: gem.full_gem_path).each do |file|
    text = File.read(File.join(gem.full_gem_path, file), encoding: Encoding::UTF_8)
    next unless text.include?("def_node_")

    cop = parse(text)
    puts JSON.generate(name: "#{gem.name}/#{file}", source: examples_in(cop.comments), patterns: patterns_in(cop.ast))
  end
end
