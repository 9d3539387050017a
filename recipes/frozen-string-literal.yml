# yaml-language-server: $schema=../rules.schema.json
description: The magic comment in each file, and `+` before the literals that the file changes
include: [shared/mutated-literals.yml]
rules:
  - id: frozen-string-literal
    ensure: "# frozen_string_literal: true"
    # Rails writes these anew, without the comment.
    ignore: ["**/db/*schema.rb"]
    message: "add `# frozen_string_literal: true`"
    severity: warning
    examples:
      - before: "puts 'a'"
        after: |
          # frozen_string_literal: true

          puts 'a'

examples:
  - before: |
      list = ""
      list << "a"
    after: |
      # frozen_string_literal: true

      list = +""
      list << "a"
