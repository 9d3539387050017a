# yaml-language-server: $schema=../rules.schema.json
description: What Ruby 2.7 and 3.0 removed or deprecated
include:
  - { from: shared/former-libraries.yml, only: [ruby-3.0] }
rules:
  - id: ruby-3.0/true
    pattern: ["TRUE", "::TRUE"]
    ownConstant: { "TRUE": false }
    replacement: "true"
    message: "`TRUE` is gone; write `true`"
    examples:
      - { before: "ready = TRUE", after: "ready = true" }
      - { before: "module Ber; TRUE = 1; def self.yes = TRUE; end", unchanged: true }

  - id: ruby-3.0/false
    pattern: ["FALSE", "::FALSE"]
    ownConstant: { "FALSE": false }
    replacement: "false"
    message: "`FALSE` is gone; write `false`"
    examples:
      - { before: "ready = FALSE", after: "ready = false" }
      - { before: "Token::FALSE", unchanged: true }

  - id: ruby-3.0/nil
    pattern: ["NIL", "::NIL"]
    ownConstant: { "NIL": false }
    replacement: "nil"
    message: "`NIL` is gone; write `nil`"
    examples:
      - { before: "text == NIL", after: "text == nil" }

  - id: ruby-3.0/uri-escape
    pattern: $U.$M($$$A)
    where: { U: ^(::)?URI$, M: ^(escape|encode)$ }
    means: { U: URI }
    ownMethod: { M: false }
    replacement: $U::DEFAULT_PARSER.escape($$$A)
    message: "`URI.$M` is gone; `URI::DEFAULT_PARSER.escape` does what it did"
    examples:
      - { before: "URI.encode(text)", after: "URI::DEFAULT_PARSER.escape(text)" }
      - { before: "::URI.escape text, /a/", after: "::URI::DEFAULT_PARSER.escape text, /a/" }
      - { before: "Addressable::URI.escape(url)", unchanged: true }
      - { before: "module Web; module URI; end; URI.escape(url); end", unchanged: true }

  - id: ruby-3.0/uri-unescape
    pattern: $U.$M($$$A)
    where: { U: ^(::)?URI$, M: ^(unescape|decode)$ }
    means: { U: URI }
    ownMethod: { M: false }
    replacement: $U::DEFAULT_PARSER.unescape($$$A)
    message: "`URI.$M` is gone; `URI::DEFAULT_PARSER.unescape` does what it did"
    examples:
      - { before: "URI.decode(text)", after: "URI::DEFAULT_PARSER.unescape(text)" }

  - id: ruby-3.0/uri-escape-elsewhere
    node:
      - (send (const {nil? cbase} :URI) {:method :send :public_send} (sym ${:escape :encode :unescape :decode}) ...)
      - (send (send nil? {:allow :expect} (const {nil? cbase} :URI)) _ `(send nil? :receive (sym ${:escape :encode :unescape :decode})))
      - (const (const {nil? cbase} :URI) $:Escape)
    message: "`URI` no longer has `$1`; `URI::DEFAULT_PARSER` has `escape` and `unescape`"
    examples:
      - before: "names.map(&URI.method(:escape))"

  - id: ruby-3.0/open-url
    pattern: ["open($URL, $$$A)", "Kernel.open($URL, $$$A)"]
    is: { URL: "{str dstr}" }
    where: { URL: "^.(https?|ftp)://" }
    ownMethod: { open: false }
    ownConstant: { URI: false }
    replacement: URI.open($URL, $$$A)
    message: "`open` no longer takes a URL; write `URI.open`"
    examples:
      - before: 'open("http://127.0.0.1:#{port}") { |page| page.read }'
        after: 'URI.open("http://127.0.0.1:#{port}") { |page| page.read }'
      - { before: "open(path)", unchanged: true }
      - { before: "class Kiosk; def open(url) = url; def home = open('https://example.com'); end", unchanged: true }

  - id: ruby-3.0/open-url-elsewhere
    pattern: ["open($URL, $$$)", "Kernel.open($URL, $$$)"]
    where: { URL: "(\\b|_)(ur[li]|UR[LI])(\\b|_)" }
    ownMethod: { open: false }
    fallback: true
    message: "`open` no longer takes a URL; if this is one, write `URI.open`"
    severity: warning
    examples:
      - before: "open(feed_url).read"

  - id: ruby-3.0/env-index
    pattern: $E.index($V)
    where: { E: ^(::)?ENV$ }
    means: { E: ENV }
    replacement: $E.key($V)
    message: "`ENV.index` is gone; write `ENV.key`"
    examples:
      - { before: "ENV.index 'vim'", after: "ENV.key 'vim'" }

  - id: ruby-3.0/hash-index
    node: (send {hash (send _ {:to_h :to_hash :invert})} :index _)
    message: "`Hash#index` is gone; write `key`"
    examples:
      - before: "{ a: 1 }.index(1)"

  - id: ruby-3.0/io-lines
    pattern: $IO.$M($$$A)
    is:
      {
        IO: "{(const {nil? cbase} {:STDIN :ARGF}) (gvar :$stdin) (send (const {nil? cbase} {:File :StringIO}) {:new :open} ...)}",
      }
    where: { M: ^(?<UNIT>line|byte|char|codepoint)s$ }
    replacement: $IO.each_${UNIT}($$$A)
    message: "`$IO.$M` is gone; write `$IO.each_${UNIT}`"
    examples:
      - { before: "$stdin.lines.map(&:chomp)", after: "$stdin.each_line.map(&:chomp)" }
      - { before: "File.open(path).chars.first", after: "File.open(path).each_char.first" }
      - { before: "text.lines", unchanged: true }

  - id: ruby-3.0/io-lines-elsewhere
    pattern: $IO.$M($$$)
    where: { M: ^(?<UNIT>line|byte|char|codepoint)s$ }
    inside: File.open($$$) { |$IO| $$$ }
    message: "a file no longer has `$M`; write `each_${UNIT}`"
    examples:
      - before: "File.open(path) { |file| file.lines.count }"

  - id: ruby-3.0/proc-without-block
    pattern: [Proc.new, proc(), lambda()]
    not: { node: any_block }
    ownMethod: { proc: false, lambda: false }
    ownConstant: { Proc: false }
    message: "this no longer takes the block of its method; give the method a `&block` parameter"
    examples:
      - { before: "def on(event, handler = Proc.new) = listen(event, handler)" }
      - { before: "def handler = Proc.new { run }", unchanged: true }

  - id: ruby-3.0/lambda-of-proc
    node: (send nil? :lambda (block_pass !sym))
    message: "`lambda` needs a literal block; it does not make a lambda of a proc"
    severity: warning
    examples:
      - before: "def on(&block) = listen(lambda(&block))"

  - id: ruby-3.0/thread-exclusive
    pattern: $T.exclusive
    means: { T: Thread }
    message: "`Thread.exclusive` is gone; use a `Mutex` or a `Monitor`"
    examples:
      - { before: "Thread.exclusive { @count += 1 }" }

  - id: ruby-3.0/safe-level
    node: "{(gvar :$SAFE) (gvasgn :$SAFE ...)}"
    message: '`\$SAFE` is an ordinary global, and protects nothing'
    severity: warning
    examples:
      - { before: "$SAFE = 1" }

  - id: ruby-3.0/kcode
    node: "{(gvar :$KCODE) (gvasgn :$KCODE ...)}"
    message: '`\$KCODE` is an ordinary global, and sets no encoding'
    severity: warning
    examples:
      - { before: "$KCODE = 'u'" }

  - id: ruby-3.0/separator-globals
    node: (gvasgn /\A\$[,;\/\\]\z/ !nil)
    message: setting this global is deprecated; give the separator to `join`, `split`, `gets` or `print`
    severity: warning
    examples:
      - before: "$, = ', '"

  - id: ruby-3.0/big-decimal-new
    pattern: $C.new($$$A)
    where: { C: ^(::)?BigDecimal$ }
    means: { C: BigDecimal }
    replacement: BigDecimal($$$A)
    message: "`BigDecimal.new` is gone; write `BigDecimal()`, which raises on a text that is no number"
    examples:
      - { before: "BigDecimal.new('1.5')", after: "BigDecimal('1.5')" }

  - id: ruby-3.0/timeout
    pattern: timeout($S, $$$A) { |$$$P| $$$B }
    is: { S: "{numeric const (send numeric _)}" }
    inside: { node: '`(send nil? :require (str "timeout"))' }
    notInside: { node: "`(send nil? {:include :extend} <(const _ :Timeout) ...>)" }
    ownMethod: { timeout: false }
    replacement: Timeout.timeout($S, $$$A) { |$$$P| $$$B }
    message: "`timeout` is gone; write `Timeout.timeout`"
    examples:
      - { before: "require 'timeout'; timeout(5) { text }", after: "require 'timeout'; Timeout.timeout(5) { text }" }

  - id: ruby-3.0/timeout-elsewhere
    pattern: timeout($_, $$$) { |$$$| $$$ }
    notInside: { node: "`(send nil? {:include :extend} <(const _ :Timeout) ...>)" }
    ownMethod: { timeout: false }
    fallback: true
    message: "if this is Ruby's `timeout`, it is gone; write `Timeout.timeout`"
    severity: warning
    examples:
      - before: "timeout(limit) { fetch }"

  - id: ruby-3.0/timeout-error
    node: (const {nil? cbase} :TimeoutError)
    ownConstant: { TimeoutError: false }
    message: "if this is Ruby's `TimeoutError`, it is gone; write `Timeout::Error`"
    severity: warning
    examples:
      - before: "begin; fetch; rescue TimeoutError; retry; end"
      - { before: "module Api; TimeoutError = Class.new; raise TimeoutError; end", unchanged: true }

  - id: ruby-3.0/iterator
    pattern: iterator?
    ownMethod: { iterator?: false }
    replacement: block_given?
    message: write `block_given?` for `iterator?`
    severity: warning
    examples:
      - { before: "yield_self { iterator? }", after: "yield_self { block_given? }" }

  - id: ruby-3.0/http-server-exception
    pattern: $N::HTTPServerException
    means: { N: Net }
    replacement: $N::HTTPClientException
    message: write `Net::HTTPClientException`, its new name
    severity: warning
    examples:
      - { before: "Net::HTTPServerException", after: "Net::HTTPClientException" }

  - id: ruby-3.0/openssl-class
    pattern: [$CLASS::Cipher, $CLASS::Digest]
    means: { CLASS: [OpenSSL::Cipher, OpenSSL::Digest] }
    replacement: $CLASS
    severity: warning
    examples:
      - { before: "OpenSSL::Cipher::Cipher.new('aes-128-cbc')", after: "OpenSSL::Cipher.new('aes-128-cbc')" }

  - id: ruby-3.0/hash-for-keywords
    pattern: $C.$M($A, $$$B, { $P, $$$Q })
    where: &takes-keywords
      C: ^(::)?(File|IO|CSV|FileUtils|Dir|I18n)$
      M: ^(open|new|read|readlines|foreach|parse|parse_line|generate_line|glob|mkdir_p|rm_f|rm_rf|cp|cp_r|mv|t|translate|l|localize)$
    means: { C: [File, IO, CSV, FileUtils, Dir, I18n] }
    is: { P: (pair sym _), Q: (pair sym _) }
    ownMethod: { M: false }
    replacement: $C.$M($A, $$$B, $P, $$$Q)
    message: "a hash no longer stands for keywords; drop the braces"
    severity: warning
    examples:
      - { before: "File.read(path, { encoding: 'utf-8' })", after: "File.read(path, encoding: 'utf-8')" }
      - { before: "File.write(path, { a: 1 })", unchanged: true }

  - id: ruby-3.0/options-for-keywords
    pattern: $C.$M($_, $$$, $OPTIONS)
    where: { <<: *takes-keywords, OPTIONS: '^@?\w*(options|opts|OPTIONS|params)(\.merge\b[^]*)?$' }
    means: { C: [File, IO, CSV, FileUtils, Dir, I18n] }
    message: "a hash no longer stands for keywords; if this is one, write `**$OPTIONS`"
    severity: warning
    examples:
      - before: "I18n.t(key, options)"
      - { before: "I18n.t(key, **options)", unchanged: true }

  - id: ruby-3.0/sorted-set
    node: '{(const {nil? cbase} :SortedSet) (send nil? :require (str "set/sorted_set"))}'
    ownConstant: { SortedSet: false }
    unlessGem: sorted_set
    message: "`SortedSet` has left Ruby; add the gem `sorted_set`"
    examples:
      - before: "SortedSet.new([2, 1])"
