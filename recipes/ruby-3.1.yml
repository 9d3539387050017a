# yaml-language-server: $schema=../rules.schema.json
description: "`ruby-3.0`, and what Ruby 3.1 removed or deprecated"
include:
  - ruby-3.0
  - { from: shared/former-libraries.yml, only: [ruby-3.1] }
queries:
  erb:
    where: { C: ^(::)?ERB$ }
    means: { C: ERB }
    # Code that asks which ERB it has runs on both.
    notInside: { node: "(if `{(sym {:key :trim_mode}) (const _ :RUBY_VERSION) (send (const _ :ERB) :version)} ...)" }
  yaml:
    where: { C: ^(::)?(YAML|Psych)$ }
    means: { C: [YAML, Psych] }
    notInside: { node: "(if `{(const _ {:VERSION :RUBY_VERSION}) (send _ :respond_to? _)} ...)" }
rules:
  - id: ruby-3.1/erb/safe-level
    query: erb
    pattern: ["$C.new($T, $LEVEL)", "$C.new($T, $LEVEL, nil)"]
    is: { T: "!splat", LEVEL: "{nil int}" }
    replacement: $C.new($T)
    message: "`ERB.new` no longer has a safe level; drop it"
    severity: warning
    examples:
      - { before: "ERB.new(text, nil)", after: "ERB.new(text)" }

  - id: ruby-3.1/erb/trim-mode
    query: erb
    pattern: $C.new($T, $LEVEL, $MODE)
    is: { LEVEL: "{nil int}", MODE: "!{nil hash splat block_pass}" }
    replacement: "$C.new($T, trim_mode: $MODE)"
    message: "write `trim_mode: $MODE`"
    severity: warning
    examples:
      - { before: "ERB.new(text, nil, '-').result", after: "ERB.new(text, trim_mode: '-').result" }

  - id: ruby-3.1/erb/output-variable
    query: erb
    pattern: $C.new($T, $LEVEL, $MODE, $OUT)
    is: { LEVEL: "{nil int}", OUT: "!{hash splat block_pass}" }
    replacement: "$C.new($T, trim_mode: $MODE, eoutvar: $OUT)"
    message: "write `trim_mode: $MODE, eoutvar: $OUT`"
    severity: warning
    examples:
      - { before: "ERB.new(text, 0, '<>', '@out')", after: "ERB.new(text, trim_mode: '<>', eoutvar: '@out')" }

  - id: ruby-3.1/erb/elsewhere
    query: erb
    pattern: $C.new($_, $LEVEL, $$$)
    is: { LEVEL: "!{hash pair kwsplat block_pass}" }
    fallback: true
    message: "after the template, `ERB.new` takes only `trim_mode:` and `eoutvar:`"
    severity: warning
    examples:
      - before: "ERB.new(text, level, mode)"
      - { before: "ERB.new(text, trim_mode: '-')", unchanged: true }

  - id: ruby-3.1/safe-load/classes
    query: yaml
    pattern: $C.safe_load($T, $CLASSES)
    is: { CLASSES: array }
    replacement: "$C.safe_load($T, permitted_classes: $CLASSES)"
    message: "`safe_load` takes keywords; write `permitted_classes:`"
    examples:
      - { before: "YAML.safe_load(text, [Symbol])", after: "YAML.safe_load(text, permitted_classes: [Symbol])" }

  - id: ruby-3.1/safe-load/symbols
    query: yaml
    pattern: $C.safe_load($T, $CLASSES, $SYMBOLS)
    is: { CLASSES: "!splat", SYMBOLS: &positional "!{hash splat block_pass}" }
    replacement: "$C.safe_load($T, permitted_classes: $CLASSES, permitted_symbols: $SYMBOLS)"
    message: "`safe_load` takes keywords; write `permitted_classes:` and `permitted_symbols:`"
    examples:
      - before: "YAML.safe_load(text, [Symbol], [:a])"
        after: "YAML.safe_load(text, permitted_classes: [Symbol], permitted_symbols: [:a])"

  - id: ruby-3.1/safe-load/only-aliases
    query: yaml
    pattern: $C.safe_load($T, [], [], $ALIASES)
    is: { ALIASES: *positional }
    replacement: "$C.safe_load($T, aliases: $ALIASES)"
    message: "`safe_load` takes keywords; write `aliases:`"
    examples:
      - { before: "YAML.safe_load(text, [], [], true)", after: "YAML.safe_load(text, aliases: true)" }

  - id: ruby-3.1/safe-load/aliases
    query: yaml
    pattern: $C.safe_load($T, $CLASSES, [], $ALIASES)
    is: { CLASSES: "!{(array) splat}", ALIASES: *positional }
    replacement: "$C.safe_load($T, permitted_classes: $CLASSES, aliases: $ALIASES)"
    message: "`safe_load` takes keywords; write `permitted_classes:` and `aliases:`"
    examples:
      - before: "YAML.safe_load(text, [Date], [], true)"
        after: "YAML.safe_load(text, permitted_classes: [Date], aliases: true)"

  - id: ruby-3.1/safe-load/elsewhere
    query: yaml
    pattern: ["$C.safe_load($_, $SECOND, $$$)", "$C.load($_, $SECOND, $$$)", "$C.parse($_, $SECOND, $$$)"]
    is: { SECOND: "!{hash pair kwsplat splat block_pass}" }
    fallback: true
    message: "after the text, this takes only keywords: `permitted_classes:`, `permitted_symbols:`, `aliases:` and `filename:`"
    examples:
      - before: "YAML.safe_load(text, classes, [:a], true, path)"
      - before: "YAML.load(text, path)"
      - { before: "YAML.safe_load(text, aliases: true)", unchanged: true }

  - id: ruby-3.1/yaml-load
    query: yaml
    pattern: $C.$M($_)
    is: { M: "{:load :load_file}" }
    ignore: [test, spec]
    message: "`$C.$M` now refuses aliases, and objects such as dates; if the text has any, add `aliases:` or `permitted_classes:`"
    severity: warning
    examples:
      - before: "YAML.load_file('config/database.yml')"
      - { before: "YAML.load_file(path, aliases: true)", unchanged: true }

  - id: ruby-3.1/include-in-refinement
    node: "[(send nil? ${:include :prepend} ...) {^(block (send nil? :refine _) ...) [^begin ^^(block (send nil? :refine _) ...)]}]"
    message: "a refinement no longer has `$1`; write `import_methods`"
    severity: warning
    examples:
      - before: "module Shout; refine(String) { include Loud }; end"
