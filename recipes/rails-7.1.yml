# yaml-language-server: $schema=../rules.schema.json
description: "`rails-7.0`, and what Rails 7.1 removed or deprecated"
include: [rails-7.0]
severities:
  rails-7.0/to-fs: error
  rails-7.0/default-timezone: error
  rails-7.0/set-default-timezone: error
  rails-7.0/moved-setting: error
  rails-7.0/partial-writes: error
  rails-7.0/subclasses: error
  rails-7.0/include-hidden: error
  rails-7.0/require: error
  rails-7.0/per-thread-registry: error
  rails-7.0/storage-host: error
queries:
  serialize:
    is: { NAME: "{sym str}", OPTIONS: "(pair !(sym {:coder :type}) _)" }
    notInside: { node: def }
    ownMethod: { serialize: false }
rules:
  - id: rails-7.1/serialize/type
    query: serialize
    pattern: serialize $NAME, $CLASS, $$$OPTIONS
    where: { CLASS: "^(::)?(Array|Hash|Set|String|OpenStruct|(ActiveSupport::)?HashWithIndifferentAccess)$" }
    ownConstant: { CLASS: false }
    replacement: "serialize $NAME, type: $CLASS, $$$OPTIONS"
    message: "write `type: $CLASS`"
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; serialize :body, Array; end"
        after: "class Post < ApplicationRecord; serialize :body, type: Array; end"

  - id: rails-7.1/serialize/coder
    query: serialize
    pattern: serialize $NAME, $CODER, $$$OPTIONS
    means: { CODER: [JSON, YAML, Psych, Marshal] }
    replacement: "serialize $NAME, coder: $CODER, $$$OPTIONS"
    message: "write `coder: $CODER`"
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; serialize :body, JSON; end"
        after: "class Post < ApplicationRecord; serialize :body, coder: JSON; end"

  - id: rails-7.1/serialize-elsewhere
    pattern: serialize $NAME, $SECOND, $$$
    is: { NAME: "{sym str}", SECOND: "!{hash pair kwsplat splat block_pass}" }
    notInside: { node: def }
    ownMethod: { serialize: false }
    fallback: true
    message: "write `coder: $SECOND` if that has `load` and `dump`, and else `type: $SECOND`"
    severity: warning
    examples:
      - before: "serialize :settings, Settings"
      - { before: "serialize :settings, coder: JSON", unchanged: true }

  - id: rails-7.1/secrets
    node: (send {(send (const {nil? cbase} :Rails) :application) (const _ :Application)} :secrets)
    ownMethod: { secrets: false }
    message: "`secrets` is gone; use `credentials`, `config_for` or `secret_key_base`"
    severity: warning
    examples:
      - before: "Rails.application.secrets.api_key"

  - id: rails-7.1/show-exceptions/all
    pattern: $C.action_dispatch.show_exceptions = true
    replacement: $C.action_dispatch.show_exceptions = :all
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.action_dispatch.show_exceptions = true"
        after: "config.action_dispatch.show_exceptions = :all"

  - id: rails-7.1/show-exceptions/none
    pattern: $C.action_dispatch.show_exceptions = false
    replacement: $C.action_dispatch.show_exceptions = :none
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.action_dispatch.show_exceptions = false"
        after: "config.action_dispatch.show_exceptions = :none"

  - id: rails-7.1/show-exceptions/elsewhere
    node: '{(send _ :[]= (str "action_dispatch.show_exceptions") boolean) (pair (str "action_dispatch.show_exceptions") boolean)}'
    message: "this takes `:all`, `:rescuable` or `:none`"
    severity: warning
    examples:
      - before: "Rails.application.env_config['action_dispatch.show_exceptions'] = false"

  - id: rails-7.1/enable-reloading/on
    pattern: $C.cache_classes = false
    is: &config { C: "{(send _ :config) (lvar :config)}" }
    replacement: $C.enable_reloading = true
    severity: warning
    examples:
      - { path: config/application.rb, before: "config.cache_classes = false", after: "config.enable_reloading = true" }

  - id: rails-7.1/enable-reloading/off
    pattern: $C.cache_classes = true
    is: *config
    replacement: $C.enable_reloading = false
    severity: warning
    examples:
      - { path: config/application.rb, before: "config.cache_classes = true", after: "config.enable_reloading = false" }

  - id: rails-7.1/preview-paths
    pattern: $C.action_mailer.preview_path = $PATH
    replacement: $C.action_mailer.preview_paths << $PATH
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.action_mailer.preview_path = 'lib/previews'"
        after: "config.action_mailer.preview_paths << 'lib/previews'"

  - id: rails-7.1/fixture-paths
    pattern: $R.fixture_path = $PATH
    is: { R: "{self (lvar {:config :c}) (const _ {:TestCase :IntegrationTest})}" }
    ownMethod: { fixture_path=: false }
    replacement: $R.fixture_paths = [$PATH]
    message: write `fixture_paths`, a list; for RSpec that needs rspec-rails 6.1
    severity: warning
    examples:
      - before: "class PostTest < ActiveSupport::TestCase; self.fixture_path = 'fixtures'; end"
        after: "class PostTest < ActiveSupport::TestCase; self.fixture_paths = ['fixtures']; end"

  - id: rails-7.1/one-path
    node:
      - (send {nil? self (const _ {:TestCase :IntegrationTest}) (send self :class) (send (const _ :RSpec) :configuration)} $:fixture_path)
      - (send {(send _ :action_mailer) (const (const _ :ActionMailer) :Base)} ${:preview_path :preview_path=} ...)
    ownMethod: { 1: false }
    fallback: true
    message: "`$1` is gone; there is now a list, whose name ends in `paths`"
    severity: warning
    examples:
      - before: "File.join(fixture_path, 'logo.png')"

  - id: rails-7.1/check-all-pending
    pattern: $A::Migration.check_pending!
    means: { A: ActiveRecord }
    replacement: $A::Migration.check_all_pending!
    severity: warning
    examples:
      - { before: "ActiveRecord::Migration.check_pending!", after: "ActiveRecord::Migration.check_all_pending!" }

  - id: rails-7.1/connection-handler
    pattern: $R.$M
    where:
      R: "^(::)?(ActiveRecord::Base|ApplicationRecord)$"
      M: "^(clear_(active|all|reloadable)|flush_idle)_connections!$"
    replacement: $R.connection_handler.$M
    severity: warning
    examples:
      - before: "ActiveRecord::Base.clear_active_connections!"
        after: "ActiveRecord::Base.connection_handler.clear_active_connections!"

  - id: rails-7.1/connection-handler-elsewhere
    node: (send (const _ /[a-z]/) $/\A(clear_(active|all|reloadable)|flush_idle)_connections!\z/ ...)
    ownMethod: { 1: false }
    fallback: true
    message: a model no longer has `$1`; call it on its `connection_handler`
    severity: warning
    examples:
      - before: "Post.clear_all_connections!"

  - id: rails-7.1/connection-pools
    pattern: $R.all_connection_pools
    ownMethod: { all_connection_pools: false }
    replacement: $R.connection_pool_list(:all)
    severity: warning
    examples:
      - {
          before: "Post.connection_handler.all_connection_pools",
          after: "Post.connection_handler.connection_pool_list(:all)",
        }

  - id: rails-7.1/polynomially-longer
    pattern: "wait: :exponentially_longer"
    inside: retry_on $$$
    replacement: "wait: :polynomially_longer"
    severity: warning
    examples:
      - before: "class MailJob < ActiveJob::Base; retry_on KeyError, wait: :exponentially_longer; def perform = raise(KeyError); end"
        after: "class MailJob < ActiveJob::Base; retry_on KeyError, wait: :polynomially_longer; def perform = raise(KeyError); end"

  - id: rails-7.1/deferrable
    pattern: "deferrable: true"
    inside: { node: "(call _ {:add_foreign_key :foreign_key :references :belongs_to :add_reference} ...)" }
    replacement: "deferrable: :immediate"
    severity: warning
    examples:
      - before: "class Link < ActiveRecord::Migration[7.1]; def change = add_foreign_key(:posts, :users, deferrable: true); end"
        after: "class Link < ActiveRecord::Migration[7.1]; def change = add_foreign_key(:posts, :users, deferrable: :immediate); end"

  - id: rails-7.1/rewhere
    pattern: "$$$R.merge($OTHER, rewhere: true)"
    replacement: $$$R.merge($OTHER)
    message: "`merge` always replaces conditions now; drop `rewhere:`"
    severity: warning
    examples:
      - { before: "Post.all.merge(Post.where(id: 1), rewhere: true)", after: "Post.all.merge(Post.where(id: 1))" }

  - id: rails-7.1/to-default-s
    pattern: $R.to_default_s
    ownMethod: { to_default_s: false }
    replacement: $R.to_s
    severity: warning
    examples:
      - { before: "Date.today.to_default_s", after: "Date.today.to_s" }

  - id: rails-7.1/behavior
    query: reference
    pattern: $G::Testing::Behaviour
    means: { G: Rails::Generators }
    replacement: $G::Testing::Behavior
    severity: warning
    examples:
      - before: "require 'rails/generators/test_case'; Rails::Generators::Testing::Behaviour"
        after: "require 'rails/generators/test_case'; Rails::Generators::Testing::Behavior"

  - id: rails-7.1/bold
    pattern: color($TEXT, $COLOR, true)
    inherits: [ActiveSupport::LogSubscriber, ActiveRecord::LogSubscriber]
    replacement: "color($TEXT, $COLOR, bold: true)"
    severity: warning
    examples:
      - before: "class Tracer < ActiveSupport::LogSubscriber; def label = color('SQL', :red, true); end"
        after: "class Tracer < ActiveSupport::LogSubscriber; def label = color('SQL', :red, bold: true); end"

  - id: rails-7.1/deprecator
    node: |
      (send (const (const {nil? cbase} :ActiveSupport) :Deprecation)
        ${:warn :silence :silenced :silenced= :behavior :behavior= :debug= :instance :deprecate_methods :deprecation_warning :allow
          :disallowed_behavior= :disallowed_warnings=} ...)
    message: "the class no longer has `$1`; call it on a deprecator of your own, or on `Rails.application.deprecators`"
    severity: warning
    examples:
      - before: "ActiveSupport::Deprecation.warn('old')"

  - id: rails-7.1/no-deprecator
    node:
      - (send nil? $:deprecate {sym (hash (pair !(sym :deprecator) _)+)}+)
      - (send nil? ${:assert_deprecated :assert_not_deprecated :collect_deprecations} {str regexp} ?)
    not: { node: "(send _ _ sym sym int int)" }
    ownMethod: { 1: false }
    message: "`$1` of Rails needs a deprecator"
    severity: warning
    examples:
      - before: "deprecate :total"
      - before: "assert_deprecated(/total/) { cart.total }"

  - id: rails-7.1/cache-pool
    node: (pair (sym ${:pool_size :pool_timeout}) _)
    inside:
      {
        node: "{(send _ {:cache_store= :lookup_store} ...) (send (const _ {:RedisCacheStore :MemCacheStore}) :new ...)}",
      }
    message: "a cache no longer takes `$1:`; write `pool: { size:, timeout: }`"
    severity: warning
    examples:
      - before: "config.cache_store = :redis_cache_store, { pool_size: 5 }"

  - id: rails-7.1/mailer-params
    node: (send nil? :assert_enqueued_email_with ... (hash <(pair (sym :args) hash) ...>))
    notHas: "params: $_"
    message: "a hash in `args:` is no longer the parameters of the mailer; write `params:`"
    severity: warning
    examples:
      - before: "assert_enqueued_email_with UserMailer, :welcome, args: { user: user }"

  - id: rails-7.1/broadcast
    node: (send (const (const {nil? cbase} :ActiveSupport) :Logger) :broadcast _)
    message: "`broadcast` is gone; use `Rails.logger.broadcast_to`, or an `ActiveSupport::BroadcastLogger`"
    severity: warning
    examples:
      - before: "Rails.logger.extend(ActiveSupport::Logger.broadcast(console))"

  - id: rails-7.1/schema-migration
    node:
      - (send (const (const {nil? cbase} :ActiveRecord) {:SchemaMigration :InternalMetadata}) !{:new :name :class_eval :prepend :include} ...)
      - (send (const _ :MigrationContext) :new _ (const _ :SchemaMigration) ...)
    message: this is no longer a model; ask the connection pool for its `schema_migration` or `internal_metadata`
    severity: warning
    examples:
      - before: "ActiveRecord::SchemaMigration.all_versions"

  - id: rails-7.1/dalli-client
    node: "{(send (const _ :MemCacheStore) :new `(const (const _ :Dalli) :Client) ...) (send _ :cache_store= `(const (const _ :Dalli) :Client))}"
    message: the store no longer takes a client; give it the addresses of the servers
    severity: warning
    examples:
      - before: "ActiveSupport::Cache::MemCacheStore.new(Dalli::Client.new)"

  - id: rails-7.1/scheduled-at
    node: (send _ :scheduled_at= {numeric (send _ {:to_f :to_i})})
    message: a job is scheduled at a time, and no longer at a number
    severity: warning
    examples:
      - before: "job.scheduled_at = 1.hour.from_now.to_f"

  - id: rails-7.1/removed-method
    node:
      - (call _ ${:clone_empty :quote_bound_value :all_foreign_keys_valid? :connection_klass} ...)
      - (send (const (const _ :ActiveRecord) :LogSubscriber) ${:runtime :runtime= :reset_runtime} ...)
      - (send (const _ {:Base :ApplicationRecord}) $:remove_connection _)
      - (call {(lvar :event) (send nil? :event)} {$:parent_of? _ | $:children})
      - (send (send _ :schema_cache) $:data_sources _)
      - (send (const _ :SchemaCache) $:load_from _)
      - (send (const _ :Migration) $:check_pending)
      - (call _ $:merge _ (hash (pair (sym :rewhere) !true)))
      - (send (lvar {:policy :f}) ${:speaker :vibrate :vr} sym ...)
    ownMethod: { 1: false }
    message: "Rails no longer has `$1`, or not with these arguments"
    severity: warning
    examples:
      - before: "ActiveRecord::LogSubscriber.runtime"

  - id: rails-7.1/removed-constant
    node:
      - $(const (const _ :LogSubscriber) {:CLEAR :BOLD})
      - $(const (const {nil? cbase} :ActionDispatch) :IllegalStateError)
      - $(const (const {nil? cbase} :ActiveRecord) :ActiveJobRequiredError)
      - $(const (const (const {nil? cbase} :AbstractController) :Helpers) :MissingHelperError)
    message: "Rails no longer has `$1`"
    severity: warning
    examples:
      - before: "ActiveSupport::LogSubscriber::BOLD"

  - id: rails-7.1/setting/obsolete
    node:
      - (send _ {:legacy_connection_handling= :return_only_request_media_type_on_content_type= :enable_dependency_loading=} false)
      - (send _ {:disable_to_s_conversion= :remove_deprecated_time_with_zone_name= :use_rfc4122_namespaced_uuids= :replace_on_assign_to_many=} true)
      - (send _ {:suppress_multiple_database_warning= :silence_invalid_content_types_warning=} _)
    replacement: ""
    message: this is how Rails always works now; remove the setting
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.eager_load = false; config.active_record.legacy_connection_handling = false"
        after: "config.eager_load = false"

  - id: rails-7.1/setting/removed
    node:
      - (send _ ${:return_only_request_media_type_on_content_type= :enable_dependency_loading= :disable_to_s_conversion= :remove_deprecated_time_with_zone_name= :use_rfc4122_namespaced_uuids=} _)
      - (send _ $:cache_format_version= (float 6.1))
    fallback: true
    message: "`$1` no longer takes this value; remove the setting once the application works without it"
    severity: warning
    examples:
      - before: "config.active_support.cache_format_version = 6.1"
