# yaml-language-server: $schema=../rules.schema.json
description: Methods and constants that Ruby 3.0 to 3.2 removed
rules:
  - id: ruby-3.0/true
    pattern: ["TRUE", "::TRUE"]
    notInside: &defines-truth
      node: "`(casgn _ {:TRUE :FALSE :NIL} ...)"
    replacement: "true"
    message: "`TRUE` is gone; write `true`"
    examples:
      - { before: "ready = TRUE", after: "ready = true" }
      - { before: "module Ber; TRUE = 1; def self.yes = TRUE; end", unchanged: true }

  - id: ruby-3.0/false
    pattern: ["FALSE", "::FALSE"]
    notInside: *defines-truth
    replacement: "false"
    message: "`FALSE` is gone; write `false`"
    examples:
      - { before: "ready = FALSE", after: "ready = false" }
      - { before: "Token::FALSE", unchanged: true }

  - id: ruby-3.0/nil
    pattern: ["NIL", "::NIL"]
    notInside: *defines-truth
    replacement: "nil"
    message: "`NIL` is gone; write `nil`"
    examples:
      - { before: "value == NIL", after: "value == nil" }

  - id: ruby-3.0/uri-escape
    pattern: $U.$M($$$A)
    is: &uri { U: "(const {nil? cbase} :URI)" }
    where: { M: ^(escape|encode)$ }
    replacement: $U::DEFAULT_PARSER.escape($$$A)
    message: "`URI.$M` is gone; `URI::DEFAULT_PARSER.escape` does what it did"
    examples:
      - { before: "URI.encode(url)", after: "URI::DEFAULT_PARSER.escape(url)" }
      - { before: "::URI.escape path, UNSAFE", after: "::URI::DEFAULT_PARSER.escape path, UNSAFE" }
      - { before: "Addressable::URI.escape(url)", unchanged: true }

  - id: ruby-3.0/uri-unescape
    pattern: $U.$M($$$A)
    is: *uri
    where: { M: ^(unescape|decode)$ }
    replacement: $U::DEFAULT_PARSER.unescape($$$A)
    message: "`URI.$M` is gone; `URI::DEFAULT_PARSER.unescape` does what it did"
    examples:
      - { before: "URI.decode(url)", after: "URI::DEFAULT_PARSER.unescape(url)" }

  - id: ruby-3.0/open-url
    pattern: open($URL, $$$A)
    is: { URL: "{str dstr}" }
    where: { URL: "^.(https?|ftp)://" }
    replacement: URI.open($URL, $$$A)
    message: "`open` no longer takes a URL; write `URI.open`"
    examples:
      - {
          before: "open('https://example.com') { |page| page.read }",
          after: "URI.open('https://example.com') { |page| page.read }",
        }
      - { before: "open(path)", unchanged: true }

  - id: ruby-3.0/env-index
    pattern: ENV.index($V)
    replacement: ENV.key($V)
    message: "`ENV.index` is gone; write `ENV.key`"
    examples:
      - { before: "ENV.index 'vim'", after: "ENV.key 'vim'" }

  - id: ruby-3.0/io-lines
    pattern: $IO.$M($$$A)
    is: { IO: "{(const {nil? cbase} {:STDIN :ARGF}) (gvar :$stdin)}" }
    where: { M: ^(?<UNIT>line|byte|char|codepoint)s$ }
    replacement: $IO.each_${UNIT}($$$A)
    message: "`$IO.$M` is gone; write `$IO.each_${UNIT}`"
    examples:
      - { before: "$stdin.lines.map(&:chomp)", after: "$stdin.each_line.map(&:chomp)" }
      - { before: "text.lines", unchanged: true }

  - id: ruby-3.0/proc-without-block
    pattern: [Proc.new, proc()]
    not: { node: any_block }
    inside: { node: any_def }
    message: "`Proc.new` no longer takes the block of its method; give the method a `&block` parameter"
    examples:
      - { before: "def on(event, handler = Proc.new) = listen(event, handler)" }
      - { before: "def handler = Proc.new { run }", unchanged: true }

  - id: ruby-3.0/thread-exclusive
    pattern: Thread.exclusive
    message: "`Thread.exclusive` is gone; use a `Mutex` or a `Monitor`"
    examples:
      - { before: "Thread.exclusive { @count += 1 }" }

  - id: ruby-3.0/safe-level
    node: "{(gvar :$SAFE) (gvasgn :$SAFE ...)}"
    message: '`\$SAFE` is an ordinary global, and protects nothing'
    severity: warning
    examples:
      - { before: "$SAFE = 1" }

  - id: ruby-3.2/exists
    pattern: $C.exists?($P)
    is: { C: "(const {nil? cbase} {:File :Dir :FileTest})" }
    replacement: $C.exist?($P)
    message: "`$C.exists?` is gone; write `$C.exist?`"
    examples:
      - { before: "load path if File.exists? path", after: "load path if File.exist? path" }
      - { before: "::Dir.exists?(root)", after: "::Dir.exist?(root)" }
      - { before: "User.exists?(id)", unchanged: true }

  - id: ruby-3.2/integer
    pattern: [Fixnum, Bignum, "::Fixnum", "::Bignum"]
    not:
      # Code that asks for them, or tells them apart, needs a person.
      - node: "^defined?"
      - node: "[!^send ^(_ <(const _ :Fixnum) (const _ :Bignum) ...>)]"
    notInside:
      node: "(if `(defined? (const _ {:Fixnum :Bignum})) ...)"
    replacement: Integer
    message: "`Fixnum` and `Bignum` are gone; write `Integer`"
    examples:
      - { before: "size.is_a?(Fixnum)", after: "size.is_a?(Integer)" }
      - { before: "class Fixnum; def days = self * DAY; end", after: "class Integer; def days = self * DAY; end" }
      - { before: "type = defined?(Fixnum) ? Fixnum : Integer", unchanged: true }
      - { before: "case n when Fixnum, Bignum then 1 end", unchanged: true }

  - id: ruby-3.2/integer-twice
    pattern: when $$$A, Fixnum, Bignum, $$$B
    replacement: when $$$A, Integer, $$$B
    message: "`Fixnum` and `Bignum` are gone; write `Integer`"
    examples:
      - { before: "case n when Float, Fixnum, Bignum then 1 end", after: "case n when Float, Integer then 1 end" }

  - id: ruby-3.2/integer-in-list
    node: "[(const {nil? cbase} :Bignum) ^[!send (_ <(const _ :Fixnum) ...>)] !^(when ... (const _ :Fixnum) (const _ :Bignum) _)]"
    message: "`Fixnum` and `Bignum` are gone; write one `Integer` for both"
    examples:
      - { before: "NUMBERS = [Fixnum, Bignum]" }
      - { before: "n.is_a?(Bignum)", unchanged: true }

  - id: ruby-3.2/random-default
    pattern: Random::DEFAULT
    replacement: Random
    message: "`Random::DEFAULT` is gone; the class `Random` has its methods"
    examples:
      - { before: "cards.shuffle(random: Random::DEFAULT)", after: "cards.shuffle(random: Random)" }

  - id: ruby-3.2/struct-passwd
    pattern: Struct::$C
    where: { C: ^(Passwd|Group)$ }
    replacement: Etc::$C
    message: "`Struct::$C` is gone; write `Etc::$C`"
    examples:
      - { before: "entry.is_a?(Struct::Passwd)", after: "entry.is_a?(Etc::Passwd)" }

  - id: ruby-3.2/taint
    node: "(call _ ${:taint :untaint :tainted? :trust :untrust :untrusted?})"
    message: "`Object#$1` is gone; unless this is another method of that name, drop it"
    severity: warning
    examples:
      - { before: "File.read(path.untaint)" }
      - { before: "trust(certificate)", unchanged: true }
