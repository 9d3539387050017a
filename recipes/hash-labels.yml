# yaml-language-server: $schema=../rules.schema.json
description: "`:key => value` to `key: value`, in each hash whose keys can all be labels"
rules:
  - id: hash-labels
    pattern: ":$K => $V"
    not:
      # A hash with any other key would have both forms.
      node: '^(hash <(pair !(sym /\A[A-Za-z_]\w*[?!]?\z/) _) ...>)'
    replacement: "$K: $V"
    message: "write `$K:` for `:$K =>`"
    severity: warning
    examples:
      - { before: "link :to => path, :remote? => true", after: "link to: path, remote?: true" }
      - { before: "{ :a => { :b=>1 }, c: 2, **more }", after: "{ a: { b: 1 }, c: 2, **more }" }
      - { before: "{ 'a' => { :b => 1 }, :c => 2 }", after: "{ 'a' => { b: 1 }, :c => 2 }" }
      - { before: "{ :name => 1, :name= => 2 }", unchanged: true }
      - { before: "{ :id => 1, :'data-id' => 2 }", unchanged: true }
      - before: |
          SIZES = {
            :s     => 1, # the default
            :large => 3,
          }
        after: |
          SIZES = {
            s:     1, # the default
            large: 3,
          }
