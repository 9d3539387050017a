# yaml-language-server: $schema=../rules.schema.json
description: "`rails-8.0`, and what Rails 8.1 removed or deprecated"
include: [rails-8.0]
severities:
  rails-8.0/route-with-paths: error
  rails-8.0/unsigned-column: error
  rails-8.0/adding-times: error
rules:
  - id: rails-8.1/mb-chars
    pattern: $S.mb_chars.$M.to_s
    where: { M: ^(downcase|upcase|capitalize|swapcase|strip)$ }
    replacement: $S.$M
    message: a string has `$M` for all of Unicode; drop `mb_chars`
    severity: warning
    examples:
      - { before: "text.mb_chars.downcase.to_s", after: "text.downcase" }

  - id: rails-8.1/mb-chars-size
    pattern: $S.mb_chars.$M
    where: { M: ^(length|size)$ }
    replacement: $S.$M
    message: a string counts characters itself; drop `mb_chars`
    severity: warning
    examples:
      - { before: "text.mb_chars.length", after: "text.length" }

  - id: rails-8.1/mb-chars-elsewhere
    node:
      - "[(call _ :mb_chars) !^(send _ {:length :size :normalize}) ![^(send _ {:downcase :upcase :capitalize :swapcase :strip}) ^^(send _ :to_s)]]"
      - (const (const _ :Multibyte) :Chars)
      - (send (const _ :Multibyte) :proxy_class= _)
    message: "`mb_chars` and its class are deprecated; use the methods of a string, such as `truncate_bytes` for `limit`"
    severity: warning
    examples:
      - before: "title.mb_chars.limit(9)"

  - id: rails-8.1/configurable
    node: (const (const {nil? cbase} :ActiveSupport) :Configurable)
    message: "`Configurable` is deprecated; use `class_attribute`"
    severity: warning
    examples:
      - before: "include ActiveSupport::Configurable"

  - id: rails-8.1/open-redirect/raise
    pattern: $C.action_controller.raise_on_open_redirects = true
    replacement: $C.action_controller.action_on_open_redirect = :raise
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.action_controller.raise_on_open_redirects = true"
        after: "config.action_controller.action_on_open_redirect = :raise"

  - id: rails-8.1/open-redirect/elsewhere
    node: (send _ :raise_on_open_redirects= _)
    fallback: true
    message: "this setting is deprecated; `action_on_open_redirect` takes `:log`, `:notify` or `:raise`"
    severity: warning
    examples:
      - before: "config.action_controller.raise_on_open_redirects = false"

  - id: rails-8.1/monitor
    query: reference
    pattern: $A::Concurrency::LoadInterlockAwareMonitor
    means: { A: ActiveSupport }
    replacement: "::Monitor"
    severity: warning
    examples:
      - { before: "ActiveSupport::Concurrency::LoadInterlockAwareMonitor.new", after: "::Monitor.new" }

  - id: rails-8.1/route-keywords
    pattern: $M($PATH, { $P, $$$Q })
    where: { M: ^(get|post|put|patch|delete|match|resources?|namespace|mount)$ }
    is: { P: (pair sym _), Q: (pair sym _) }
    files: [routes.rb, "**/config/routes/**"]
    replacement: $M($PATH, $P, $$$Q)
    message: "`$M` takes keywords, and no longer a hash; drop the braces"
    severity: warning
    examples:
      - {
          path: config/routes.rb,
          before: "resources :posts, { only: :index }",
          after: "resources :posts, only: :index",
        }

  - id: rails-8.1/update-all
    node: (call `(call _ ${:distinct :with :with_recursive} ...) :update_all ...)
    not: { node: "(call `(call _ _ ... `(call _ {:distinct :with :with_recursive} ...)) ...)" }
    message: "`update_all` ignores `$1`, and will raise; drop it, or use it in a subquery"
    severity: warning
    examples:
      - before: "Post.distinct.update_all(open: false)"

  - id: rails-8.1/signed-id-secret
    node: (send _ {:signed_id_verifier_secret :signed_id_verifier_secret=} ...)
    message: this secret is deprecated; configure `Rails.application.message_verifiers`, or set the model's `signed_id_verifier`
    severity: warning
    examples:
      - before: "ActiveRecord::Base.signed_id_verifier_secret = secret"

  - id: rails-8.1/removed-method
    node:
      - (send (const (const _ :ActiveSupport) :Dependencies) $:load_interlock)
      - (send (send _ :connection_db_config) $:pool)
    message: "`$1` is deprecated; `max_connections` stands for `pool`, and loading needs no interlock"
    severity: warning
    examples:
      - before: "ActiveRecord::Base.connection_db_config.pool"

  - id: rails-8.1/setting/obsolete
    node:
      - (send _ :to_time_preserves_timezone= (sym :zone))
      - (send _ :ignore_leading_brackets= false)
      - (send _ :strict_query_string_separator= true)
    replacement: ""
    message: this is how Rails always works now; remove the setting
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.eager_load = false; config.active_support.to_time_preserves_timezone = :zone"
        after: "config.eager_load = false"

  - id: rails-8.1/setting/removed
    node: "{(send _ ${:ignore_leading_brackets= :strict_query_string_separator=} _) (send _ $:escape_json_responses= true)}"
    fallback: true
    message: "`$1` no longer takes this value; remove the setting once the application works without it"
    severity: warning
    examples:
      - before: "config.action_controller.escape_json_responses = true"
