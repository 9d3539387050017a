# yaml-language-server: $schema=../rules.schema.json
description: "`ruby-3.4`, and what Ruby 4.0 removed or deprecated"
include:
  - ruby-3.4
  - { from: shared/former-libraries.yml, only: [ruby-4.0] }
severities:
  ruby-3.1/erb: error
  ruby-3.3/open-pipe: error
  ruby-3.3/status-shift: error
  ruby-3.3/status-mask: error
rules:
  - id: ruby-4.0/cgi
    node:
      - (send (const {nil? cbase} :CGI) ${:parse :new :rfc1123_date :pretty} ...)
      - (const (const {nil? cbase} :CGI) ${:Cookie :Session :QueryExtension :HtmlExtension :HTTP_STATUS})
      - (send nil? :require (str $/\Acgi\/(core|cookie|session|html)/))
    ownConstant: { CGI: false }
    unlessGem: cgi
    message: "Ruby keeps only the escapes of `CGI`; for `$1`, add the gem `cgi`"
    examples:
      - before: "CGI.parse(query)"
      - { before: "CGI.escape(query)", unchanged: true }

  - id: ruby-4.0/ractor
    node:
      - (send (const {nil? cbase} :Ractor) ${:yield :receive_if} ...)
      - (send {(send (const {nil? cbase} :Ractor) ...) (any_block (send (const {nil? cbase} :Ractor) ...) ...)} $:take)
      - (send _ ${:close_incoming :close_outgoing})
    ownMethod: { 1: false }
    message: "a Ractor no longer has `$1`; use a `Ractor::Port`, or `value` for its result"
    examples:
      - before: "Ractor.new { Ractor.yield 1 }"
      - before: "Ractor.new { 1 }.take"

  - id: ruby-4.0/ractor-take
    node: "{(send !nil? :take) (block_pass (sym :take))}"
    inside: { node: "`(send (const {nil? cbase} :Ractor) :new ...)" }
    fallback: true
    message: "a Ractor no longer has `take`; if this is one, write `value`"
    severity: warning
    examples:
      - before: "worker = Ractor.new { 1 }; worker.take"

  - id: ruby-4.0/id2ref
    pattern: $O._id2ref($_)
    means: { O: ObjectSpace }
    message: "`ObjectSpace._id2ref` is deprecated; keep the objects in an `ObjectSpace::WeakMap`"
    severity: warning
    examples:
      - before: "ObjectSpace._id2ref(id)"

  - id: ruby-4.0/to-set-arguments
    node: (call _ :to_set !block_pass ...)
    ownMethod: { to_set: false }
    message: "arguments to `to_set` are deprecated; call `new` on the class"
    severity: warning
    examples:
      - before: "names.to_set(NameSet)"

  - id: ruby-4.0/json/generate
    pattern: $J.$M($$$A)
    where: { J: ^(::)?JSON$, M: ^(fast_generate|fast_unparse|unparse)$ }
    means: { J: JSON }
    replacement: $J.generate($$$A)
    message: "`JSON.$M` is deprecated; write `JSON.generate`"
    severity: warning
    examples:
      - { before: "JSON.fast_generate([1])", after: "JSON.generate([1])" }

  - id: ruby-4.0/json/pretty-generate
    pattern: $J.pretty_unparse($$$A)
    means: { J: JSON }
    replacement: $J.pretty_generate($$$A)
    message: "`JSON.pretty_unparse` is deprecated; write `JSON.pretty_generate`"
    severity: warning
    examples:
      - { before: "JSON.pretty_unparse([1])", after: "JSON.pretty_generate([1])" }

  - id: ruby-4.0/json/load
    pattern: $J.restore($$$A)
    where: { J: ^(::)?JSON$ }
    means: { J: JSON }
    replacement: $J.load($$$A)
    message: "`JSON.restore` is deprecated; write `JSON.load`"
    severity: warning
    examples:
      - { before: "JSON.restore('[1]')", after: "JSON.load('[1]')" }

  - id: ruby-4.0/removed-method
    node:
      - (send {(const {nil? cbase} :STDIN) (gvar :$stdin)} $:ready?)
      - (call !nil? ${:nread :precs :restsize :peep} ...)
    ownMethod: { 1: false }
    message: "`$1` is gone; `wait_readable(0)` stands for `ready?` and `nread`, `precision` for `precs`, `rest_size` for `restsize` and `peek` for `peep`"
    severity: warning
    examples:
      - before: "$stdin.ready?"
      - before: "scanner.peep(2)"
