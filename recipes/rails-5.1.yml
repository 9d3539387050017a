# yaml-language-server: $schema=../rules.schema.json
description: "`rails-5.0`, and what Rails 5.1 removed or deprecated"
include: [rails-5.0]
severities:
  rails-4.0/filter-to-action: error
  rails-4.0/render-nothing: error
  rails-4.0/render-nothing-with-status: error
  rails-4.1/render-no-body: error
  rails-4.1/render-plain: error
  rails-4.1/render-body: error
  rails-4.1/render-text: error
  rails-5.0/redirect-back: error
  rails-5.0/public-file-server-read: error
  rails-5.0/transactional-tests: error
  rails-5.0/request: error
  rails-5.0/xhr: error
  rails-5.0/via-redirect: error
  rails-5.0/migration-version: error
  rails-5.0/skip-callback: error
  rails-5.0/head-status: error
  rails-5.0/mime-type: error
  rails-5.0/middleware-by-name: error
  rails-5.0/distinct: error
  rails-5.0/conditions-of-removal: error
  rails-5.0/errors: error
  rails-5.0/callback-as-text: error
  rails-5.0/alias-method-chain: error
  rails-5.0/load-error: error
  rails-5.0/qualified-constant: error
  rails-5.0/local-constants: error
  rails-5.0/parameterize: error
  rails-5.0/assert-nothing-raised: error
  rails-5.0/controller-env: error
queries:
  callback:
    node: (send nil? /\A(validates?!?|validates_\w+|((skip|prepend|append)_)?(before|after|around)_(validation|save|create|update|destroy|commit|rollback|action|filter|\w+_commit))\z/ ...)

  after-save:
    node: (send nil? {:after_save :after_create :after_update :after_commit :after_update_commit :after_create_commit} ...)
