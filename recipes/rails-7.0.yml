# yaml-language-server: $schema=../rules.schema.json
description: "`rails-6.1`, and what Rails 7.0 removed or deprecated"
include:
  # Rails 7.0 has `partial_updates` again.
  - { from: rails-6.1, except: [rails-4.1/partial-updates] }
  - { from: rails, only: [rails-7.0] }
severities:
  rails-6.1/errors: error
  rails-6.1/connection-config: error
  rails-6.1/configurations: error
  rails-6.1/spec-name: error
  rails-6.1/arel-attribute: error
  rails-6.1/create-and-upload: error
  rails-6.1/uri-parser: error
  rails-6.1/connected-to-database: error
  rails-6.1/missing-translations: error
  rails-7.0/to-fs: warning
  rails-7.0/default-timezone: warning
  rails-7.0/set-default-timezone: warning
queries:
  moved-setting:
    where:
      M: ^(reading_role|writing_role|index_nested_attribute_errors|verbose_query_logs|queues|maintain_test_schema|application_record_class|action_on_strict_loading_violation|schema_format|error_on_ignored_order|timestamped_migrations|dump_schema_after_migration|dump_schemas)$
    means: { A: ActiveRecord }
rules:
  - id: rails-7.0/moved-setting/read
    query: moved-setting
    pattern: $A::Base.$M
    replacement: $A.$M
    message: the setting has moved to `ActiveRecord.$M`
    severity: warning
    examples:
      - { before: "ActiveRecord::Base.schema_format", after: "ActiveRecord.schema_format" }

  - id: rails-7.0/moved-setting/write
    query: moved-setting
    pattern: $A::Base.$M = $V
    replacement: $A.$M = $V
    message: the setting has moved to `ActiveRecord.$M`
    severity: warning
    examples:
      - { before: "ActiveRecord::Base.verbose_query_logs = true", after: "ActiveRecord.verbose_query_logs = true" }

  - id: rails-7.0/partial-writes
    node: (send _ {:partial_writes :partial_writes= :partial_writes?} ...)
    message: "`partial_writes` is gone; use `partial_updates` and `partial_inserts`"
    severity: warning
    examples:
      - before: "config.active_record.partial_writes = false"

  - id: rails-7.0/default-format
    node: (send (const _ :DATE_FORMATS) :[]= (sym :default) _)
    message: "`to_s` and interpolation no longer use the default format; call `to_fs` where it is meant"
    severity: warning
    examples:
      - before: "Date::DATE_FORMATS[:default] = '%d.%m.%Y'"

  - id: rails-7.0/subclasses
    pattern: $$$R.direct_descendants
    ownMethod: { direct_descendants: false }
    replacement: $$$R.subclasses
    severity: warning
    examples:
      - { before: "ApplicationRecord.direct_descendants", after: "ApplicationRecord.subclasses" }

  - id: rails-7.0/removed-name
    node:
      - (send (const _ :DescendantsTracker) $:direct_descendants _)
      - (const (const {nil? cbase} :ActionView) $:Path)
    message: "Rails no longer has this `$1`; `subclasses` stands for `direct_descendants`, and `TemplatePath` for `Path`"
    severity: warning
    examples:
      - before: "ActiveSupport::DescendantsTracker.direct_descendants(Post)"

  - id: rails-7.0/include-hidden
    pattern: "include_replicas: $V"
    not: { node: "!^^(call _ :configs_for ...)" }
    replacement: "include_hidden: $V"
    severity: warning
    examples:
      - before: "Post.configurations.configs_for(include_replicas: true)"
        after: "Post.configurations.configs_for(include_hidden: true)"

  - id: rails-7.0/media-type
    pattern: request.content_type == $TYPE
    is: { TYPE: '(str /\A[\w.+-]+\/[\w.+-]+\z/)' }
    inherits: [ActionController::Base, ActionController::API]
    replacement: request.media_type == $TYPE
    message: "`content_type` now includes any charset; write `media_type`"
    severity: warning
    examples:
      - before: "class PostsController < ApplicationController; def index = render(json: request.content_type == 'application/json'); end"
        after: "class PostsController < ApplicationController; def index = render(json: request.media_type == 'application/json'); end"

  - id: rails-7.0/require
    node: (send nil? :require (str /\Aactive_support\/core_ext\/(uri|range\/include_time_with_zone|marshal)\z/))
    replacement: ""
    message: this file is gone; remove the `require`
    severity: warning
    examples:
      - { before: "require 'active_support/core_ext/uri'; URI('/')", after: "URI('/')" }

  - id: rails-7.0/per-thread-registry
    node: (const (const {nil? cbase} :ActiveSupport) :PerThreadRegistry)
    message: "`PerThreadRegistry` is gone; use `thread_mattr_accessor`"
    severity: warning
    examples:
      - before: "extend ActiveSupport::PerThreadRegistry"

  - id: rails-7.0/storage-host
    node: (send (const (const {nil? cbase} :ActiveStorage) :Current) {{:host :host=} | :set (hash <(pair (sym :host) _) ...>)} ...)
    message: "`host` is gone; set `ActiveStorage::Current.url_options`"
    severity: warning
    examples:
      - before: "ActiveStorage::Current.host = request.base_url"

  - id: rails-7.0/purge-attachments
    node: (call (call _ /_attachments\z/) ${:purge :purge_later})
    message: "the association no longer has `$1`; call it on what `has_many_attached` names"
    severity: warning
    examples:
      - before: "post.images_attachments.purge"

  - id: rails-7.0/classic-autoloader
    node: |
      (send (const (const {nil? cbase} :ActiveSupport) :Dependencies)
        ${:constantize :safe_constantize :reference :mechanism :mechanism= :require_or_load :depend_on :remove_constant
          :autoloaded? :autoloaded_constants :explicitly_unloadable_constants :loaded :hook! :unhook! :warnings_on_first_load=} ...)
    message: "`Dependencies.$1` left with the classic autoloader; use `String#constantize` or `Rails.autoloaders`"
    severity: warning
    examples:
      - before: "ActiveSupport::Dependencies.constantize(name)"

  - id: rails-7.0/unloadable
    node: "[(send nil? :unloadable) {^{class module} [^begin ^^{class module}]}]"
    ownMethod: { unloadable: false }
    message: "`unloadable` left with the classic autoloader; remove it"
    examples:
      - before: "class Post; unloadable; end"

  - id: rails-7.0/system-driver
    node: (send nil? :driven_by (sym ${:poltergeist :webkit}) ...)
    message: Rails no longer registers the driver `$1`; use `:selenium` or `:cuprite`
    severity: warning
    examples:
      - before: "driven_by :poltergeist"

  - id: rails-7.0/variable-as-local
    node: (send _ :render ... `(pair ({sym str} /\A@\w+\z/) _))
    not: { node: "(send _ _ (hash <(pair (sym {:json :xml}) _) ...>))" }
    message: the locals of a view can no longer be instance variables
    severity: warning
    examples:
      - before: "render 'post', :@post => post"

  - id: rails-7.0/schema-version
    pattern: $A::Schema.define($$$)
    files: "*schema.rb"
    means: { A: ActiveRecord }
    message: without a version, the times of this schema get the precision of Rails 7; write `Schema[6.1]`, or the version that dumped it
    severity: warning
    examples:
      - { path: db/schema.rb, before: "ActiveRecord::Schema.define(version: 1) {}" }

  - id: rails-7.0/trusted-proxies
    node: (send (send _ :action_dispatch) :trusted_proxies= {str regexp (send (const _ :IPAddr) :new ...)})
    message: "`trusted_proxies` takes a list; to keep those of Rails, add `ActionDispatch::RemoteIp::TRUSTED_PROXIES`"
    severity: warning
    examples:
      - before: "config.action_dispatch.trusted_proxies = IPAddr.new('10.0.0.0/8')"

  - id: rails-7.0/sum-of-objects
    node: (send {(array {str array}+) (send _ {:map :collect} (block_pass (sym {:to_s :to_a})))} :sum)
    message: '`sum` now starts from 0; give it a start, such as `""` or `[]`'
    severity: warning
    examples:
      - before: "%w[a b].sum"

  - id: rails-7.0/setting/obsolete
    node:
      - (send {(send _ :config) (lvar :config)} :autoloader= (sym :zeitwerk))
      - (send (send _ :active_job) :skip_after_callbacks_if_terminated= true)
    replacement: ""
    message: this is how Rails always works now; remove the setting
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.eager_load = false; config.autoloader = :zeitwerk"
        after: "config.eager_load = false"

  - id: rails-7.0/setting/removed
    node:
      - (send {(send _ :config) (lvar :config)} $:autoloader= _)
      - (send _ ${:skip_after_callbacks_if_terminated= :urlsafe_csrf_tokens=} _)
      - (send _ {$:legacy_connection_handling= !false | $:legacy_connection_handling})
      - (send _ ${:replace_on_assign_to_many=} !true)
    fallback: true
    message: "the setting `$1` is gone; remove it once the application works without it"
    severity: warning
    examples:
      - before: "config.autoloader = :classic"
