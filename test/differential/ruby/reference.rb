# frozen_string_literal: true

# What the prism and parser gems make of a source. docs/testing.md describes a case.

require "json"
require "parser"
require "prism"

Encoding.default_external = Encoding::UTF_8

module Reference
  FLAGS = %w[lambda procarg0 encoding index argInsideProcarg0 forwardArg kwargs matchPattern].freeze
  PRISM_VERSIONS = %w[3.3 3.4 4.0 4.1].freeze

  # What one reference made of one source; nil stands for a refusal.
  Answer = Struct.new(:sexp, :locations, :comments)

  # Ruby accepts "\xFF" in a UTF-8 file; the gems' default builder does not.
  module AnyBytes
    def string_value(token) = value(token)
  end

  class << self
    def build_case(name, bytes, options)
      text = bytes.dup.force_encoding(Encoding::UTF_8)
      record = { name:, options: }
      if text.valid_encoding? then record[:source] = text else record[:sourceBase64] = [bytes].pack("m0") end
      verdict = PRISM_VERSIONS.include?(options["ruby"]) ? by_prism(text, options) : by_parser_gem(text, options)
      verdict && record.merge(verdict)
    end

    # Whether Prism accepts the text, and either gem reads it as this tree.
    def reread(text, options, sexp)
      error = Prism.parse(text, **prism_settings(options)).errors.first
      return "Prism refuses line #{error.location.start_line}: #{error.message}" if error

      tree = ask(text, options, options["ruby"], :prism)&.sexp
      return if sexp.nil? || tree == sexp || ask(text, options, "3.3", :parser)&.sexp == sexp

      expected, actual = sexp.lines.zip(tree.to_s.lines).find { |rows| rows.uniq.size > 1 }
      "the references read another tree\n  expected: #{expected&.strip}\n  actual:   #{actual&.strip}"
    end

    private

    def prism_settings(options)
      settings = { version: options["ruby"], partial_script: options.fetch("partial", false) }
      options["scopes"] ? settings.merge(scopes: symbols(options["scopes"])) : settings
    end

    # Prism is Ruby's own parser, so it decides validity. A tree is stated only where the
    # parser gem confirms it or cannot read the source at all.
    def by_prism(text, options)
      return { valid: false } unless Prism.parse(text, **prism_settings(options)).success?

      answer = ask(text, options, options["ruby"], :prism)
      return { valid: true } unless answer

      second = ask(text, options, "3.3", :parser)
      first = second && options["ruby"] != "3.3" ? ask(text, options, "3.3", :prism) : answer
      { valid: true, **confirmed(answer, first, second) }
    end

    # Before 3.3 only the parser gem answers. It is trusted on a source where it agrees with Prism on 3.3.
    def by_parser_gem(text, options)
      prism = by_prism(text, options.merge("ruby" => "3.3"))
      return if prism[:valid] == ask(text, options, "3.3", :parser).nil?

      answer = ask(text, options, options["ruby"], :parser)
      return { valid: false } unless answer

      { valid: true, **answer.to_h.select { |field, value| value && (!prism[:valid] || prism[field]) } }
    end

    def confirmed(answer, first, second)
      return answer.to_h.compact unless second
      return {} unless first&.sexp == second.sexp

      answer.to_h.select { |field, value| value && first[field] == second[field] }
    end

    def ask(text, options, version, backend)
      buffer = Parser::Source::Buffer.new("(string)")
      buffer.source = text.dup
      ast, comments = parser_for(options, version, backend).parse_with_comments(buffer)
      offsets = utf16_offsets(text, buffer)
      Answer.new(ast ? sexp(ast) : "", offsets && locations(ast, offsets),
                 offsets && comments.map { |comment| span(comment.loc.expression, offsets) })
    rescue StandardError, SystemStackError
      nil
    end

    def parser_for(options, version, backend)
      digits = version.delete(".")
      locals = symbols(options.fetch("scopes", []))
      if backend == :prism
        base = Prism::Translation::Parser::Builder
        parser = Prism::Translation.const_get("Parser#{digits}").new(builder(base, options))
        parser.define_singleton_method(:prism_options) { super().merge(scopes: locals) } if locals.any?
      else
        require "parser/ruby#{digits}"
        parser = Parser.const_get("Ruby#{digits}").new(builder(Parser::Builders::Default, options))
        locals.flatten.each { |local| parser.static_env.declare(local) }
      end
      parser.diagnostics.all_errors_are_fatal = true
      parser.diagnostics.ignore_warnings = true
      parser
    end

    def builder(base, options)
      emit = options.fetch("emit", {})
      type = (@builders ||= {})[[base, emit]] ||= Class.new(base) do
        include AnyBytes
        FLAGS.each { |flag| public_send("emit_#{flag.gsub(/[A-Z]/) { "_#{_1.downcase}" }}=", emit.fetch(flag, true)) }
      end
      type.new.tap { _1.emit_file_line_as_literals = emit.fetch("fileLineAsLiterals", true) }
    end

    def symbols(scopes) = scopes.map { |scope| scope.map(&:to_sym) }

    # The gems count code points after turning CRLF into LF; cases count UTF-16 units of the text as saved.
    def utf16_offsets(text, buffer)
      return unless text.valid_encoding? && buffer.source == text.gsub("\r\n", "\n")
      return :itself.to_proc if text.ascii_only? && !text.include?("\r")

      table = [0]
      text.scan(/\r\n|./m) { |unit| table << (table.last + (unit == "\r\n" || unit.ord > 0xFFFF ? 2 : 1)) }
      ->(index) { table[index] || table.last }
    end

    # The text of Node#to_sexp, which is quadratic and takes minutes on a generated table.
    def sexp(node, depth = 0, text = +"")
      text << ("  " * depth) << "(" << node.type.to_s.tr("_", "-")
      node.children.each do |child|
        child.is_a?(Parser::AST::Node) ? sexp(child, depth + 1, text << "\n") : text << " " << child.inspect
      end
      text << ")"
    end

    def span(range, offsets) = "#{offsets.call(range.begin_pos)}-#{offsets.call(range.end_pos)}"

    def locations(node, offsets, rows = [])
      return rows unless node.is_a?(Parser::AST::Node)

      ranges = node.loc.to_hash.compact.map do |name, range|
        "#{name.to_s.gsub(/_(.)/) { Regexp.last_match(1).upcase }}:#{span(range, offsets)}"
      end
      rows << [node.type, *ranges.sort].join(" ")
      node.children.each { |child| locations(child, offsets, rows) }
      rows
    end
  end
end
