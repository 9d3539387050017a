# yaml-language-server: $schema=../rules.schema.json
description: "`ruby-3.2`, and what Ruby 3.3 removed or deprecated"
include:
  - ruby-3.2
  - { from: shared/former-libraries.yml, only: [ruby-3.3] }
severities: { ruby-3.2/regexp-third-argument: error, ruby-3.2/replicate: error }
rules:
  - id: ruby-3.3/open-pipe
    node: |
      (send {nil? (const {nil? cbase} {:Kernel :IO :URI})} ${:open :read :binread :readlines :foreach :write :binwrite}
        {(str /\A\|/) (dstr (str /\A\|/) ...)} ...)
    not: { node: "(send nil? !:open ...)" }
    ownMethod: { 1: false }
    message: "`$1` no longer runs a command after `|`; use `IO.popen`"
    severity: warning
    examples:
      - before: "open('| ls').read"
      - before: 'IO.read("|#{command}")'

  - id: ruby-3.3/status-shift
    node: (send ${(gvar {:$? :$CHILD_STATUS}) (send (const _ :Process) :last_status)} :>> $_)
    replacement: $1.to_i >> $2
    message: "a status no longer has `>>`; use `exitstatus`, or shift its `to_i`"
    severity: warning
    examples:
      - { before: "system('true'); $? >> 8", after: "system('true'); $?.to_i >> 8" }

  - id: ruby-3.3/status-mask
    node: (send ${(gvar {:$? :$CHILD_STATUS}) (send (const _ :Process) :last_status)} :& $_)
    replacement: $1.to_i & $2
    message: "a status no longer has `&`; use `termsig` or `coredump?`, or mask its `to_i`"
    severity: warning
    examples:
      - { before: "system('true'); $? & 0x7f", after: "system('true'); $?.to_i & 0x7f" }

  - id: ruby-3.3/refined-class
    pattern: $R.refined_class
    ownMethod: { refined_class: false }
    replacement: $R.target
    message: write `target` for `refined_class`
    severity: warning
    examples:
      - before: "Module.new { refine(String) {} }.refinements.first.refined_class"
        after: "Module.new { refine(String) {} }.refinements.first.target"