rules:
  - id: rails-5.1/class-name
    pattern: "class_name: $C"
    is: { C: "(const _ /[a-z]/)" }
    inside: { node: "(send nil? {:has_many :has_one :belongs_to :has_and_belongs_to_many} ...)" }
    unlessGem: mongoid
    replacement: 'class_name: "${C}"'
    message: "`class_name:` takes a string"
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; belongs_to :author, class_name: User; end"
        after: 'class Post < ApplicationRecord; belongs_to :author, class_name: "User"; end'
      - { before: "belongs_to :author, class_name: AUTHOR", unchanged: true }

  - id: rails-5.1/condition/name
    pattern: "$K: $TEXT"
    where: { K: ^(if|unless)$, TEXT: '^["''](self\.)?(?<NAME>(?!(true|false|nil)\b)[a-z_]\w*[?!]?)["'']$' }
    is: { TEXT: str }
    inside: { query: callback }
    replacement: "$K: :${NAME}"
    message: "`$K:` no longer evaluates a string; write `:${NAME}`"
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; validates :title, presence: true, if: 'persisted?'; end"
        after: "class Post < ApplicationRecord; validates :title, presence: true, if: :persisted?; end"

  - id: rails-5.1/condition/code
    node: (pair (sym ${:if :unless}) {str dstr (array <str ...>)})
    inside: { query: callback }
    fallback: true
    message: "`$1:` no longer evaluates a string; write a lambda"
    severity: warning
    examples:
      - before: "before_save :notify, unless: 'title.blank?'"

  - id: rails-5.1/changes-after-save/condition
    node: (pair (sym {:if :unless}) `{(sym $/_changed\?\z/) (send _ $/_(changed\?|was)\z/ ...)})
    inside: { query: after-save }
    ownMethod: { 1: false }
    message: "after a save, `$1` no longer tells what was saved; ask `saved_change_to_NAME?` or `NAME_before_last_save`"
    severity: warning
    examples:
      - before: "after_save :notify, if: :title_changed?"
      - { before: "after_save :notify, if: :title_previously_changed?", unchanged: true }
    where: &dirty { 1: "^:?(?!.*previously)" }

  - id: rails-5.1/changes-after-save/call
    node: (send {nil? self} ${/_(changed\?|was)\z/ :changes :changed? :changed_attributes} ...)
    where: *dirty
    inside:
      - node: "{def any_block}"
        not:
          node: "{[any_block !(_ (send nil? /\\Aafter_(save|create|update)\\z/ ...) ...)] def}"
    ownMethod: { 1: false }
    message: "after a save, `$1` no longer tells what was saved; ask `saved_change_to_NAME?`, `NAME_before_last_save` or `saved_changes`"
    severity: warning
    examples:
      - before: "after_save { notify if title_changed? }"

  - id: rails-5.1/changes-after-save/method
    node: (send {nil? self} ${/_(changed\?|was)\z/ :changes :changed? :changed_attributes} ...)
    where: *dirty
    inside:
      pattern: def $NAME; $$$; end
      inside:
        {
          node: "{class module}",
          has: { pattern: "$HOOK $$$, :$NAME, $$$", where: { HOOK: ^after_(save|create|update)$ } },
        }
    ownMethod: { 1: false }
    message: "after a save, `$1` no longer tells what was saved; ask `saved_change_to_NAME?`, `NAME_before_last_save` or `saved_changes`"
    severity: warning
    examples:
      - before: "class Post; after_update :notify; def notify = (mail if title_changed?); end"
      - { before: "class Post; before_save :notify; def notify = (mail if title_changed?); end", unchanged: true }

  - id: rails-5.1/indifferent-hash
    pattern: [HashWithIndifferentAccess, "::HashWithIndifferentAccess"]
    ownConstant: { HashWithIndifferentAccess: false }
    not: { node: "{^(class %0 ...) ^defined?}" }
    notInside: module ActiveSupport; $$$; end
    replacement: ActiveSupport::HashWithIndifferentAccess
    message: the name without `ActiveSupport::` is deprecated
    severity: warning
    examples:
      - { before: "HashWithIndifferentAccess.new(a: 1)", after: "ActiveSupport::HashWithIndifferentAccess.new(a: 1)" }

  - id: rails-5.1/parse-error
    query: reference
    pattern: $A::ParamsParser::ParseError
    means: { A: ActionDispatch }
    replacement: $A::Http::Parameters::ParseError
    severity: warning
    examples:
      - { before: "ActionDispatch::ParamsParser::ParseError", after: "ActionDispatch::Http::Parameters::ParseError" }

  - id: rails-5.1/sanitize-conditions
    pattern: $$$R.sanitize_conditions($$$A)
    ownMethod: { sanitize_conditions: false }
    replacement: $$$R.sanitize_sql($$$A)
    severity: warning
    examples:
      - { before: "Post.sanitize_conditions(['id = ?', 1])", after: "Post.sanitize_sql(['id = ?', 1])" }

  - id: rails-5.1/ignored-order
    pattern: $C.active_record.error_on_ignored_order_or_limit = $V
    replacement: $C.active_record.error_on_ignored_order = $V
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.active_record.error_on_ignored_order_or_limit = true"
        after: "config.active_record.error_on_ignored_order = true"

  - id: rails-5.1/setting/obsolete
    node:
      - (send _ :halt_callback_chains_on_return_false= false)
      - (send _ :raise_on_unfiltered_parameters= _)
    replacement: ""
    message: this is how Rails always works now; remove the setting
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.eager_load = false; ActiveSupport.halt_callback_chains_on_return_false = false"
        after: "config.eager_load = false"

  - id: rails-5.1/setting/halt
    node: (send _ :halt_callback_chains_on_return_false= !false)
    message: "`false` never halts a chain of callbacks now; write `throw :abort` in those that should, and remove the setting"
    severity: warning
    examples:
      - before: "ActiveSupport.halt_callback_chains_on_return_false = true"

  - id: rails-5.1/removed-method
    node:
      - (call _ ${:quoted_id :supports_migrations? :supports_primary_key? :initialize_schema_migrations_table :initialize_internal_metadata_table})
      - (send (const _ :Migrator) $:schema_migrations_table_name)
      - (call _ $:index_name_exists? _ _ _)
      - (call _ ${:migration_keys :scope_chain})
      - (send (send _ :connection) {$:indexes _ _ | $:verify! _ ...})
      - (const (const (const _ :Template) :Handlers) $:Erubis)
    ownMethod: { 1: false }
    message: "Rails no longer has `$1`, or not with these arguments"
    severity: warning
    examples:
      - before: "ActiveRecord::Migrator.schema_migrations_table_name"
