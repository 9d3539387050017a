# Hooks for pre-commit. Both run the rules of the project's .rubyast.yml.
- id: rubyast-check
  name: rubyast check
  description: Reports syntax errors and the findings that are not in the baseline.
  entry: rubyast check
  language: node
  files: &ruby '\.(rb|rbi|rake|ru|gemspec|jbuilder|builder|erb|haml|slim)$|(^|/)(Gemfile|Rakefile)$'
  require_serial: true
- id: rubyast-rewrite
  name: rubyast rewrite
  description: Applies the fixes of the rules.
  entry: rubyast rewrite --write
  language: node
  files: *ruby
  require_serial: true
