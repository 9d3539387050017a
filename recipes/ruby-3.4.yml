# yaml-language-server: $schema=../rules.schema.json
description: "`ruby-3.3`, and what Ruby 3.4 removed or deprecated"
include:
  - ruby-3.3
  - shared/mutated-literals.yml
  - { from: shared/former-libraries.yml, only: [ruby-3.4] }
rules:
  - id: ruby-3.4/uri/parser
    pattern: $U::DEFAULT_PARSER.$M($$$A)
    where: { M: ^(escape|unescape|extract|make_regexp)$ }
    means: { U: URI }
    replacement: $U::RFC2396_PARSER.$M($$$A)
    message: the default parser has no `$M` of its own; write `URI::RFC2396_PARSER`
    severity: warning
    examples:
      - { before: "URI::DEFAULT_PARSER.escape(text)", after: "URI::RFC2396_PARSER.escape(text)" }

  - id: ruby-3.4/uri/regexp
    pattern: $U.regexp($$$A)
    means: { U: URI }
    replacement: $U::RFC2396_PARSER.make_regexp($$$A)
    message: "`URI.regexp` is obsolete; write `URI::RFC2396_PARSER.make_regexp`"
    severity: warning
    examples:
      - { before: "text =~ URI.regexp(%w[http])", after: "text =~ URI::RFC2396_PARSER.make_regexp(%w[http])" }

  - id: ruby-3.4/uri/extract
    pattern: $U.extract($$$A)
    where: { U: ^(::)?URI$ }
    means: { U: URI }
    replacement: $U::RFC2396_PARSER.extract($$$A)
    message: "`URI.extract` is obsolete; write `URI::RFC2396_PARSER.extract`"
    severity: warning
    examples:
      - { before: "URI.extract(text)", after: "URI::RFC2396_PARSER.extract(text)" }

  - id: ruby-3.4/uri/patterns
    pattern: $U::REGEXP
    means: { U: URI }
    replacement: $U::RFC2396_REGEXP
    message: "`URI::REGEXP` is obsolete; write `URI::RFC2396_REGEXP`"
    severity: warning
    examples:
      - { before: "URI::REGEXP::PATTERN::UNRESERVED", after: "URI::RFC2396_REGEXP::PATTERN::UNRESERVED" }

  - id: ruby-3.4/uri/constant
    pattern: $U::$C
    where: { U: ^(::)?URI$, C: ^(ABS_URI|ABS_URI_REF|ESCAPED|REGISTRY|REL_URI|REL_URI_REF|UNSAFE|URI_REF)$ }
    means: { U: URI }
    replacement: $U::RFC2396_PARSER.regexp[:$C]
    message: "`URI::$C` is obsolete; write `URI::RFC2396_PARSER.regexp[:$C]`"
    severity: warning
    examples:
      - { before: "text =~ URI::UNSAFE", after: "text =~ URI::RFC2396_PARSER.regexp[:UNSAFE]" }

  - id: ruby-3.4/http-code
    pattern: $N::$C
    where: { C: ^HTTP(?<KIND>Information|Success|Redirection|ClientError|ServerError)Code$ }
    means: { N: Net }
    replacement: $N::HTTP${KIND}
    message: "`Net::$C` is gone; write `Net::HTTP${KIND}`"
    examples:
      - { before: "text.is_a?(Net::HTTPSuccessCode)", after: "text.is_a?(Net::HTTPSuccess)" }

  - id: ruby-3.4/http-constant
    node: |
      (const `(const {nil? cbase} :Net)
        ${:HTTPRetriableCode :HTTPFatalErrorCode :HTTPResponseReceiver :HTTPResponceReceiver :ProxyMod :NetPrivate})
    message: "`$1` is gone from `Net`; use the class that it named, such as `Net::HTTPRedirection` or `Net::HTTPResponse`"
    examples:
      - before: "Net::HTTPRetriableCode"

  - id: ruby-3.4/hash-default
    pattern: $H.new($$$PAIRS)
    where: { H: ^(::)?Hash$, PAIRS: . }
    is: { PAIRS: "(pair !(sym :capacity) _)" }
    means: { H: Hash }
    replacement: $H.new({ $$$PAIRS })
    message: "`Hash.new` takes keywords of its own; put braces around the default"
    examples:
      - { before: "Hash.new(count: 0)", after: "Hash.new({ count: 0 })" }
      - { before: "Hash.new(capacity: 8)", unchanged: true }

  - id: ruby-3.4/spell-checkers
    node: (const (const {nil? cbase} :DidYouMean) :SPELL_CHECKERS)
    message: this table is gone; call `DidYouMean.correct_error`
    examples:
      - before: "DidYouMean::SPELL_CHECKERS.merge!('KeyError' => Checker)"

  - id: ruby-3.4/backtrace-quote
    node: (regexp <(str /\bin ?`/) ...>)
    not: { node: "(regexp <(str /\\[`'\\]|\\['`\\]/) ...>)" }
    message: a backtrace now opens a name with `'`, and puts the class before it
    severity: warning
    examples:
      - before: "caller.first[/in `(.*)'/, 1]"
