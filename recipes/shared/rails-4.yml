# yaml-language-server: $schema=../../rules.schema.json
description: What Rails 4.0 to 4.2 removed or deprecated, beyond the plain renames
include: [shared/places.yml]
queries:
  dynamic-finder:
    ownMethod: { M: false }

  link-helper:
    where: { M: ^(link_to|button|submit|image_submit), K: "^(confirm|disable_with)$" }
    ownMethod: { M: false }
    # Before the options of the element come a label and a target, or only one of them.
    not:
      node: |
        !{(call _ {:link_to :button_to} _ !hash hash)
          (call _ {:link_to :button_to} _ [hash braces?] hash)
          [(call _ {:link_to :button_to} _ hash) ^(any_block %0 ...)]
          (call _ {:link_to_if :link_to_unless} _ _ _ hash)
          (call _ {:submit_tag :button_tag :image_submit_tag} _ hash)
          (call lvar {:submit :button} _ hash)}
rules:
  - id: rails-4.0/scope/lambda
    pattern: scope $NAME, $RELATION
    is:
      NAME: "{sym str}"
      RELATION: &relation |
        [(send _ {:where :not :order :reorder :joins :includes :preload :eager_load :select :group :having :limit :offset
                  :readonly :from :distinct :uniq :unscoped :references :merge} ...)
         !`{ivar lvar}]
    ownMethod: { scope: false }
    replacement: scope $NAME, -> { $RELATION }
    message: a scope needs a lambda
    examples:
      - before: "class Post < ApplicationRecord; scope :titled, where.not(title: nil).order(:id); end; Post.titled.to_a"
        after: "class Post < ApplicationRecord; scope :titled, -> { where.not(title: nil).order(:id) }; end; Post.titled.to_a"
      - { before: "scope :recent, -> { order(:id) }", unchanged: true }
      - { before: "scope :api, defaults: { format: :json }", unchanged: true }

  - id: rails-4.0/scope/default
    pattern: default_scope $RELATION
    is: { RELATION: *relation }
    replacement: default_scope { $RELATION }
    message: a default scope needs a block
    examples:
      - before: "class Post < ApplicationRecord; default_scope order(:title); end; Post.first"
        after: "class Post < ApplicationRecord; default_scope { order(:title) }; end; Post.first"

  - id: rails-4.0/scope/elsewhere
    node:
      - (send nil? {:scope :named_scope} {sym str} (send _ {:where :not :order :joins :includes :select :group :limit} ...))
      - (send nil? {:scope :named_scope} {sym str} (hash <(pair (sym {:conditions :order :joins :include :select :group :limit}) _) ...>))
      - (send nil? :default_scope {(hash <(pair !(sym :all_queries) _) ...>) (send _ {:where :order :joins :includes :limit} ...)})
      - (send nil? :named_scope _ _)
    ownMethod: { scope: false }
    fallback: true
    message: a scope needs a lambda that gives a relation, and a default scope a block
    examples:
      - before: "scope :open, conditions: { open: true }"
      - before: "default_scope order: 'name'"

  # The old finders gave an array, and `where` gives a relation.
  - id: rails-4.0/finder/all
    query: dynamic-finder
    pattern: $$$R.$M($A)
    where: { M: '^find_all_by_(?<K>(?!\w*_and_)\w+)$' }
    is: &values { A: &value "!{hash splat block_pass}" }
    replacement: "$$$R.where(${K}: $A).to_a"
    message: "`$M` is gone; write `where(${K}: $A)`"
    examples:
      - { before: "Post.find_all_by_title(text)", after: "Post.where(title: text).to_a" }

  - id: rails-4.0/finder/all-by-two
    query: dynamic-finder
    pattern: $$$R.$M($A, $B)
    where: { M: '^find_all_by_(?<K>(?:(?!_and_)\w)+)_and_(?<J>(?!\w*_and_)\w+)$' }
    is: &two-values { A: *value, B: *value }
    replacement: "$$$R.where(${K}: $A, ${J}: $B).to_a"
    message: "`$M` is gone; write `where(${K}: $A, ${J}: $B)`"
    examples:
      - { before: "Post.find_all_by_title_and_user_id(text, 1)", after: "Post.where(title: text, user_id: 1).to_a" }

  - id: rails-4.0/finder/last
    query: dynamic-finder
    pattern: $$$R.$M($A)
    where: { M: '^find_last_by_(?<K>(?!\w*_and_)\w+)$' }
    is: *values
    replacement: "$$$R.where(${K}: $A).last"
    message: "`$M` is gone; write `where(${K}: $A).last`"
    examples:
      - { before: "Post.find_last_by_title(text)", after: "Post.where(title: text).last" }

  - id: rails-4.0/finder/scoped
    query: dynamic-finder
    pattern: $$$R.$M($A)
    where: { M: '^scoped_by_(?<K>(?!\w*_and_)\w+)$' }
    is: *values
    replacement: "$$$R.where(${K}: $A)"
    message: "`$M` is gone; write `where(${K}: $A)`"
    examples:
      - { before: "Post.scoped_by_title(text)", after: "Post.where(title: text)" }

  - id: rails-4.0/finder/or-create
    query: dynamic-finder
    pattern: $$$R.$M($A)
    # These also took all the attributes as one hash, so what may be one is left.
    where:
      M: '^(?<FINDER>find_or_(create|initialize)_by)_(?<K>(?!\w*_and_)\w+)(?<BANG>!?)$'
      A: "^(?![^]*(attr|opt|hash|data|merge|slice|fields|values|params$))"
    is: *values
    replacement: "$$$R.${FINDER}${BANG}(${K}: $A)"
    message: "`$M` is gone; write `${FINDER}${BANG}(${K}: $A)`"
    examples:
      - { before: "Post.find_or_create_by_title(text)", after: "Post.find_or_create_by(title: text)" }
      - { before: "Post.find_or_create_by_title!('a')", after: "Post.find_or_create_by!(title: 'a')" }
      - { before: "Post.find_or_create_by_title(attributes)", unchanged: true }

  - id: rails-4.0/finder/or-create-by-two
    query: dynamic-finder
    pattern: $$$R.$M($A, $B)
    where:
      { M: '^(?<FINDER>find_or_(create|initialize)_by)_(?<K>(?:(?!_and_)\w)+)_and_(?<J>(?!\w*_and_)\w+)(?<BANG>!?)$' }
    is: *two-values
    replacement: "$$$R.${FINDER}${BANG}(${K}: $A, ${J}: $B)"
    message: "`$M` is gone; write `${FINDER}${BANG}(${K}: $A, ${J}: $B)`"
    examples:
      - before: "Post.find_or_initialize_by_title_and_user_id(text, 1)"
        after: "Post.find_or_initialize_by(title: text, user_id: 1)"

  - id: rails-4.0/finder/options
    node:
      - (call _ $:find (sym {:all :first :last}) ...)
      - (call _ ${:all :first :last :find :count :sum :average :minimum :maximum :find_each :find_in_batches} ... (hash <(pair (sym {:conditions :joins :include :group :having :readonly}) _) ...>))
      - (call const ${:all :first :last :find} ... (hash <(pair (sym {:order :limit :select}) _) ...>))
      - (call _ $:update_all _ {hash str dstr array} ...)
    not: { node: "(call nil? :find (sym _) {str dstr} ...)" }
    ownMethod: { 1: false }
    unlessGem: [activeresource, activerecord-deprecated_finders]
    message: "`$1` of a model no longer takes conditions and options; chain `where`, `order`, `joins` or `includes` before it"
    severity: warning
    examples:
      - before: "Post.find(:all, conditions: { open: true })"
      - before: "Post.first(order: 'title')"
      - before: "Post.update_all({ open: false }, { user_id: 1 })"
      - { before: "Post.find_each(order: :desc)", unchanged: true }

  - id: rails-4.0/finder/unnamed-scope
    node: "{(call !nil? $:scoped ...) (send _ ${:with_exclusive_scope :with_scope} ...)}"
    ownMethod: { 1: false }
    message: "a model no longer has `$1`; use `all`, `scoping` or `unscoped`"
    severity: warning
    examples:
      - before: "Post.scoped"

  - id: rails-4.0/count-distinct
    pattern: "$$$R.count($$$A, distinct: true)"
    is: { A: "!pair" }
    ownMethod: { count: false }
    replacement: $$$R.distinct.count($$$A)
    message: "`count` no longer takes `distinct:`; call `distinct` before it"
    examples:
      - { before: "Post.count(:title, distinct: true)", after: "Post.distinct.count(:title)" }

  - id: rails-4.0/association/option
    pattern: "$M $NAME, $$$A, $K: $V, $$$B"
    where:
      &association {
        M: ^(has_many|has_one|belongs_to|has_and_belongs_to_many)$,
        K: ^(order|limit|offset|select|group|having)$,
      }
    is: { NAME: sym, A: pair, V: recursive_literal? }
    inherits: ActiveRecord::Base
    replacement: $M $NAME, -> { $K($V) }, $$$A, $$$B
    message: "an association no longer takes `$K:`; give it a scope"
    examples:
      - before: "class User < ApplicationRecord; has_many :posts, order: 'title', dependent: :destroy; end"
        after: "class User < ApplicationRecord; has_many :posts, -> { order('title') }, dependent: :destroy; end"

  - id: rails-4.0/association/options
    node: |
      (send nil? {:has_many :has_one :belongs_to :has_and_belongs_to_many} ...
        (hash <(pair (sym ${:conditions :order :include :uniq :limit :offset :select :group :having :readonly
                            :finder_sql :counter_sql :insert_sql :delete_sql}) _) ...>))
    notInside: { node: "(class _ (const _ /Serializer\\z/) _)" }
    unlessGem: [mongoid, mongo_mapper]
    fallback: true
    message: "an association no longer takes `$1:`; give it a scope, such as `-> { where(open: true).distinct }`"
    severity: warning
    examples:
      - before: "has_many :tags, through: :taggings, uniq: true"

  - id: rails-4.0/association/restrict
    pattern: "dependent: :restrict"
    inside: { node: "(send nil? {:has_many :has_one} ...)" }
    unlessGem: mongoid
    replacement: "dependent: :restrict_with_exception"
    message: "write `:restrict_with_exception`, which does the same"
    examples:
      - before: "class User < ApplicationRecord; has_many :posts, dependent: :restrict; end"
        after: "class User < ApplicationRecord; has_many :posts, dependent: :restrict_with_exception; end"

  - id: rails-4.0/table-setter
    pattern: $M $V
    where: { M: ^set_(?<NAME>table_name|primary_key|inheritance_column|sequence_name|locking_column)$ }
    inherits: ActiveRecord::Base
    ownMethod: { M: false }
    replacement: self.${NAME} = $V
    message: write `self.${NAME} = $V`
    severity: warning
    examples:
      - before: "class Entry < ActiveRecord::Base; set_table_name 'posts'; end"
        after: "class Entry < ActiveRecord::Base; self.table_name = 'posts'; end"

  - id: rails-4.0/table-setter-elsewhere
    node: (send nil? ${:set_table_name :set_inheritance_column :set_sequence_name :set_locking_column} _)
    ownMethod: { 1: false }
    fallback: true
    message: "a model no longer has `$1`; assign to the setting, as in `self.table_name =`"
    severity: warning
    examples:
      - before: "included { set_table_name 'posts' }"

  - id: rails-4.0/data-attribute/new
    query: link-helper
    pattern: "$$$R.$M($$$A, $K: $V, $$$B)"
    notHas: ["data: $_", "**$_"]
    replacement: "$$$R.$M($$$A, data: { $K: $V }, $$$B)"
    message: "`$K:` has no effect any more; write `data: { $K: }`"
    severity: warning
    examples:
      - path: app/helpers/a.rb
        before: "link_to 'Delete', '/posts/1', confirm: 'Sure?', method: :delete"
        after: "link_to 'Delete', '/posts/1', data: { confirm: 'Sure?' }, method: :delete"
      - path: app/helpers/a.rb
        before: "submit_tag 'Save', disable_with: 'Saving'"
        after: "submit_tag 'Save', data: { disable_with: 'Saving' }"
      - { before: "link_to 'Accept', action: :accept, confirm: true", unchanged: true }

  - id: rails-4.0/data-attribute/join
    query: link-helper
    pattern:
      - "$$$R.$M($$$A, data: { $$$D }, $$$B, $K: $V, $$$C)"
      - "$$$R.$M($$$A, $K: $V, $$$B, data: { $$$D }, $$$C)"
    replacement: "$$$R.$M($$$A, data: { $$$D, $K: $V }, $$$B, $$$C)"
    message: "`$K:` has no effect any more; move it into `data:`"
    severity: warning
    examples:
      - path: app/helpers/a.rb
        before: "button_to 'Pay', '/pay', data: { id: 1 }, confirm: 'Sure?'"
        after: "button_to 'Pay', '/pay', data: { id: 1, confirm: 'Sure?' }"

  - id: rails-4.0/data-attribute/elsewhere
    node: |
      (call _ {:link_to :link_to_if :link_to_unless :button_to :submit_tag :button_tag :image_submit_tag :submit :button} ...
        (hash <(pair (sym ${:confirm :disable_with}) _) ...>))
    fallback: true
    message: "as an option of the element, `$1:` has no effect any more; write `data: { $1: }`"
    severity: warning
    examples:
      - before: "form.submit confirm: 'Sure?'"

  - id: rails-4.0/include-seconds
    pattern: ["$$$R.time_ago_in_words($T, true)", "$$$R.distance_of_time_in_words_to_now($T, true)"]
    replacement: "$$$R.time_ago_in_words($T, include_seconds: true)"
    message: "write `include_seconds: true`"
    examples:
      - path: app/helpers/a.rb
        before: "time_ago_in_words(Time.now, true)"
        after: "time_ago_in_words(Time.now, include_seconds: true)"

  - id: rails-4.0/include-seconds-between
    pattern: $$$R.distance_of_time_in_words($FROM, $TO, true)
    replacement: "$$$R.distance_of_time_in_words($FROM, $TO, include_seconds: true)"
    message: "write `include_seconds: true`"
    unlessGem: dotiw
    examples:
      - path: app/helpers/a.rb
        before: "distance_of_time_in_words(0, 9, true)"
        after: "distance_of_time_in_words(0, 9, include_seconds: true)"

  - id: rails-4.0/function-helper
    node: (send _ ${:link_to_function :button_to_function :link_to_remote :remote_form_for :form_remote_tag :error_messages_for} ...)
    ownMethod: { 1: false }
    unlessGem: [prototype-rails, dynamic_form]
    message: "Rails no longer has the helper `$1`"
    severity: warning
    examples:
      - before: "link_to_function 'Open', 'open()'"

  - id: rails-4.0/match-without-verb
    node: (send nil? :match {str dstr sym hash} ...)
    files: [routes.rb, "**/config/routes/**"]
    notHas: { node: "{(pair (sym :via) _) kwsplat}" }
    not: { node: "(send _ _ _ ... {lvar send})" }
    notInside: { node: "(any_block (send _ _ ... (hash <(pair (sym :via) _) ...>)) ...)" }
    message: "`match` needs `via:`; write `get` or `post`, or name the verbs"
    examples:
      - { path: config/routes.rb, before: "match 'about' => 'pages#about'" }
      - { path: config/routes.rb, before: "match 'about' => 'pages#about', via: :all", unchanged: true }

  - id: rails-4.0/multiline-anchors
    node: |
      {(send nil? :validates_format_of ... $(hash <(pair (sym {:with :without}) {(regexp (str /\A\^/) ...) (regexp ... (str /[^\\]\$\z/) _)}) ...>))
       (send nil? :validates ... (hash <(pair (sym :format) $(hash <(pair (sym {:with :without}) {(regexp (str /\A\^/) ...) (regexp ... (str /[^\\]\$\z/) _)}) ...>)) ...>))}
    notHas: "multiline: $_"
    message: 'a format with `^` or `\$` raises; write `\A` and `\z`, or add `multiline: true`'
    examples:
      - before: 'validates :code, format: { with: /^\d+$/ }'
      - { before: 'validates :code, format: { with: /\A\d+\z/ }', unchanged: true }

  - id: rails-4.0/gem/protected-attributes
    node: (send nil? ${:attr_accessible :attr_protected} ...)
    ownMethod: { 1: false }
    unlessGem: [protected_attributes, protected_attributes_continued]
    message: "`$1` has left Rails; permit the parameters in the controller"
    examples:
      - before: "attr_accessible :title"

  - id: rails-4.0/gem/observers
    node:
      - (const (const {nil? cbase} :ActiveRecord) :Observer)
      - (const (const (const {nil? cbase} :ActionController) :Caching) :Sweeper)
      - (send (send _ :active_record) :observers= _)
      - (send nil? :cache_sweeper _ ...)
    unlessGem: rails-observers
    message: observers and sweepers have left Rails; use callbacks, or add the gem `rails-observers`
    examples:
      - before: "class PostObserver < ActiveRecord::Observer; end"

  - id: rails-4.0/gem/page-caching
    node: (send nil? ${:caches_page :expire_page} _ ...)
    ownMethod: { 1: false }
    unlessGem: actionpack-page_caching
    message: "`$1` has left Rails; add the gem `actionpack-page_caching`"
    severity: warning
    examples:
      - before: "caches_page :index"

  - id: rails-4.0/gem/action-caching
    node: (send nil? ${:caches_action :expire_action} _ ...)
    ownMethod: { 1: false }
    unlessGem: actionpack-action_caching
    message: "`$1` has left Rails; add the gem `actionpack-action_caching`"
    severity: warning
    examples:
      - before: "caches_action :index"

  - id: rails-4.0/gem/session-store
    node: (send _ :session_store (sym :active_record_store) ...)
    unlessGem: activerecord-session_store
    message: this store has left Rails; add the gem `activerecord-session_store`
    examples:
      - before: "config.session_store :active_record_store"

  - id: rails-4.0/uniq-by
    pattern: $R.$M($$$A)
    where: { M: "^uniq_by(?<BANG>!?)$" }
    ownMethod: { M: false }
    replacement: $R.uniq${BANG}($$$A)
    message: write `uniq${BANG}` for `$M`
    examples:
      - { before: "[1, 3].uniq_by(&:odd?)", after: "[1, 3].uniq(&:odd?)" }

  - id: rails-4.0/assert-presence
    pattern: $M($VALUE, $$$MESSAGE)
    where: { M: ^assert_(?<STATE>blank|present)$ }
    ownMethod: { M: false }
    replacement: assert($VALUE.${STATE}?, $$$MESSAGE)
    message: write `assert $VALUE.${STATE}?`
    examples:
      - { path: test/a_test.rb, before: "assert_present text", after: "assert text.present?" }

  - id: rails-4.0/in-time-zone
    pattern: $$$R.to_time_in_current_zone
    ownMethod: { to_time_in_current_zone: false }
    replacement: $$$R.in_time_zone
    message: write `in_time_zone`
    examples:
      - { before: "Date.today.to_time_in_current_zone", after: "Date.today.in_time_zone" }

  - id: rails-4.0/time-constructor
    pattern: $T.$M($$$A)
    where: { T: ^(::)?Time$, M: ^(?<ZONE>utc|local)_time$ }
    means: { T: Time }
    replacement: $T.${ZONE}($$$A)
    message: write `Time.${ZONE}`
    examples:
      - { before: "Time.utc_time(2000, 1)", after: "Time.utc(2000, 1)" }

  - id: rails-4.0/constant/dispatch
    query: reference
    pattern: [ActionController::$C, "::ActionController::$C"]
    where: { C: ^(Abstract)?(?<NAME>Request|Response|Routing|Integration|IntegrationTest)$ }
    replacement: ActionDispatch::${NAME}
    message: write `ActionDispatch::${NAME}`
    examples:
      - { before: "ActionController::IntegrationTest", after: "ActionDispatch::IntegrationTest" }

  - id: rails-4.0/constant/record-identifier
    query: reference
    pattern: [ActionController::RecordIdentifier, "::ActionController::RecordIdentifier"]
    replacement: ActionView::RecordIdentifier
    examples:
      - { before: "extend ActionController::RecordIdentifier", after: "extend ActionView::RecordIdentifier" }

  - id: rails-4.0/constant/fixture-set
    query: reference
    ownConstant: { ActiveRecord::Fixtures: false }
    pattern: $A::Fixtures
    means: { A: ActiveRecord }
    replacement: $A::FixtureSet
    examples:
      - { before: "ActiveRecord::Fixtures.identify(:ada)", after: "ActiveRecord::FixtureSet.identify(:ada)" }

  - id: rails-4.0/constant/logger
    query: reference
    ownConstant: { ActiveSupport::BufferedLogger: false }
    pattern: $A::BufferedLogger
    means: { A: ActiveSupport }
    replacement: $A::Logger
    examples:
      - { before: "ActiveSupport::BufferedLogger.new($stdout)", after: "ActiveSupport::Logger.new($stdout)" }
      - { before: "class ActiveSupport::BufferedLogger; def tag = nil; end", unchanged: true }

  - id: rails-4.0/constant/rails
    pattern: $C
    where: { C: ^RAILS_(?<NAME>ENV|CACHE)$ }
    is: { C: const }
    not: { node: "^defined?" }
    notInside: { node: "(if `(defined? (const _ /\\ARAILS_/)) ...)" }
    ownConstant: { C: false }
    replacement: Rails.${NAME|downcase}
    examples:
      - { before: "RAILS_CACHE.read('a')", after: "Rails.cache.read('a')" }

  - id: rails-4.0/constant/removed
    node:
      - $(const (const {nil? cbase} :ActiveSupport) {:BasicObject :Memoizable})
      - $(const (const (const {nil? cbase} :ActiveSupport) :JSON) :Variable)
      - $(const (const {nil? cbase} :ActiveRecord) {:TestCase :IdentityMap})
      - $(const (const {nil? cbase} :ActionDispatch) :BestStandardsSupport)
      - $(const (const {nil? cbase} :Rails) :Plugin)
      - $(const (const {nil? cbase} :ActionController) :PerformanceTest)
      - $(const (const _ :Parameters) :NEVER_UNPERMITTED_PARAMS)
      - $(const (const (const _ :JSON) :Encoding) :CircularReferenceError)
      - $(const (const (const _ :Helpers) :ClassMethods) :MissingHelperError)
      - "[$(const nil? {:RAILS_ROOT :RAILS_DEFAULT_LOGGER}) !^defined?]"
    ownConstant: { 1: false }
    message: "Rails no longer has `$1`"
    severity: warning
    examples:
      - before: "class Proxy < ActiveSupport::BasicObject; end"

  - id: rails-4.0/setting/obsolete
    node:
      - (send {(send _ :config) (lvar :config)} :whiny_nils= _)
      - (send (send _ :active_record) {:auto_explain_threshold_in_seconds= :identity_map= :disable_implicit_join_references=} _)
      - (send (send _ :action_dispatch) :best_standards_support= _)
    replacement: ""
    message: this setting is gone; remove it
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.eager_load = false; config.active_record.identity_map = false"
        after: "config.eager_load = false"

  - id: rails-4.0/setting/removed
    node:
      - (send {(send _ :config) (lvar :config)} $:threadsafe!)
      - (send (send _ :active_record) ${:whitelist_attributes= :mass_assignment_sanitizer=} _)
      - (send (send _ :assets) $:compress= _)
      - (send _ $:page_cache_extension= _)
    unlessGem: [protected_attributes, protected_attributes_continued]
    message: "the setting `$1` is gone; `eager_load` stands for `threadsafe!`, `assets.js_compressor` for `compress`, and `default_static_extension` for `page_cache_extension`"
    severity: warning
    examples:
      - before: "config.threadsafe!"
      - before: "config.assets.compress = true"

  - id: rails-4.1/number-as-duration
    pattern: $N.$M($$$A)
    where: { M: ^(ago|until|since|from_now)$ }
    is: { N: "{int float}" }
    replacement: $N.seconds.$M($$$A)
    message: a number no longer has `$M`; write `$N.seconds.$M`
    examples:
      - { before: "5.ago", after: "5.seconds.ago" }

  - id: rails-4.1/require-json
    pattern: require "active_support/core_ext/object/to_json"
    replacement: require "active_support/core_ext/object/json"
    examples:
      - before: "require 'active_support/core_ext/object/to_json'"
        after: "require 'active_support/core_ext/object/json'"

  - id: rails-4.1/partial-updates
    node: (send {self const (send _ :active_record)} ${:partial_updates :partial_updates= :partial_updates?} ...)
    message: "Rails 4.1 to 6.1 have no `$1`; the setting is `partial_writes`"
    examples:
      - before: "self.partial_updates = false"

  - id: rails-4.1/local-constant-names
    pattern: $$$R.local_constant_names
    ownMethod: { local_constant_names: false }
    replacement: $$$R.constants(false).map(&:to_s)
    examples:
      - { before: "Post.local_constant_names", after: "Post.constants(false).map(&:to_s)" }

  - id: rails-4.1/in-list
    pattern: $R.in?($A, $B, $$$C)
    is: { A: "!splat", B: "!{block_pass hash}" }
    ownMethod: { in?: false }
    replacement: $R.in?([$A, $B, $$$C])
    message: "`in?` takes one list"
    examples:
      - { before: "text.in?('a', 'b')", after: "text.in?(['a', 'b'])" }

  - id: rails-4.1/pending
    pattern: pending($$$)
    inherits: [ActiveSupport::TestCase, ActionController::TestCase, ActionDispatch::IntegrationTest]
    ownMethod: { pending: false }
    message: a test no longer has `pending`; write `skip`
    severity: warning
    examples:
      - before: "class PostTest < ActiveSupport::TestCase; def test_new = pending('later'); end"

  - id: rails-4.1/hash-diff
    node: (send {hash (send _ {:attributes :to_h :to_hash}) (send nil? :hash) (lvar :hash)} :diff _)
    ownMethod: { diff: false }
    message: a hash no longer has `diff`; compare with `==`, or subtract one `to_a` from the other
    severity: warning
    examples:
      - before: "post.attributes.diff(saved)"

  - id: rails-4.1/mutated-relation
    node: |
      (send (send _ {:where :order :joins :includes :limit} _ ...)
        ${:compact! :flatten! :map! :collect! :reject! :reverse! :shuffle! :sort! :sort_by! :delete_if :keep_if :pop :shift} ...)
    message: a relation no longer has `$1`; call `to_a` first
    severity: warning
    examples:
      - before: "Post.where(open: true).sort_by!(&:title)"

  - id: rails-4.1/return-in-callback
    node: return
    inside:
      {
        node: "(any_block (send nil? /\\A(before|after|around)_(validation|save|create|update|destroy|commit|action|filter)\\z/ ...) ...)",
      }
    notInside: { node: "{any_def (any_block (send nil? :lambda) ...)}" }
    message: the block of a callback cannot `return`; write `next`
    severity: warning
    examples:
      - before: "before_save { return if draft? }"

  - id: rails-4.1/connection-name
    node: (send _ :establish_connection {(str /\A\w+\z/) (send (const _ :Rails) :env)})
    message: a string is now read as a URL; name a configuration by a symbol
    examples:
      - before: "establish_connection 'reports'"

  - id: rails-4.1/validator-setup
    pattern: def setup($_) $$$ end
    inherits: [ActiveModel::Validator, ActiveModel::EachValidator]
    message: Rails no longer calls `setup`; do this in `initialize`, with `options[:class]`
    severity: warning
    examples:
      - before: "class Odd < ActiveModel::Validator; def setup(model) = model.attr_accessor(:odd); end"

  - id: rails-4.1/require
    node: |
      (send nil? :require
        (str /\Aactive_support\/(buffered_logger|basic_object|memoizable|core_ext\/(array\/(uniq_by|random_access)|hash\/(diff|deep_dup)|logger|proc|exception|string\/(encoding|interpolation)|big_decimal\/yaml_conversions|class\/delegating_attributes|thread|struct|time\/marshal|module\/(qualified_const|reachable)|kernel\/(debugger|agnostics)))\z/))
    message: Rails has dropped this file; remove the `require`, and what uses it
    severity: warning
    examples:
      - before: "require 'active_support/core_ext/hash/diff'"

  - id: rails-4.1/removed-method
    node:
      - |
        (call _ ${:default_scopes? :transaction_joinable= :increment_open_transactions :decrement_open_transactions
                  :outside_transaction? :columns_for_remove :quoted_locking_column :time_with_datetime_fallback :encoding_aware?
                  :encode_big_decimal_as_string :encode_big_decimal_as_string= :find_table_name :type_cast_code} ...)
      - (send (const _ :Migrator) $:proper_table_name ...)
      - (send (const _ :DateTime) $:local_offset)
      - (send (send _ :railties) $:engines)
      - (send (const (const _ :ActiveSupport) :JSON) $:decode _ _)
      - (send (const (const _ :ActionController) :Base) $:asset_path= _)
    ownMethod: { 1: false }
    message: "Rails no longer has `$1`, or not with these arguments"
    severity: warning
    examples:
      - before: "ActiveRecord::Migrator.proper_table_name(:posts)"
      - before: "Rails.application.railties.engines"

  - id: rails-4.2/path-parameters
    pattern: $$$R.symbolized_path_parameters
    replacement: $$$R.path_parameters
    examples:
      - path: app/controllers/a.rb
        before: "render json: request.symbolized_path_parameters"
        after: "render json: request.path_parameters"

  - id: rails-4.2/restore-attribute
    pattern: $$$R.$M
    where:
      M: '^reset_(?<NAME>(?!(sessions?|column_information|counters|(pk_)?sequence|password|\w*token|\w*cache|all|\w+s)!)\w+)!$'
    is: { R: "{nil? self lvar ivar (send nil? _)}" }
    ownMethod: { M: false }
    message: "if `${NAME}` is an attribute of a model, `$M` is gone; write `restore_${NAME}!`"
    severity: warning
    examples:
      - before: "post.reset_title!"

  - id: rails-4.2/clear-changes
    pattern: $$$R.reset_changes
    ownMethod: { reset_changes: false }
    replacement: $$$R.clear_changes_information
    examples:
      - { before: "post.reset_changes", after: "post.clear_changes_information" }

  - id: rails-4.2/class-attribute
    node: (send _ :superclass_delegating_accessor ...)
    ownMethod: { superclass_delegating_accessor: false }
    message: "`superclass_delegating_accessor` is gone; write `class_attribute`"
    examples:
      - before: "superclass_delegating_accessor :style"

  - id: rails-4.2/record-for-id
    pattern: $CALL
    is: { CALL: "(send (const _ !{:Encoding :File :Dir}) {:find :exists?} {lvar ivar (send nil? _)})" }
    where: { CALL: '^[A-Z](\w+)\.(find|exists\?)[( ](@|current_)?[a-z]\1\)?$' }
    message: a finder no longer takes a record; if this is one, pass its `id`
    severity: warning
    examples:
      - before: "Post.find(@post)"
      - { before: "Post.find(post_id)", unchanged: true }

  - id: rails-4.2/string-keys
    node: (send _ $/_(path|url)\z/ ... (hash <(pair (str {"controller" "action"}) _) ...>))
    ownMethod: { 1: false }
    message: "`$1` takes `controller:` and `action:` only as symbols"
    severity: warning
    examples:
      - before: "root_path('controller' => 'posts')"

  - id: rails-4.2/path-in-mailer
    node: (send nil? $/[a-z]_path\z/ ...)
    files: ["**/app/views/*_mailer/**", "**/app/mailers/**"]
    not:
      {
        node: "(send _ /\\A(asset|image|font|audio|video|javascript|stylesheet|template|view|append_view|prepend_view)_path\\z/ ...)",
      }
    ownMethod: { 1: false }
    message: a mailer no longer has `$1`; use the helper that ends in `_url`
    severity: warning
    examples:
      - { path: app/mailers/a.rb, before: "@link = post_path(post)" }

  - id: rails-4.2/silence
    node:
      - (send {nil? (const _ :Kernel)} ${:silence_stream :silence_stderr :quietly} ...)
      - (send {nil? (const _ :Kernel)} $:capture (sym {:stdout :stderr}))
    ownMethod: { 1: false }
    notInside: { node: "`(const (const _ :Testing) :Stream)" }
    notInherits: Rails::Generators::TestCase
    message: "`Kernel` no longer has `$1`; a test can include `ActiveSupport::Testing::Stream`, or use `capture_io`"
    severity: warning
    examples:
      - before: "silence_stream(STDOUT) { run }"

  - id: rails-4.2/removed-method
    node:
      - |
        (call _ ${:serialized_attributes :sanitize_sql_hash_for_conditions :symbolized_base_class :symbolized_sti_name
                  :cache_attributes :cached_attributes :source_macro :deep_munge :parent_prefixes :prepend!} ...)
      - (send {(const (const _ :Cache) :Store) (const (const _ :ActiveSupport) :Cache)} ${:instrument :instrument=} ...)
      - (send (send _ :named_routes) $:helpers)
      - (send _ {:t :translate} _ (hash <(pair (sym $:rescue_format) _) ...>))
    ownMethod: { 1: false }
    message: "Rails no longer has `$1`"
    severity: warning
    examples:
      - before: "Post.serialized_attributes"

  - id: rails-4.2/assert-tag
    node: (send nil? ${:assert_tag :assert_no_tag :find_tag :find_all_tag} ...)
    query: in-test-file
    ownMethod: { 1: false }
    message: "`$1` is gone; use `assert_select`"
    examples:
      - { path: test/a_test.rb, before: "assert_tag tag: 'h1'" }

  - id: rails-4.2/route-target
    node: (send nil? {:get :post :put :patch :delete :match :root} ... (hash <(pair (sym :to) {sym (str /\A[^#]+\z/)}) ...>))
    files: [routes.rb, "**/config/routes/**"]
    message: "`to:` needs `controller#action`; for one of the two, write `controller:` or `action:`"
    severity: warning
    examples:
      - { path: config/routes.rb, before: "get 'posts', to: :index" }
      - { path: config/routes.rb, before: "get 'posts', to: 'posts#index'", unchanged: true }

  - id: rails-4.2/only-path
    node: (send _ $/_path\z/ ... (hash <(pair (sym :only_path) boolean) ...>))
    ownMethod: { 1: false }
    message: "`$1` always gives a path, so drop `only_path:`; for a whole address, use the helper that ends in `_url`"
    severity: warning
    examples:
      - before: "post_path(post, only_path: false)"

  - id: rails-4.2/gem/responders
    node:
      - (send nil? $:respond_with ...)
      - "[(send nil? $:respond_to sym+ hash ?) {^class [^begin ^^class]}]"
    ownMethod: { 1: false }
    ignore: [test, spec]
    unlessGem: responders
    message: "`$1` has left Rails; add the gem `responders`"
    severity: warning
    examples:
      - before: "class PostsController < ApplicationController; respond_to :json; def show = respond_with(post); end"
