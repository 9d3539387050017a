# yaml-language-server: $schema=../rules.schema.json
description: "`rails-5.1`, and what Rails 5.2 removed or deprecated"
include: [rails-5.1, shared/rails-responses.yml]
severities:
  rails-5.1/class-name: error
  rails-5.1/condition: error
  rails-5.1/parse-error: error
  rails-5.1/sanitize-conditions: error
  rails-5.1/ignored-order: error
rules:
  # With nothing interpolated, the text is the programmer's own.
  - id: rails-5.2/raw-sql
    pattern: $$$R.$M($$$A, $SQL, $$$B)
    where:
      M: ^(order|reorder|pluck)$
      SQL: &expression '\b(CASE|case|IS|is|DISTINCT|distinct|IN|LIKE|SELECT)\s|[<>=+*/|]|\s-\s|\([^)]*[,\s]|.''.'
    is: { SQL: "{str (dstr str+)}" }
    ownMethod: { M: false }
    unlessGem: [mongoid, sequel]
    replacement: $$$R.$M($$$A, Arel.sql($SQL), $$$B)
    message: "`$M` takes only columns; wrap other SQL in `Arel.sql`"
    severity: warning
    examples:
      - { before: "Post.order('title IS NULL').to_a", after: "Post.order(Arel.sql('title IS NULL')).to_a" }
      - { before: "Post.order('title DESC, posts.id')", unchanged: true }

  - id: rails-5.2/raw-sql-function
    pattern: $$$R.$M($$$A, $SQL, $$$B)
    where: { M: ^(order|reorder|pluck)$, SQL: '\w\([\w.]*\)' }
    is: { SQL: str }
    ownMethod: { M: false }
    unlessGem: [mongoid, sequel]
    fallback: true
    replacement: $$$R.$M($$$A, Arel.sql($SQL), $$$B)
    message: "in Rails 5.2 `$M` takes only columns; wrap other SQL in `Arel.sql`"
    severity: warning
    examples:
      - { before: "Post.order('RANDOM()').to_a", after: "Post.order(Arel.sql('RANDOM()')).to_a" }

  - id: rails-5.2/raw-sql-elsewhere
    node: (call _ ${:order :reorder :pluck} <(dstr <(str /\b(CASE|IS|DISTINCT|IN|LIKE|SELECT)\s|[<>=+*|']/) ...>) ...>)
    ownMethod: { 1: false }
    fallback: true
    message: "`$1` takes only columns; if no user can choose what is interpolated, wrap the SQL in `Arel.sql`"
    severity: warning
    examples:
      - before: 'Post.order("id = #{id} DESC")'

  - id: rails-5.2/run-application
    pattern: run $APP::Application
    files: config.ru
    replacement: run Rails.application
    message: write `run Rails.application`
    severity: warning
    ownConstant: { Rails: false }
    inside: { node: "`(str /config\\/environment/)" }
    examples:
      - path: config.ru
        before: "require_relative 'config/environment'; run Blog::Application"
        after: "require_relative 'config/environment'; run Rails.application"

  - id: rails-5.2/secret-token
    node: (send (send _ {:config :secrets}) {:secret_token :secret_token=} ...)
    message: "`secret_token` is gone; set `secret_key_base`"
    severity: warning
    examples:
      - before: "Blog::Application.config.secret_token = ENV['TOKEN']"

  - id: rails-5.2/fragment-cache-key
    node: (call _ :fragment_cache_key _)
    ownMethod: { fragment_cache_key: false }
    message: "`fragment_cache_key` is gone; `combined_fragment_cache_key` gives the key as an array"
    severity: warning
    examples:
      - before: "controller.fragment_cache_key(post)"

  - id: rails-5.2/capify
    node: (send nil? :capify!)
    message: a template no longer has `capify!`; run `cap install`
    severity: warning
    examples:
      - before: "capify!"

  - id: rails-5.2/migrator
    node: |
      (send (const (const {nil? cbase} :ActiveRecord) :Migrator)
        ${:migrate :up :down :rollback :forward :run :open :migrations :needs_migration? :get_all_versions :last_migration :migrations_path=} ...)
    message: "`Migrator.$1` is gone; use an `ActiveRecord::MigrationContext`"
    severity: warning
    examples:
      - before: "ActiveRecord::Migrator.migrate('db/migrate')"

  - id: rails-5.2/column-and-block
    node: (any_block (call _ ${:count :sum :select} sym) ...)
    not: { node: "(any_block (call {nil? lvar} :select ...) ...)" }
    message: "`$1` takes a column or a block, and no longer both"
    severity: warning
    examples:
      - before: "Post.sum(:words) { |post| post.words }"

  - id: rails-5.2/removed-method
    node:
      - (send _ ${:image_alt :expand_hash_conditions_for_aggregates :insert_fixtures} _ ...)
      - (call _ ${:acronym_regex :supports_statement_cache?})
      - (send (const _ /[a-z]/) $:reachable?)
      - (call !nil? $:cache_key sym+)
    ownMethod: { 1: false }
    message: "Rails no longer has `$1`, or not with these arguments"
    severity: warning
    examples:
      - before: "image_alt(source)"
      - before: "post.cache_key(:published_at)"
