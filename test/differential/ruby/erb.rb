# frozen_string_literal: true

# Reads lines of {name, source}, and prints what Action View and Erubi make of each template: {name, valid}, and for a
# valid one its text, its output tags, and the methods that it calls with their lines. Prism reads the compiled Ruby.

require "json"
require "prism"
require "active_support/all"

$LOAD_PATH.concat(Dir[File.join(ENV.fetch("GEM_LIST"), "actionview-*/lib")])
require "action_view"

# The real class would load every helper and Nokogiri, for this one setting.
ActionView::Base = Struct.new(:annotate_rendered_view_with_filenames).new(false)

Encoding.default_external = Encoding::UTF_8

def compile(source)
  handler = ActionView::Template::Handlers::ERB.new
  ruby = ActionView::Template.new(source.dup, "view", handler, locals: [], format: :html).send(:compiled_source)
  Prism.parse(ruby)
end

def calls_in(node)
  own = node.respond_to?(:message_loc) ? [node] : []
  own + node.compact_child_nodes.flat_map { calls_in(_1) }
end

def appends?(call) = call.receiver&.slice == "@output_buffer" && call.name.end_with?("append=")

def appends_of(source) = calls_in(compile(source).value).select { appends?(_1) }.sort_by { _1.location.start_offset }

# Erubi's lines are not always the template's: it drops the line break after `<%= a -%>`, and doubles that after a
# comment tag which shares its line. Without those two they are.
def with_all_lines(source)
  source.gsub(/<%.*?%>/m) do |tag|
    next tag.sub(/[-=]%>\z/, "%>") if tag.start_with?("<%=")

    tag.start_with?("<%#") && !tag.include?("locals:") ? "<% #{"\n" * tag.count("\n")} %>" : tag
  end
end

# The method's signature has a line of its own above the template, and holds the defaults of a `locals:` comment.
def named_calls(source)
  calls = calls_in(compile(with_all_lines(source)).value.statements.body.first.body).reject { appends?(_1) }
  names = calls.filter_map(&:message_loc).reject { _1.slice == "freeze" }.select { _1.slice.match?(/\A[[:alpha:]_]/) }
  names.map { "#{_1.start_line - 1} #{_1.slice}" }.sort
end

def answer(source)
  return { valid: false } unless compile(source).success?

  texts, outputs = appends_of(source).partition { _1.name == :safe_append= }
  {
    valid: true,
    text: texts.map { _1.arguments.arguments.first.then { |text| text.try(:receiver) || text }.try(:unescaped) }.join,
    outputs: outputs.map { _1.name == :append= ? "escaped" : "raw" },
    calls: named_calls(source)
  }
end

$stdin.each_line do |line|
  name, source, only_verdict = JSON.parse(line).values_at("name", "source", "onlyVerdict")
  puts JSON.generate({ name:, **(only_verdict ? { valid: compile(source).success? } : answer(source)) })
end
