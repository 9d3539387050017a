# yaml-language-server: $schema=../rules.schema.json
description: Methods and constants that Ruby 3.0 to 3.2 removed
include: [ruby-3.1]
severities: { ruby-3.1/include-in-refinement: error }
queries:
  # Code that asks whether Ruby has them runs on every version.
  asks-for-fixnum:
    node: |
      (if `{(defined? (const _ {:Fixnum :Bignum})) (send _ :const_defined? ({sym str} /num\z/)) (const _ :RUBY_VERSION)
            (send (send int :class) ...)} ...)
rules:
  - id: ruby-3.2/exists
    pattern: $C.exists?($P)
    where: { C: ^(::)?(File|Dir|FileTest)$ }
    means: { C: [File, Dir, FileTest] }
    notInside: def self.exist?($$$) $$$ end
    replacement: $C.exist?($P)
    message: "`$C.exists?` is gone; write `$C.exist?`"
    examples:
      - { before: "puts path if File.exists? path", after: "puts path if File.exist? path" }
      - { before: "::Dir.exists?(path)", after: "::Dir.exist?(path)" }
      - { before: "User.exists?(id)", unchanged: true }
      - { before: "module Vault; class File; end; File.exists?(id); end", unchanged: true }

  # A test that stands in for the old name would no longer see the call.
  - id: ruby-3.2/exists-elsewhere
    node:
      - (send (const {nil? cbase} {:File :Dir :FileTest}) !:exists? <(sym :exists?) ...>)
      - (send (send nil? {:allow :expect} (const {nil? cbase} {:File :Dir :FileTest})) _ `(send nil? {:receive :have_received} (sym :exists?)))
    message: "the method is now `exist?`; write that for `exists?` here too"
    severity: warning
    examples:
      - before: "allow(File).to receive(:exists?).and_return(true)"
      - before: "paths.select(&File.method(:exists?))"

  - id: ruby-3.2/integer
    pattern: $C
    where: { C: ^(::)?(Fix|Big)num$ }
    is: { C: const }
    means: { C: [Fixnum, Bignum] }
    not: { node: "^defined?" }
    notInside:
      - { query: asks-for-fixnum }
      # Code that tells them apart, or makes its own, needs a person.
      - node: "[`(const {nil? cbase} :Fixnum) `(const {nil? cbase} :Bignum)]"
      - node: "`{(casgn _ {:Fixnum :Bignum} ...) (class (const _ {:Fixnum :Bignum}) {!nil? _ | _ `(def :initialize ...)})}"
    replacement: Integer
    message: "`Fixnum` and `Bignum` are gone; write `Integer`"
    examples:
      - { before: "text.is_a?(Fixnum)", after: "text.is_a?(Integer)" }
      - {
          before: "class Fixnum; def days = self * 24; end; 1.days",
          after: "class Integer; def days = self * 24; end; 1.days",
        }
      - { before: "type = defined?(Fixnum) ? Fixnum : Integer", unchanged: true }
      - { before: "case n when Fixnum then 1 when Bignum then 2 end", unchanged: true }
      - { before: "module Wire; Fixnum = Struct.new(:bits); Fixnum.new(8); end", unchanged: true }

  - id: ruby-3.2/integer-twice
    pattern: ["when $$$A, Fixnum, Bignum, $$$B", "when $$$A, Bignum, Fixnum, $$$B"]
    ownConstant: { Fixnum: false, Bignum: false }
    replacement: when $$$A, Integer, $$$B
    message: "`Fixnum` and `Bignum` are gone; write `Integer`"
    examples:
      - { before: "case 1 when Float, Fixnum, Bignum then 1 end", after: "case 1 when Float, Integer then 1 end" }

  - id: ruby-3.2/integer-in-list
    pattern: $C
    where: { C: ^(::)?(Fix|Big)num$ }
    is: { C: const }
    means: { C: [Fixnum, Bignum] }
    not: { node: "{^defined? ^(when <(const _ :Fixnum) (const _ :Bignum) ...>)}" }
    notInside:
      - { query: asks-for-fixnum }
      - node: "`(casgn _ {:Fixnum :Bignum} ...)"
    fallback: true
    message: "`Fixnum` and `Bignum` are gone; both are `Integer`, so code that tells them apart must ask for the size"
    examples:
      - { before: "NUMBERS = [Fixnum, Bignum]" }
      - { before: "case n when Fixnum then 1 when Bignum then 2 end" }
      - { before: "type = defined?(Fixnum) ? Fixnum : Integer", unchanged: true }

  - id: ruby-3.2/random-default
    pattern: $R::DEFAULT
    where: { R: ^(::)?Random$ }
    means: { R: Random }
    replacement: $R
    message: "`Random::DEFAULT` is gone; the class `Random` has its methods"
    examples:
      - { before: "[1, 2].shuffle(random: Random::DEFAULT)", after: "[1, 2].shuffle(random: Random)" }

  - id: ruby-3.2/struct-passwd
    pattern: [Struct::$C, "::Struct::$C"]
    where: { C: ^(Passwd|Group)$ }
    # That is how `Struct.new("Group")` names its class.
    notInside: { node: '`(send (const _ :Struct) :new (str {"Passwd" "Group"}) ...)' }
    replacement: Etc::$C
    message: "`Struct::$C` is gone; write `Etc::$C`"
    examples:
      - { before: "text.is_a?(Struct::Passwd)", after: "text.is_a?(Etc::Passwd)" }

  - id: ruby-3.2/taint
    node:
      - (call _ ${:taint :untaint :tainted? :trust :untrust :untrusted?})
      - (block_pass (sym ${:taint :untaint :tainted?}))
    ownMethod: { 1: false }
    message: "`Object#$1` is gone; unless this is another method of that name, drop it"
    severity: warning
    examples:
      - { before: "File.read(path.untaint)" }
      - { before: "trust(certificate)", unchanged: true }

  - id: ruby-3.2/match-on-object
    node: (send {numeric array hash} :=~ _)
    not: { node: "(send _ _ !regexp)" }
    message: "only strings, symbols and `nil` have `=~`; this gave `nil`"
    examples:
      - before: "[name] =~ /a/"

  - id: ruby-3.2/method-visibility
    node: (send (send _ {:method :instance_method} _) ${:public? :private? :protected?})
    message: "a method object no longer has `$1`; ask its owner, as with `private_method_defined?`"
    examples:
      - before: "method(:save).private?"

  - id: ruby-3.2/env-copy
    pattern: $E.$M
    where: { E: ^(::)?ENV$, M: ^(dup|clone)$ }
    means: { E: ENV }
    message: "`ENV.$M` raises; for a copy, write `ENV.to_h`"
    examples:
      - before: "saved = ENV.clone"

  - id: ruby-3.2/regexp-third-argument
    node: (send (const {nil? cbase} :Regexp) {:new :compile} _ _ !{hash block_pass})
    message: '`Regexp.new` has no third argument; for "n", add `Regexp::NOENCODING` to the options'
    severity: warning
    examples:
      - before: "Regexp.new(source, nil, 'n')"

  - id: ruby-3.2/replicate
    node: (send (const (const {nil? cbase} :Encoding) _) :replicate _)
    message: an encoding can no longer be replicated
    severity: warning
    examples:
      - before: "Encoding::UTF_8.replicate('mine')"
