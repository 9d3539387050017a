# frozen_string_literal: true

# Reads lines of {name, template, source}, and prints what Haml or Slim makes of each view: {name, valid}, and for a
# valid one its Ruby and the places of its calls.
#
# For those, each word that could be a method's name gets its offset as a suffix. The engine compiles that view, and the
# calls that Prism finds in its output name their own places.

require "haml"
require "json"
require "prism"
require "slim"

Encoding.default_external = Encoding::UTF_8

# Without these steps each piece of markup is a statement of its own, so a branch compiles the same wherever it stands.
ENGINES = { "haml" => Haml::Engine, "slim" => Slim::Engine }.transform_values do |engine|
  Class.new(engine) { %i[StaticMerger Haml::DynamicMerger].each { |step| remove(step) if chain.assoc(step) } }
end
# Words of the languages themselves, which mean something else once they are marked.
RESERVED = %w[doctype ruby javascript css plain markdown erb preserve escaped cdata input link meta img br hr base col source].freeze
# As Action View finds the parameters of a view.
LOCALS = /\#\s+locals:\s+\((.*?)\)(?=\s*$)/m

def nodes(node) = [node, *node.compact_child_nodes.flat_map { nodes(_1) }]

def compile(template, source)
  ruby = "def view(#{source[LOCALS, 1]})\n#{ENGINES.fetch(template).new.call(source)}\nend"
  result = Prism.parse(ruby)
  # Haml compiles a faulty view to a `raise`.
  [ruby, nodes(result.value)] if result.success? && !ruby.match?(/raise (::)?Haml::/)
rescue StandardError, SyntaxError, LoadError
  nil
end

def calls(nodes) = nodes.select { _1.respond_to?(:message_loc) }

def names_called(nodes) = calls(nodes).filter_map(&:message).grep(/\A[a-z_]\w*[?!]?\z/).uniq

def marked(source, names)
  source.gsub(/(?<![\w@$\\])([a-z_]\w*)([?!](?!=))?/) do |word|
    match = Regexp.last_match
    names.include?(word) ? "#{match[1]}_at#{match.pre_match.encode("UTF-16LE").bytesize / 2}#{match[2]}" : word
  end
end

def places_of_calls(template, source, plain)
  locals = plain.select { _1.respond_to?(:locals) }.flat_map(&:locals).map(&:to_s)
  names = names_called(plain) - locals - RESERVED
  _, tagged = compile(template, marked(source, names))
  return {} unless tagged && calls(tagged).size == calls(plain).size

  places = names_called(tagged).filter_map { |call| call.match(/\A(.*)_at(\d+)([?!]?)\z/) { "#{_1[2]} #{_1[1]}#{_1[3]}" } }
  { callNames: names, callPlaces: places.sort }
end

$stdin.each_line do |line|
  name, template, source, with_calls = JSON.parse(line).values_at("name", "template", "source", "withCalls")
  ruby, plain = compile(template, source)
  puts JSON.generate({ name:, valid: !ruby.nil?, ruby:, **(ruby && with_calls ? places_of_calls(template, source, plain) : {}) })
end
