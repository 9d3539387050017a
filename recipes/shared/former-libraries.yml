# yaml-language-server: $schema=../../rules.schema.json
description: The libraries that Ruby once had, and that a Gemfile must now name
x-library: &library
  pattern: require $FEATURE
  is: { FEATURE: str }
  message: this library is now a gem; add it to the Gemfile
  severity: warning
rules:
  - <<: *library
    id: ruby-3.0/gem/webrick
    where: { FEATURE: "^.webrick(/|.$)" }
    unlessGem: webrick
    examples: [before: require "webrick"]
  - <<: *library
    id: ruby-3.0/gem/sdbm
    where: { FEATURE: "^.sdbm(/|.$)" }
    unlessGem: sdbm
    examples: [before: require "sdbm"]
  - <<: *library
    id: ruby-3.0/gem/xmlrpc
    where: { FEATURE: "^.xmlrpc(/|.$)" }
    unlessGem: xmlrpc
    examples: [before: require "xmlrpc/client"]
  - <<: *library
    id: ruby-3.0/gem/rexml
    where: { FEATURE: "^.rexml(/|.$)" }
    unlessGem: rexml
    examples: [before: require "rexml/document"]
  - <<: *library
    id: ruby-3.0/gem/rss
    where: { FEATURE: "^.rss(/|.$)" }
    unlessGem: rss
    examples: [before: require "rss"]
  - <<: *library
    id: ruby-3.0/gem/cmath
    where: { FEATURE: "^.cmath(/|.$)" }
    unlessGem: cmath
    examples: [before: require "cmath"]
  - <<: *library
    id: ruby-3.0/gem/scanf
    where: { FEATURE: "^.scanf(/|.$)" }
    unlessGem: scanf
    examples: [before: require "scanf"]
  - <<: *library
    id: ruby-3.0/gem/shell
    where: { FEATURE: "^.shell(/|.$)" }
    unlessGem: shell
    examples: [before: require "shell"]
  - <<: *library
    id: ruby-3.0/gem/sync
    where: { FEATURE: "^.sync(/|.$)" }
    unlessGem: sync
    examples: [before: require "sync"]
  - <<: *library
    id: ruby-3.0/gem/thwait
    where: { FEATURE: "^.thwait(/|.$)" }
    unlessGem: thwait
    examples: [before: require "thwait"]
  - <<: *library
    id: ruby-3.0/gem/e2mmap
    where: { FEATURE: "^.e2mmap(/|.$)" }
    unlessGem: e2mmap
    examples: [before: require "e2mmap"]
  - <<: *library
    id: ruby-3.1/gem/net-ftp
    where: { FEATURE: "^.net/ftp(/|.$)" }
    unlessGem: net-ftp
    examples: [before: require "net/ftp"]
  - <<: *library
    id: ruby-3.1/gem/net-imap
    where: { FEATURE: "^.net/imap(/|.$)" }
    unlessGem: net-imap
    examples: [before: require "net/imap"]
  - <<: *library
    id: ruby-3.1/gem/net-pop
    where: { FEATURE: "^.net/pop(/|.$)" }
    unlessGem: net-pop
    examples: [before: require "net/pop"]
  - <<: *library
    id: ruby-3.1/gem/net-smtp
    where: { FEATURE: "^.net/smtp(/|.$)" }
    unlessGem: net-smtp
    examples: [before: require "net/smtp"]
  - <<: *library
    id: ruby-3.1/gem/matrix
    where: { FEATURE: "^.matrix(/|.$)" }
    unlessGem: matrix
    examples: [before: require "matrix"]
  - <<: *library
    id: ruby-3.1/gem/prime
    where: { FEATURE: "^.prime(/|.$)" }
    unlessGem: prime
    examples: [before: require "prime"]
  - <<: *library
    id: ruby-3.1/gem/dbm
    where: { FEATURE: "^.dbm(/|.$)" }
    unlessGem: dbm
    examples: [before: require "dbm"]
  - <<: *library
    id: ruby-3.1/gem/gdbm
    where: { FEATURE: "^.gdbm(/|.$)" }
    unlessGem: gdbm
    examples: [before: require "gdbm"]
  - <<: *library
    id: ruby-3.1/gem/tracer
    where: { FEATURE: "^.tracer(/|.$)" }
    unlessGem: tracer
    examples: [before: require "tracer"]
  - <<: *library
    id: ruby-3.3/gem/racc
    where: { FEATURE: "^.racc(/|.$)" }
    unlessGem: racc
    examples: [before: require "racc/parser"]
  - <<: *library
    id: ruby-3.4/gem/abbrev
    where: { FEATURE: "^.abbrev(/|.$)" }
    unlessGem: abbrev
    examples: [before: require "abbrev"]
  - <<: *library
    id: ruby-3.4/gem/base64
    where: { FEATURE: "^.base64(/|.$)" }
    unlessGem: base64
    examples: [before: require "base64"]
  - <<: *library
    id: ruby-3.4/gem/bigdecimal
    where: { FEATURE: "^.bigdecimal(/|.$)" }
    unlessGem: bigdecimal
    examples: [before: require "bigdecimal"]
  - <<: *library
    id: ruby-3.4/gem/csv
    where: { FEATURE: "^.csv(/|.$)" }
    unlessGem: csv
    examples: [before: require "csv"]
  - <<: *library
    id: ruby-3.4/gem/drb
    where: { FEATURE: "^.drb(/|.$)" }
    unlessGem: drb
    examples: [before: require "drb"]
  - <<: *library
    id: ruby-3.4/gem/getoptlong
    where: { FEATURE: "^.getoptlong(/|.$)" }
    unlessGem: getoptlong
    examples: [before: require "getoptlong"]
  - <<: *library
    id: ruby-3.4/gem/mutex_m
    where: { FEATURE: "^.mutex_m(/|.$)" }
    unlessGem: mutex_m
    examples: [before: require "mutex_m"]
  - <<: *library
    id: ruby-3.4/gem/nkf
    where: { FEATURE: "^.nkf(/|.$)" }
    unlessGem: nkf
    examples: [before: require "nkf"]
  - <<: *library
    id: ruby-3.4/gem/observer
    where: { FEATURE: "^.observer(/|.$)" }
    unlessGem: observer
    examples: [before: require "observer"]
  - <<: *library
    id: ruby-3.4/gem/resolv-replace
    where: { FEATURE: "^.resolv-replace(/|.$)" }
    unlessGem: resolv-replace
    examples: [before: require "resolv-replace"]
  - <<: *library
    id: ruby-3.4/gem/rinda
    where: { FEATURE: "^.rinda(/|.$)" }
    unlessGem: rinda
    examples: [before: require "rinda/tuplespace"]
  - <<: *library
    id: ruby-3.4/gem/syslog
    where: { FEATURE: "^.syslog(/|.$)" }
    unlessGem: syslog
    examples: [before: require "syslog"]
  - <<: *library
    id: ruby-4.0/gem/benchmark
    where: { FEATURE: "^.benchmark.$" }
    unlessGem: benchmark
    examples: [before: require "benchmark"]
  - <<: *library
    id: ruby-4.0/gem/fiddle
    where: { FEATURE: "^.fiddle(/|.$)" }
    unlessGem: fiddle
    examples: [before: require "fiddle"]
  - <<: *library
    id: ruby-4.0/gem/irb
    where: { FEATURE: "^.irb(/|.$)" }
    unlessGem: irb
    examples: [before: require "irb"]
  - <<: *library
    id: ruby-4.0/gem/logger
    where: { FEATURE: "^.logger(/|.$)" }
    unlessGem: logger
    examples: [before: require "logger"]
  - <<: *library
    id: ruby-4.0/gem/ostruct
    where: { FEATURE: "^.ostruct(/|.$)" }
    unlessGem: ostruct
    examples: [before: require "ostruct"]
  - <<: *library
    id: ruby-4.0/gem/pstore
    where: { FEATURE: "^.pstore(/|.$)" }
    unlessGem: pstore
    examples: [before: require "pstore"]
  - <<: *library
    id: ruby-4.0/gem/rdoc
    where: { FEATURE: "^.rdoc(/|.$)" }
    unlessGem: rdoc
    examples: [before: require "rdoc"]
  - <<: *library
    id: ruby-4.0/gem/reline
    where: { FEATURE: "^.reline(/|.$)" }
    unlessGem: reline
    examples: [before: require "reline"]
  - <<: *library
    id: ruby-4.0/gem/win32ole
    where: { FEATURE: "^.win32ole(/|.$)" }
    unlessGem: win32ole
    examples: [before: require "win32ole"]
