# yaml-language-server: $schema=../rules.schema.json
description: From Rails 3.2 or later to 5.0
include:
  - { from: rails, only: [rails-4.0, rails-4.1, rails-4.2, rails-5.0] }
  - shared/rails-4.yml
  - shared/rails-requests.yml
# Rails 5.0 still runs these.
severities:
  rails-4.0/filter-to-action: warning
  rails-4.0/update: warning
  rails-4.0/update-self: warning
  rails-4.0/update-bang: warning
  rails-4.0/update-named: warning
  rails-4.0/render-nothing: warning
  rails-4.0/render-nothing-with-status: warning
  rails-4.1/render-no-body: warning
  rails-4.1/render-plain: warning
  rails-4.1/render-body: warning
  rails-4.1/render-text: warning
  rails-4.2/deliver: warning
  rails-4.2/deliver-own-mailer: warning
  rails-5.0/redirect-back: warning
  rails-5.0/public-file-server: warning
  rails-5.0/public-file-server-read: warning
  rails-5.0/transactional-tests: warning
rules:
  - id: rails-5.0/migration-version
    <<: &migration-version
      pattern: class $C < $A::Migration; $$$B; end
      means: { A: ActiveRecord }
      replacement: class $C < $A::Migration[4.2]; $$$B; end
      message: a migration names the Rails that it was written for; write `ActiveRecord::Migration[4.2]`
      severity: warning
    files: migrate
    examples:
      - path: db/migrate/1_add_tags.rb
        before: "class AddTags < ActiveRecord::Migration; def change = create_table(:tags); end"
        after: "class AddTags < ActiveRecord::Migration[4.2]; def change = create_table(:tags); end"

  # Outside that folder it may never be loaded, so it stays a warning.
  - id: rails-5.0/stored-migration-version
    <<: *migration-version
    ignore: migrate
    examples:
      - before: "class AddTags < ActiveRecord::Migration; end"
        after: "class AddTags < ActiveRecord::Migration[4.2]; end"

  - id: rails-5.0/migration-version-elsewhere
    node: (send (const _ :Class) :new (const (const {nil? cbase} :ActiveRecord) :Migration))
    message: a migration names the Rails that it was written for; write `ActiveRecord::Migration[4.2]`
    severity: warning
    examples:
      - before: "Class.new(ActiveRecord::Migration)"

  - id: rails-5.0/application-record
    pattern: class $C < $A::Base; $$$B; end
    files: "**/app/models/**"
    where: { C: '^(?!(\w*::)*ApplicationRecord$)' }
    means: { A: ActiveRecord }
    ownConstant: { ApplicationRecord: true }
    # Such a class is a base of its own, often for another database.
    notHas: { node: "(send _ {:abstract_class= :primary_abstract_class :establish_connection :connects_to} ...)" }
    replacement: class $C < ApplicationRecord; $$$B; end
    message: a model inherits from `ApplicationRecord`
    severity: warning
    examples:
      - path: app/models/tag.rb
        before: "class ApplicationRecord < ActiveRecord::Base; end; class Tag < ActiveRecord::Base; end"
        after: "class ApplicationRecord < ActiveRecord::Base; end; class Tag < ApplicationRecord; end"
      - { path: app/models/tag.rb, before: "class Tag < ActiveRecord::Base; end", unchanged: true }

  - id: rails-5.0/application-job
    pattern: class $C < $A::Base; $$$B; end
    files: "**/app/jobs/**"
    where: { C: '^(?!(\w*::)*ApplicationJob$)' }
    means: { A: ActiveJob }
    ownConstant: { ApplicationJob: true }
    message: a job inherits from `ApplicationJob`, unless it should do without its retries and callbacks
    severity: warning
    examples:
      - path: app/jobs/mail_job.rb
        before: "class ApplicationJob < ActiveJob::Base; end; class MailJob < ActiveJob::Base; end"

  - id: rails-5.0/application-job-missing
    pattern: class $C < $A::Base; $$$B; end
    where: { C: '^(?!(\w*::)*ApplicationJob$)' }
    ignore: [test, spec]
    means: { A: ActiveJob }
    ownConstant: { ApplicationJob: false }
    message: jobs now share a base, from which the generators inherit; add `class ApplicationJob < ActiveJob::Base`
    severity: warning
    examples:
      - before: "class MailJob < ActiveJob::Base; end"

  - id: rails-5.0/skip-callback
    node: (send {nil? self const} ${:skip_filter :skip_action_callback} ...)
    ownMethod: { 1: false }
    message: "`$1` is gone; write `skip_before_action`, `skip_after_action` or `skip_around_action`"
    severity: warning
    examples:
      - before: "skip_filter :authorize"

  - id: rails-5.0/head-status
    pattern: "head status: $S, $$$OPTIONS"
    anyOrder: true
    ownMethod: { head: false }
    replacement: head $S, $$$OPTIONS
    message: "`head` takes the status first"
    severity: warning
    examples:
      - { path: app/controllers/a.rb, before: "head location: '/', status: 201", after: "head 201, location: '/'" }

  - id: rails-5.0/head-without-status
    node: (send nil? :head (hash ...))
    files: "**/controllers/**"
    ignore: [test, spec]
    ownMethod: { head: false }
    fallback: true
    message: "`head` needs a status before its options, such as `:ok`"
    severity: warning
    examples:
      - { path: app/controllers/a.rb, before: "head location: '/'" }

  - id: rails-5.0/mime-type
    pattern: $M::$C
    where:
      M: ^(::)?Mime$
      C: ^(HTML|TEXT|JS|CSS|ICS|CSV|VCF|PNG|JPEG|GIF|BMP|TIFF|SVG|MPEG|XML|RSS|ATOM|YAML|JSON|PDF|ZIP|GZIP|MULTIPART_FORM|URL_ENCODED_FORM)$
    means: { M: Mime }
    not: { node: "^defined?" }
    replacement: $M[:${C|downcase}]
    message: write `Mime[:${C|downcase}]`
    severity: warning
    examples:
      - { before: "Mime::JSON.to_s", after: "Mime[:json].to_s" }
      - { before: "Mime::Type.lookup(text)", unchanged: true }

  - id: rails-5.0/mime-type-elsewhere
    node: "[$(const (const {nil? cbase} :Mime) [/\\A[A-Z][A-Z0-9_]+\\z/ !{:ALL :SET :LOOKUP :EXTENSION_LOOKUP}]) !^defined?]"
    ownConstant: { 1: false }
    fallback: true
    message: a registered type is no longer a constant; write `Mime[:name]`
    severity: warning
    examples:
      - before: "Mime::XLSX"

  - id: rails-5.0/middleware-by-name
    node: |
      {(send (send _ {:middleware :app_middleware}) {:use :delete :unshift} {str sym} ...)
       (send (send _ {:middleware :app_middleware}) {:insert :insert_before :insert_after :swap} {{str sym} _ | _ {str sym}} ...)}
    has: { node: "{(send _ {:config :configuration}) (lvar :config) (const _ :Rails)}" }
    message: the middleware stack takes classes, and no longer their names; require the class first if it is your own
    severity: warning
    examples:
      - before: "config.middleware.use 'Rack::Attack'"
      - before: "config.middleware.insert_before 0, 'Rack::Cors'"
      - { before: "config.middleware.use Rack::Auth, 'realm'", unchanged: true }

  - id: rails-5.0/static-cache-control
    pattern: $C.static_cache_control = $V
    is: { C: "{(send _ {:config :configuration}) (lvar :config)}" }
    replacement: '$C.public_file_server.headers = { "Cache-Control" => $V }'
    message: write the header in `config.public_file_server.headers`
    severity: warning
    examples:
      - path: config/application.rb
        before: 'config.static_cache_control = "public"'
        after: 'config.public_file_server.headers = { "Cache-Control" => "public" }'

  - id: rails-5.0/setting/obsolete
    node: (send {(send _ :active_record) (const _ :Base)} :raise_in_transactional_callbacks= _)
    replacement: ""
    message: errors in these callbacks are always raised now; remove the setting
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.eager_load = false; config.active_record.raise_in_transactional_callbacks = true"
        after: "config.eager_load = false"

  # On what may be an array, `uniq` is right as it is.
  - id: rails-5.0/distinct/model
    pattern: $C.uniq
    is: { C: const }
    descends: { C: ActiveRecord::Base }
    ownMethod: { uniq: false }
    replacement: $C.distinct
    message: a model no longer has `uniq`; write `distinct`
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; end; Post.uniq.pluck(:title)"
        after: "class Post < ApplicationRecord; end; Post.distinct.pluck(:title)"

  - id: rails-5.0/distinct/chain
    pattern: $$$R.uniq.$NEXT($$$A)
    where:
      { NEXT: ^(where|joins|order|reorder|includes|preload|limit|offset|group|having|find_each|to_sql|update_all)$ }
    ownMethod: { NEXT: false }
    replacement: $$$R.distinct.$NEXT($$$A)
    message: "`uniq` now gives an array; write `distinct`"
    severity: warning
    examples:
      - { before: "user.posts.uniq.order(:id).to_a", after: "user.posts.distinct.order(:id).to_a" }
      - { before: "names.uniq.sort", unchanged: true }

  - id: rails-5.0/distinct/scope
    pattern: $$$R.uniq
    not:
      - { node: any_block }
      - node: "!^(block (send nil? :lambda) _ %0)"
    is: { R: "{nil? (send _ {:where :not :joins :order :includes :select} ...)}" }
    inside: { node: "(send nil? {:scope :has_many :has_and_belongs_to_many} ...)" }
    replacement: $$$R.distinct
    message: "`uniq` now gives an array; write `distinct`"
    severity: warning
    examples:
      - before: "class User < ApplicationRecord; has_many :posts, -> { uniq }; end; User.first.posts.to_a"
        after: "class User < ApplicationRecord; has_many :posts, -> { distinct }; end; User.first.posts.to_a"

  - id: rails-5.0/distinct-elsewhere
    node:
      - "[(send (const _ /[a-z]/) :uniq) !^(any_block %0 ...)]"
      - "[(send _ :uniq) ^(send %0 {:pluck :count} sym ...)]"
      - "[(send (send (const _ /[a-z]/) {:where :joins :select} !block_pass ...) {:uniq :uniq!}) !^(any_block %0 ...)]"
    ownMethod: { uniq: false }
    fallback: true
    message: "`uniq` of a model or a relation no longer asks the database; if this is one, write `distinct`"
    severity: warning
    examples:
      - before: "Post.where(open: true).uniq.pluck(:title)"

  - id: rails-5.0/conditions-of-removal
    pattern: $R.$M($CONDITION, $$$VALUES)
    where: { M: ^(delete|destroy)_all$ }
    is: { R: "(const _ /[a-z]/)", CONDITION: "{hash str dstr array}" }
    ownMethod: { M: false }
    unlessGem: mongoid
    replacement: $R.where($CONDITION, $$$VALUES).$M
    message: "`$M` no longer takes conditions; call `where` before it"
    severity: warning
    examples:
      - { before: "Post.delete_all(title: 'a')", after: "Post.where(title: 'a').delete_all" }
      - { before: "Post.destroy_all(['id > ?', 9])", after: "Post.where(['id > ?', 9]).destroy_all" }
      - { before: "user.posts.delete_all(:nullify)", unchanged: true }

  - id: rails-5.0/conditions-of-removal-elsewhere
    node: (call _ ${:delete_all :destroy_all} !{sym block_pass} ...)
    ownMethod: { 1: false }
    unlessGem: mongoid
    fallback: true
    message: "`$1` of a relation no longer takes conditions; call `where` before it"
    severity: warning
    examples:
      - before: "user.posts.destroy_all(conditions)"

  - id: rails-5.0/force-reload
    pattern: $R.$NAME(true)
    where:
      NAME: '^(?!(\w*(methods|constants|returns|attributes|options|sets|class|status|as|is|has|exists|includes|contains|equals|raises|yields|values|locals|changes|files))$)[a-z_]+s$'
    is: { R: "{lvar ivar self (send nil? _)}" }
    message: "if `$NAME` is an association, it no longer takes `true`; write `$NAME.reload`"
    severity: warning
    examples:
      - before: "user.posts(true)"
      - { before: "user.private_methods(true)", unchanged: true }

  - id: rails-5.0/errors/assign
    pattern: $$$R.errors[$KEY] = $MESSAGE
    is: { MESSAGE: "{str dstr}" }
    inherits:
      [
        ActiveRecord::Base,
        ActiveModel::Model,
        ActiveModel::Validations,
        ActiveModel::Validator,
        ActiveModel::EachValidator,
      ]
    ownMethod: { errors: false }
    replacement: $$$R.errors.add($KEY, $MESSAGE)
    message: write `errors.add($KEY, $MESSAGE)`
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; def check; errors[:title] = 'is odd'; end; end"
        after: "class Post < ApplicationRecord; def check; errors.add(:title, 'is odd'); end; end"

  - id: rails-5.0/errors-elsewhere
    node:
      - (send $(send _ :errors) ${:add_on_blank :add_on_empty} ...)
      - (send $(send _ :errors) ${:get :set :[]=} {sym lvar} ...)
    ownMethod: { 1: false }
    fallback: true
    message: "the errors of a model no longer have `$2`; read with `errors[:name]`, and write with `errors.add`"
    severity: warning
    examples:
      - before: "post.errors.get(:title)"
      - before: "errors.add_on_blank(:title)"

  - id: rails-5.0/tokenizer
    node: (send nil? {:validates :validates_length_of :validates_size_of} ... `(pair (sym :tokenizer) _))
    message: "a length no longer takes `tokenizer:`; validate a method that gives the tokens"
    severity: warning
    examples:
      - before: "validates :body, length: { minimum: 9, tokenizer: ->(text) { text.split } }"

  - id: rails-5.0/optional
    pattern: "required: false"
    not: { node: "!^^(send nil? :belongs_to ...)" }
    inherits: ActiveRecord::Base
    notInside: "belongs_to $$$, optional: $_, $$$"
    replacement: "optional: true"
    message: "write `optional: true`"
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; belongs_to :user, required: false; end"
        after: "class Post < ApplicationRecord; belongs_to :user, optional: true; end"

  - id: rails-5.0/halt/method
    pattern: def $NAME; $$$; end
    inside:
      {
        pattern: "class $_ < $_; $$$; end",
        has:
          {
            pattern: "$HOOK $$$, :$NAME, $$$",
            where: &hook { HOOK: "^before_(validation|save|create|update|destroy)$" },
          },
      }
    has: { node: "{(return false) [false {^(def _ _ %0) [^(begin ... %0) ^^def]}]}" }
    notHas: throw :abort
    message: "`false` no longer halts the chain of callbacks; to halt it, write `throw :abort`"
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; before_destroy :check; def check; return false if open?; end; end"
      - { before: "class Post < ApplicationRecord; def check; return false if open?; end; end", unchanged: true }

  - id: rails-5.0/halt/block
    pattern: $HOOK($$$) { |$$$| $$$ }
    where: *hook
    has: { node: "{({return next} false) [false {^(block _ _ %0) [^(begin ... %0) ^^block] [^if ^^block]}]}" }
    message: "`false` no longer halts the chain of callbacks; to halt it, write `throw :abort`"
    severity: warning
    examples:
      - before: "before_save { false if locked? }"

  - id: rails-5.0/callback-as-text
    node: (send nil? $/\A(before|after|around)_(validation|save|create|update|destroy|commit|action)\z/ str ...)
    message: "`$1` no longer evaluates a string; give it a symbol or a block"
    severity: warning
    examples:
      - before: "before_save 'self.title = title.strip'"

  - id: rails-5.0/alias-method-chain
    node: "{(send _ :alias_method_chain ...) (send _ {:send :__send__} (sym :alias_method_chain) ...)}"
    ownMethod: { alias_method_chain: false }
    message: "`alias_method_chain` is gone; `prepend` a module that calls `super`"
    severity: warning
    examples:
      - before: "alias_method_chain :save, :audit"

  - id: rails-5.0/load-error
    pattern: [MissingSourceFile, "::MissingSourceFile"]
    ownConstant: { MissingSourceFile: false }
    replacement: LoadError
    severity: warning
    examples:
      - { before: "text.is_a?(MissingSourceFile)", after: "text.is_a?(LoadError)" }

  - id: rails-5.0/concurrent-map
    pattern: [ThreadSafe::Cache, "::ThreadSafe::Cache"]
    ownConstant: { ThreadSafe: false }
    replacement: Concurrent::Map
    message: Rails no longer loads `ThreadSafe`; write `Concurrent::Map`
    severity: warning
    examples:
      - { before: "ThreadSafe::Cache.new", after: "Concurrent::Map.new" }

  - id: rails-5.0/class-as-value
    node: (call _ {:where :not :find_by :find_by! :exists?} (hash <(pair (sym /(\A|_)type\z/) $(const _ /[a-z]/)) ...>))
    message: a condition no longer takes a class; write `$1.name`
    severity: warning
    examples:
      - before: "Comment.where(owner_type: Post)"

  - id: rails-5.0/gem/xml
    node: (const (const (const {nil? cbase} :ActiveModel) :Serializers) :Xml)
    unlessGem: activemodel-serializers-xml
    message: this has left Rails; add the gem `activemodel-serializers-xml`
    examples:
      - before: "include ActiveModel::Serializers::Xml"

  - id: rails-5.0/qualified-constant
    pattern: $$$R.$M($NAME)
    where: { M: '^qualified_(?<PLAIN>const_(get|defined\?))$' }
    ownMethod: { M: false }
    replacement: $$$R.${PLAIN}($NAME)
    message: write `${PLAIN}`, which takes a path too
    severity: warning
    examples:
      - { before: "Object.qualified_const_get('File::Stat')", after: "Object.const_get('File::Stat')" }

  - id: rails-5.0/local-constants
    pattern: $$$R.local_constants
    ownMethod: { local_constants: false }
    replacement: $$$R.constants(false)
    severity: warning
    examples:
      - { before: "Post.local_constants", after: "Post.constants(false)" }

  - id: rails-5.0/parameterize
    pattern: $R.parameterize($SEPARATOR)
    is: { R: "!const", SEPARATOR: "{str sym}" }
    ownMethod: { parameterize: false }
    replacement: "$R.parameterize(separator: $SEPARATOR)"
    severity: warning
    examples:
      - { before: "text.parameterize('_')", after: "text.parameterize(separator: '_')" }
      - { before: "ActiveSupport::Inflector.parameterize('A b')", unchanged: true }

  - id: rails-5.0/parameterize-elsewhere
    node: "{(call [!nil? !const] :parameterize !{hash block_pass}) (send (const _ :Inflector) :parameterize _ !hash)}"
    ownMethod: { parameterize: false }
    fallback: true
    message: "`parameterize` takes its separator as `separator:`"
    severity: warning
    examples:
      - before: "title.parameterize(joint)"

  - id: rails-5.0/assert-nothing-raised
    pattern: assert_nothing_raised($ERROR, $$$) { $$$B }
    is: { ERROR: "{const str}" }
    inherits:
      [
        ActiveSupport::TestCase,
        ActionController::TestCase,
        ActionDispatch::IntegrationTest,
        ActionMailer::TestCase,
        ActionView::TestCase,
      ]
    replacement: assert_nothing_raised { $$$B }
    message: "`assert_nothing_raised` takes no arguments"
    severity: warning
    examples:
      - before: "class PostTest < ActiveSupport::TestCase; def test_new = assert_nothing_raised(KeyError) { Post.new }; end"
        after: "class PostTest < ActiveSupport::TestCase; def test_new = assert_nothing_raised { Post.new }; end"

  - id: rails-5.0/assert-nothing-raised-elsewhere
    node: (send nil? :assert_nothing_raised !block_pass ...)
    notInside: { pattern: "class $_ < $_; $$$; end", inherits: ActiveSupport::TestCase }
    unlessGem: test-unit
    fallback: true
    message: "the `assert_nothing_raised` of Rails takes no arguments"
    severity: warning
    examples:
      - before: "assert_nothing_raised(error) { run }"

  - id: rails-5.0/reloader
    pattern: [ActionDispatch::$C.to_prepare($$$A), "::ActionDispatch::$C.to_prepare($$$A)"]
    where: { C: ^(Reloader|Callbacks)$ }
    replacement: ActiveSupport::Reloader.to_prepare($$$A)
    message: write `ActiveSupport::Reloader.to_prepare`
    severity: warning
    examples:
      - { before: "ActionDispatch::Reloader.to_prepare { Post }", after: "ActiveSupport::Reloader.to_prepare { Post }" }

  - id: rails-5.0/reloader-elsewhere
    node: (send (const (const {nil? cbase} :ActionDispatch) {:Reloader :Callbacks}) ${:to_cleanup :prepare! :cleanup!} ...)
    message: "`$1` is gone; `Rails.application.reloader` has `to_complete`, `prepare!` and `reload!`"
    severity: warning
    examples:
      - before: "ActionDispatch::Reloader.cleanup!"

  - id: rails-5.0/controller-env
    pattern: env()
    inherits: [ActionController::Base, ActionController::API]
    inside: { node: def }
    ownMethod: { env: false, request: false }
    replacement: request.env
    message: a controller no longer has `env`; write `request.env`
    severity: warning
    examples:
      - before: "class PostsController < ApplicationController; def index = render(plain: env['PATH_INFO']); end"
        after: "class PostsController < ApplicationController; def index = render(plain: request.env['PATH_INFO']); end"

  - id: rails-5.0/params-as-hash
    node: |
      (send {(send nil? :params) (send (send nil? :params) {:require :permit :permit! :slice :except} ...)}
        ${:symbolize_keys :symbolize_keys! :deep_symbolize_keys :stringify_keys :with_indifferent_access :map :collect
          :inject :reduce :each_with_object :size :length :count :invert :sort :update :assert_valid_keys} ...)
    files: "**/app/controllers/**"
    ownMethod: { params: false }
    message: "the parameters are no longer a hash, and have no `$1`; permit them and call `to_h` first"
    severity: warning
    examples:
      - { path: app/controllers/a.rb, before: "params.symbolize_keys" }

  - id: rails-5.0/dynamic-segment
    node: (send nil? {:get :post :put :patch :delete :match} {(str /:(controller|action)\b/) (hash (pair (str /:(controller|action)\b/) _) ...)} ...)
    files: [routes.rb, "**/config/routes/**"]
    message: "`:controller` and `:action` are deprecated in a path; give each action its route"
    severity: warning
    examples:
      - { path: config/routes.rb, before: "get ':controller(/:action(/:id))'" }

  - id: rails-5.0/limit-with-offset
    node: (call _ :limit {(str /,/) (dstr <(str /,/) ...>)})
    message: "`limit` takes one number; call `offset` for the other"
    severity: warning
    examples:
      - before: "Post.limit('10,5')"

  - id: rails-5.0/queue-adapter-class
    node: (send _ :queue_adapter= (const _ /Adapter\z/))
    message: "`queue_adapter` takes a name such as `:inline`, or an instance"
    severity: warning
    examples:
      - before: "config.active_job.queue_adapter = ActiveJob::QueueAdapters::InlineAdapter"

  - id: rails-5.0/original-exception
    node: (call !nil? :original_exception)
    ownMethod: { original_exception: false }
    message: the errors of Rails no longer have `original_exception`; write `cause`
    severity: warning
    examples:
      - before: "log error.original_exception"

  - id: rails-5.0/removed-method
    node:
      - (send nil? ${:hide_action :qualified_const_set} ...)
      - (call _ ${:insert_sql :update_sql :delete_sql :new_from_hash_copying_default :load_schema_for :clear_table_cache!} _ ...)
      - (call _ ${:errors_in_transactional_callbacks= :namespaced_key :key_file_path :set_cache_value} _ ...)
      - (send (send _ :connection) {$:tables _ | $:quote _ _})
      - (send (send _ :schema_cache) ${:tables :table_exists?} _)
      - (send _ $:number_to_human_size _ (hash <(pair (sym :prefix) _) ...>))
      - (send (const (const _ {:ActionController :ActionDispatch}) :TestRequest) $:new)
    ownMethod: { 1: false }
    message: "Rails no longer has `$1`, or not with these arguments"
    severity: warning
    examples:
      - before: "hide_action :helper"
      - before: "ActionController::TestRequest.new"

  - id: rails-5.0/removed-constant
    node:
      - "[$(const (const {nil? cbase} :ActionDispatch) :ParamsParser) !^(const _ :ParseError)]"
      - $(const (const {nil? cbase} :ActionController) {:RedirectBackError :HideActions :ModelNaming})
      - $(const (const (const {nil? cbase} :ActiveSupport) :Concurrency) :Latch)
      - $(const (const (const _ :ConnectionAdapters) :Column) {:TRUE_VALUES :FALSE_VALUES})
      - $(const (const (const {nil? cbase} :Rails) :Rack) {:LogTailer :Debugger})
    ownConstant: { 1: false }
    message: "Rails no longer has `$1`"
    severity: warning
    examples:
      - before: "config.middleware.delete ActionDispatch::ParamsParser"

  - id: rails-5.0/gem/record-tags
    node: (send _ ${:div_for :content_tag_for} _ ...)
    ownMethod: { 1: false }
    unlessGem: record_tag_helper
    message: "`$1` has left Rails; use `content_tag` with `dom_id`, or add the gem `record_tag_helper`"
    examples:
      - before: "div_for(post) { post.title }"
