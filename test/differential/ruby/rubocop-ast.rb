# frozen_string_literal: true

# Reads lines of {name, sourceBase64, patterns}. For each valid source, prints it again with rubocop-ast's tree as `sexp`
# and an answer for each pattern: "invalid", "raised", or the matches as [start, text, *captures]. With `lenient`, a node
# that lacks a predicate only fails to match.

require "json"
require "rubocop-ast"
require "active_support/core_ext/object/blank"

MATCHERS = Hash.new { |known, pattern| known[pattern] = RuboCop::AST::NodePattern.new(pattern) }

# `flatten` would also open an `args` node.
def items_of(captured) = captured.is_a?(Array) ? captured.flat_map { items_of(_1) } : [captured]

def placed?(node) = node.is_a?(RuboCop::AST::Node) && node.loc&.expression

# The text of a capture, or nil where rubyast gives something else by design: for a number, a string or a mixed list.
def text_of(captured, source)
  return captured.to_s if captured.nil? || captured.is_a?(Symbol)

  nodes = items_of(captured)
  return "" if nodes.empty?
  return unless nodes.all? { placed?(_1) }

  source[nodes.first.source_range.begin_pos...nodes.last.source_range.end_pos]
end

def answer(pattern, nodes, source, lenient)
  matcher = MATCHERS[pattern]
  nodes.filter_map do |node|
    matcher.match(node) do |*captures|
      [node.source_range.begin_pos, node.source, *captures.map { text_of(_1, source) }]
    end
  rescue NoMethodError, ArgumentError
    raise unless lenient
  end
rescue RuboCop::AST::NodePattern::Invalid
  "invalid"
rescue NameError, TypeError, ArgumentError, SystemStackError, SyntaxError
  "raised"
end

$stdin.each_line do |line|
  record = JSON.parse(line)
  source = record["sourceBase64"].unpack1("m0").force_encoding(Encoding::UTF_8)
  parsed = RuboCop::AST::ProcessedSource.new(source.dup, 4.0, record["path"])
  next unless parsed.valid_syntax? && parsed.ast

  nodes = parsed.ast.each_node.select { placed?(_1) }
  answers = record["patterns"].map { answer(_1, nodes, source, record["lenient"]) }
  puts JSON.generate(record.merge(sexp: parsed.ast.to_s, answers:))
end
