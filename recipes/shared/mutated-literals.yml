# yaml-language-server: $schema=../../rules.schema.json
description: String literals that the code near them changes, and that must therefore not be frozen
queries:
  literal:
    is: { TEXT: "{str (dstr str+)}" }

  mutation:
    pattern: [$STRING << $_, $STRING.$MUTATOR($$$), "$STRING[$$$] = $_"]
    where: &mutator
      MUTATOR: ^(concat|prepend|insert|replace|clear|force_encoding|setbyte|(g?sub|tr|tr_s|delete|delete_prefix|delete_suffix|squeeze|squish|[lr]?strip|chomp|chop|slice|upcase|downcase|capitalize|swapcase|reverse|succ|next|encode|scrub|unicode_normalize|remove)!)$

  assignment:
    pattern: [$STRING = $VALUE, $STRING ||= $VALUE]
    is: { VALUE: "{any_str if or case}" }

  # The literal is what an assignment gives, perhaps as one branch of it.
  assigned-value:
    is:
      TEXT: |
        [{str (dstr str+)}
         {^({lvasgn ivasgn gvasgn cvasgn casgn or_asgn} ... %0)
          ^(send _ :[]= ... %0)
          [{^(if !%0 ...) ^or} ^^{lvasgn ivasgn or_asgn}]
          [^(when ... %0) ^^^{lvasgn ivasgn}]
          [^(case !%0 ... %0) ^^{lvasgn ivasgn}]}]
rules:
  - id: mutated-literal/in-method
    query: assigned-value
    pattern: $TEXT
    inside:
      query: assignment
      inside: { node: any_def, has: { query: mutation } }
    replacement: +$TEXT
    message: &message this string is changed later, so it must not be frozen; write `+` before it
    severity: warning
    examples:
      - { before: "def list; all = ''; all << 'a'; end; list", after: "def list; all = +''; all << 'a'; end; list" }
      - { before: "def list; all = ''; all += 'a'; end", unchanged: true }
      - { before: "def a; all = ''; end; def b(all) = all << 1", unchanged: true }

  - id: mutated-literal/in-file
    query: assigned-value
    pattern: $TEXT
    inside:
      query: assignment
      not: { node: "{lvasgn (or_asgn lvasgn _)}", inside: { node: any_def } }
      notInside: { node: any_def, has: { query: mutation } }
      inside: { node: "!^_", has: { query: mutation } }
    replacement: +$TEXT
    message: *message
    severity: warning
    examples:
      - before: "def start = (@all = text ? '' : 'a'); def add = @all.concat('b'); start; add"
        after: "def start = (@all = text ? +'' : +'a'); def add = @all.concat('b'); start; add"

  - id: mutated-literal/receiver
    query: literal
    pattern: $TEXT.$MUTATOR($$$A)
    where: *mutator
    replacement: $TEXT.dup.$MUTATOR($$$A)
    message: this changes a literal, which may be frozen; `dup` it first
    severity: warning
    examples:
      - { before: "'a'.force_encoding('binary')", after: "'a'.dup.force_encoding('binary')" }

  - id: mutated-literal/appended
    query: literal
    pattern: $TEXT << $MORE
    replacement: +$TEXT << $MORE
    message: this changes a literal, which may be frozen; write `+` before it
    severity: warning
    examples:
      - { before: "'a' << text", after: "+'a' << text" }

  - id: mutated-literal/buffer
    pattern: $TEXT
    is:
      TEXT: |
        [str
         {^(call _ {:each_with_object :with_object} %0)
          [^(call _ {:inject :reduce} %0 ...) {^(call _ _ _ (sym {:<< :concat})) ^^(any_block _ _ `(send lvar {:<< :concat} _))}]
          [(str "") {^(send (const _ {:StringIO :CSV}) {:new :generate} %0 ...) ^(send _ {:read :readpartial :read_nonblock :sysread} _ %0)}]}]
    replacement: +$TEXT
    message: *message
    severity: warning
    examples:
      - before: "%w[a b].each_with_object('') { |name, all| all << name }"
        after: "%w[a b].each_with_object(+'') { |name, all| all << name }"
      - { before: "StringIO.new('a')", unchanged: true }

  - id: mutated-literal/default
    pattern: $TEXT
    is: { TEXT: "[str ^optarg]" }
    inside:
      pattern: ["def $_($$$, $STRING = $TEXT, $$$) $$$ end", "def self.$_($$$, $STRING = $TEXT, $$$) $$$ end"]
      has: { query: mutation }
    replacement: +$TEXT
    message: *message
    severity: warning
    examples:
      - { before: "def list(all = '') = all << 'a'; list", after: "def list(all = +'') = all << 'a'; list" }

  - id: mutated-literal/argument
    pattern: $METHOD("", $$$REST)
    inside:
      node: "!^_"
      has: { pattern: "def $METHOD($STRING, $$$) $$$ end", has: { query: mutation } }
    replacement: $METHOD(+"", $$$REST)
    message: "`$METHOD` changes this string, so it must not be frozen; write `+` before it"
    severity: warning
    examples:
      - { before: 'def fill(all) = all << "a"; fill("")', after: 'def fill(all) = all << "a"; fill(+"")' }
