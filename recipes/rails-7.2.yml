# yaml-language-server: $schema=../rules.schema.json
description: "`rails-7.1`, and what Rails 7.2 removed or deprecated"
include:
  # Rails 7.2 commits such a transaction again.
  - { from: rails-7.1, except: [rails-6.1/leaving-transaction] }
severities:
  rails-7.1/serialize: error
  rails-7.1/secrets: error
  rails-7.1/preview-paths: error
  rails-7.1/check-all-pending: error
  rails-7.1/connection-handler: error
  rails-7.1/connection-pools: error
  rails-7.1/polynomially-longer: error
  rails-7.1/to-default-s: error
  rails-7.1/behavior: error
  rails-7.1/deprecator: error
  rails-7.1/removed-constant: error
queries:
  enum:
    notInside: { node: def }
    ownMethod: { enum: false }
rules:
  - id: rails-7.2/enum/one
    query: enum
    pattern: "enum $NAME: $VALUES, $$$OPTIONS"
    anyOrder: true
    where: { NAME: "^[a-z]" }
    is: { OPTIONS: "(pair (sym {:_prefix :_suffix :_default :_scopes :_instance_methods}) _)" }
    each:
      OPTIONS: { pattern: "$OLD: $VALUE", where: { OLD: '^_(?<NEW>\w+)$' }, replacement: "${NEW}: $VALUE" }
    replacement: enum :$NAME, $VALUES, $$$OPTIONS
    message: "`enum` takes its name first, and its options without `_`; write `enum :$NAME, …`"
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; enum state: [:draft, :open], _prefix: true; end; Post.state_open"
        after: "class Post < ApplicationRecord; enum :state, [:draft, :open], prefix: true; end; Post.state_open"
      - before: "class Post < ApplicationRecord; enum state: { draft: 0, open: 1 }; end"
        after: "class Post < ApplicationRecord; enum :state, { draft: 0, open: 1 }; end"
      - { before: "enum :state, draft: 0, open: 1", unchanged: true }

  - id: rails-7.2/enum/several
    query: enum
    pattern: enum $PAIR, $$$OTHERS
    is: { PAIR: "{pair hash}" }
    fallback: true
    message: "`enum` takes one name, first, and its options without `_`; write `enum :name, values` for each"
    severity: warning
    examples:
      - before: "enum state: [:draft, :open], size: [:s, :m]"

  - id: rails-7.2/lease-connection
    pattern: $POOL.connection
    is: { POOL: (call _ :connection_pool) }
    ownMethod: { POOL: false }
    replacement: $POOL.lease_connection
    severity: warning
    examples:
      - { before: "Post.connection_pool.connection", after: "Post.connection_pool.lease_connection" }

  - id: rails-7.2/proxy-object
    node: (const (const {nil? cbase} :ActiveSupport) :ProxyObject)
    message: "`ProxyObject` is gone; inherit from `BasicObject`, which has its own `==` and no `raise`"
    severity: warning
    examples:
      - before: "class Proxy < ActiveSupport::ProxyObject; end"

  - id: rails-7.2/unmodifiable-relation
    query: reference
    pattern: $A::ImmutableRelation
    means: { A: ActiveRecord }
    replacement: $A::UnmodifiableRelation
    severity: warning
    examples:
      - { before: "ActiveRecord::ImmutableRelation.new", after: "ActiveRecord::UnmodifiableRelation.new" }

  - id: rails-7.2/form-without-model
    pattern: "model: nil"
    not: { node: "!^^(call _ :form_with ...)" }
    replacement: "model: false"
    message: "`form_with` no longer takes `nil` for its model; write `false`, or leave it out"
    severity: warning
    examples:
      - {
          path: app/helpers/a.rb,
          before: "form_with(model: nil, url: '/')",
          after: "form_with(model: false, url: '/')",
        }

  - id: rails-7.2/void-element
    node:
      - (send (send _ :tag) ${:area :base :br :col :embed :hr :img :input :link :meta :source :track :wbr} {str dstr} ...)
      - (any_block (send (send _ :tag) ${:area :base :br :col :embed :hr :img :input :link :meta :source :track :wbr} ...) ...)
    message: the element `$1` can have no content
    severity: warning
    examples:
      - before: "tag.br('text')"

  - id: rails-7.2/query-constraints
    pattern: "query_constraints: $KEYS"
    not: { node: "!^^(send nil? {:has_many :has_one :belongs_to} ...)" }
    replacement: "foreign_key: $KEYS"
    severity: warning
    examples:
      - before: "class User < ApplicationRecord; has_many :posts, query_constraints: [:user_id, :title]; end"
        after: "class User < ApplicationRecord; has_many :posts, foreign_key: [:user_id, :title]; end"

  - id: rails-7.2/console-methods
    node:
      - (send nil? :require (str /\Arails\/console\/(app|helpers|methods)\z/))
      - (const (const {nil? cbase} :Rails) :ConsoleMethods)
    not: { node: "^defined?" }
    message: the console is no longer extended this way; register a helper with `IRB::HelperMethod`
    severity: warning
    examples:
      - before: "Rails::ConsoleMethods.include(Shortcuts)"

  - id: rails-7.2/internal-name-format
    node: (send _ :attr_internal_naming_format= (str /\A@/))
    message: the format no longer starts with `@`
    severity: warning
    examples:
      - before: "Module.attr_internal_naming_format = '@_%s'"

  - id: rails-7.2/schema-cache
    node:
      - (send (const {nil? cbase} :ENV) {:[] :[]=} (str "SCHEMA_CACHE") ...)
      - (send _ :cache_dump_filename {str sym} ...)
    message: the path of the schema cache is now `schema_cache_path` in the configuration of a database
    severity: warning
    examples:
      - before: "ENV['SCHEMA_CACHE'] = path"

  - id: rails-7.2/deprecation-caller
    node: (send {(send _ :deprecator) (const _ :Deprecation)} :warn _ (send nil? :caller ...))
    fallback: true
    message: "`warn` takes `caller_locations`, and no longer strings"
    severity: warning
    examples:
      - before: "Blog.deprecator.warn('old', caller)"

  - id: rails-7.2/setting/obsolete
    node:
      - (send _ {:use_big_decimal_serializer= :commit_transaction_on_non_local_return=} true)
      - (send _ {:allow_deprecated_singular_associations_name= :allow_deprecated_parameters_hash_equality=} false)
      - (send _ {:read_encrypted_secrets= :sqlite3_production_warning= :sqlite3_deprecated_warning=} _)
    replacement: ""
    message: this is how Rails always works now; remove the setting
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.eager_load = false; config.active_record.commit_transaction_on_non_local_return = true"
        after: "config.eager_load = false"

  - id: rails-7.2/setting/removed
    node: |
      (send _ ${:use_big_decimal_serializer= :commit_transaction_on_non_local_return= :allow_deprecated_singular_associations_name=
                :allow_deprecated_parameters_hash_equality= :warn_on_records_fetched_greater_than=} _)
    fallback: true
    message: "the setting `$1` is gone; remove it once the application works without it"
    severity: warning
    examples:
      - before: "config.active_record.warn_on_records_fetched_greater_than = 1000"
