# yaml-language-server: $schema=../rules.schema.json
description: "`rails-6.0`, and what Rails 6.1 removed or deprecated"
include: [rails-6.0]
severities:
  rails-4.0/update: error
  rails-4.0/update-self: error
  rails-4.0/update-bang: error
  rails-6.0/module-parent: error
  rails-6.0/parameter-filter: error
  rails-6.0/force-ssl: error
  rails-6.0/logger-silence: error
  rails-6.0/require: error
  rails-6.0/result-to-a: error
  rails-6.0/combine-options: error
  rails-6.0/view-without-context: error
queries:
  # `errors` is a common name, so it must be none that the project defines.
  errors:
    is: { E: (call _ :errors) }
    ownMethod: { E: false }

  # A gem's object may have `errors` that are a hash.
  errors-of-model:
    is: { E: "(send {nil? self (lvar :record)} :errors)" }
    ownMethod: { E: false }
    inherits:
      [
        ActiveRecord::Base,
        ActiveModel::Model,
        ActiveModel::Validations,
        ActiveModel::Validator,
        ActiveModel::EachValidator,
      ]
rules:
  - id: rails-6.1/errors/add
    query: errors
    pattern: ["$E[$KEY] << $MESSAGE", "$E.messages[$KEY] << $MESSAGE", "$E[$KEY].push($MESSAGE)"]
    is: { MESSAGE: "!splat" }
    not: { node: "^(send %0 ...)" }
    replacement: $E.add($KEY, $MESSAGE)
    message: this no longer adds an error; write `errors.add($KEY, $MESSAGE)`
    severity: warning
    examples:
      - before: "post.errors[:base] << 'is odd'; post.errors.first.message"
        after: "post.errors.add(:base, 'is odd'); post.errors.first.message"
      - { before: "class Import; attr_reader :errors; def check = errors[:row] << 'is odd'; end", unchanged: true }

  - id: rails-6.1/errors/clear
    query: errors
    pattern: ["$E[$KEY].clear", "$E.messages[$KEY].clear", "$E.messages.delete($KEY)"]
    replacement: $E.delete($KEY)
    message: this no longer removes an error; write `errors.delete($KEY)`
    severity: warning
    examples:
      - before: "post.errors.add(:title); post.errors[:title].clear; raise if post.errors.any?"
        after: "post.errors.add(:title); post.errors.delete(:title); raise if post.errors.any?"

  - id: rails-6.1/errors/keys
    query: errors-of-model
    pattern: $E.keys
    replacement: $E.attribute_names
    message: write `errors.attribute_names`
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; def faulty = errors.keys; end"
        after: "class Post < ApplicationRecord; def faulty = errors.attribute_names; end"

  - id: rails-6.1/errors/values
    query: errors-of-model
    pattern: $E.values
    replacement: $E.to_hash.values
    message: write `errors.to_hash.values`
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; def faults = errors.values; end"
        after: "class Post < ApplicationRecord; def faults = errors.to_hash.values; end"

  - id: rails-6.1/errors-as-hash
    query: errors
    pattern: ["$E.$M($$$)", "$E[$_] << $_", "$E.messages[$_] = $_", "$E[$_].concat($_)"]
    where: { M: ^(keys|values|to_h|to_xml|slice!)$ }
    fallback: true
    message: the errors of a model are no longer a hash; if these are such, use `attribute_names`, `to_hash`, `add` or `delete`
    severity: warning
    examples:
      - before: "post.errors.keys"
      - before: "post.errors.messages[:title] = ['is odd']"

  - id: rails-6.1/errors-as-pairs
    query: errors
    pattern: $E.$M { |$_, $_| $$$ }
    where: { M: ^(each|map|collect|flat_map|select|reject|any\?|detect|find)$ }
    message: the errors of a model are now objects; if these are such, take one parameter and ask it for `attribute` and `message`
    severity: warning
    examples:
      - before: "post.errors.each { |name, message| log name, message }"

  - id: rails-6.1/connection-config
    pattern: $R.connection_config
    is: { R: const }
    descends: { R: ActiveRecord::Base }
    ownMethod: { connection_config: false }
    replacement: $R.connection_db_config.configuration_hash
    severity: warning
    examples:
      - before: "ActiveRecord::Base.connection_config[:adapter]"
        after: "ActiveRecord::Base.connection_db_config.configuration_hash[:adapter]"

  - id: rails-6.1/connection-config-elsewhere
    node: (call {const (send self :class)} :connection_config)
    ownMethod: { connection_config: false }
    fallback: true
    message: a model no longer has `connection_config`; write `connection_db_config.configuration_hash`
    severity: warning
    examples:
      - before: "self.class.connection_config"

  - id: rails-6.1/configurations
    node: (send (send (const _ {:Base :ApplicationRecord}) :configurations) ${:[] :[]= :fetch :dig :each :first :values :keys :to_h :default_hash} ...)
    message: "the configurations are no longer a hash, and have no `$1`; use `configs_for(env_name:)`"
    severity: warning
    examples:
      - before: "ActiveRecord::Base.configurations[Rails.env]"

  - id: rails-6.1/spec-name
    pattern: "spec_name: $V"
    not: { node: "!^^(call _ :configs_for ...)" }
    replacement: "name: $V"
    severity: warning
    examples:
      - before: "Post.configurations.configs_for(env_name: 'test', spec_name: 'primary')"
        after: "Post.configurations.configs_for(env_name: 'test', name: 'primary')"

  - id: rails-6.1/arel-attribute
    pattern: $$$R.arel_attribute($NAME)
    ownMethod: { arel_attribute: false }
    replacement: $$$R.arel_table[$NAME]
    severity: warning
    examples:
      - { before: "Post.arel_attribute(:title)", after: "Post.arel_table[:title]" }

  - id: rails-6.1/create-and-upload
    pattern: $R.create_after_upload!($$$A)
    ownMethod: { create_after_upload!: false }
    replacement: $R.create_and_upload!($$$A)
    message: write `create_and_upload!`
    severity: warning
    examples:
      - before: "ActiveStorage::Blob.create_after_upload!(io: StringIO.new(text), filename: 'a')"
        after: "ActiveStorage::Blob.create_and_upload!(io: StringIO.new(text), filename: 'a')"

  - id: rails-6.1/blob-method
    node: (call !nil? ${:service_url :build_after_upload :create_after_upload} ...)
    ownMethod: { 1: false }
    message: "Active Storage no longer has `$1`; `url` stands for `service_url`, and `create_and_upload!` for the others"
    severity: warning
    examples:
      - before: "user.avatar.service_url"

  - id: rails-6.1/uri-parser
    pattern: $U.parser
    where: { U: ^(::)?URI$ }
    means: { U: URI }
    replacement: $U::DEFAULT_PARSER
    severity: warning
    examples:
      - { before: "URI.parser.parse('/a')", after: "URI::DEFAULT_PARSER.parse('/a')" }

  - id: rails-6.1/reorder-nil
    node: (call (call _ :reorder {nil (str "")}) ${:first :first!})
    message: "`$1` now orders by the primary key here too; for any row, write `take`"
    severity: warning
    examples:
      - before: "Post.reorder(nil).first"

  - id: rails-6.1/leaving-transaction
    node: "{return break (send nil? :throw ...)}"
    inside:
      node: (any_block (call _ {:transaction :with_lock} ...) ...)
    not:
      - node: "[break !^{(any_block (call _ {:transaction :with_lock} ...) ...)} !^^(any_block (call _ {:transaction :with_lock} ...) ...) !^^^(any_block (call _ {:transaction :with_lock} ...) ...)]"
    message: in Rails 7.0 and 7.1 this rolls the transaction back; to commit, write `next`
    severity: warning
    examples:
      - before: "def close = transaction { save!; return true }"

  - id: rails-6.1/time-range
    pattern: ($RANGE).include?($T)
    is: { RANGE: "(range <(send _ {:ago :from_now :now :current :beginning_of_day :end_of_day} ...) ...>)" }
    notHas: { node: "(send _ {:to_date :today :to_i :year})" }
    message: a range of times cannot be walked; write `cover?`
    severity: warning
    examples:
      - before: "(1.day.ago..Time.current).include?(at)"

  - id: rails-6.1/template-with-dots
    node: |
      (send _ {:render :render_to_string}
        {(str /\.(html|json|js|xml|text|erb|haml|slim|jbuilder|builder)\z/)
         (hash <(pair (sym {:template :partial :action :layout}) (str /\.(html|json|js|xml|text|erb|haml|slim|jbuilder|builder)\z/)) ...>)} ...)
    not: { node: "(send [!nil? !(const _ /Controller\\z/)] ...)" }
    ownMethod: { render: false }
    message: "the name of a view no longer has extensions; drop them, and add `formats:` if the format is another"
    severity: warning
    examples:
      - before: "render partial: 'posts/post.html.erb'"

  - id: rails-6.1/fixture-file
    node: (send nil? :fixture_file_upload (str /\A\/?files\//) ...)
    message: the path is now from `file_fixture_path`; drop `files/`
    severity: warning
    examples:
      - before: "fixture_file_upload('files/logo.png', 'image/png')"

  - id: rails-6.1/halted-callback-hook
    node: (def :halted_callback_hook (args arg) _)
    message: Rails now passes the name of the callback too; add a second parameter
    examples:
      - before: "def halted_callback_hook(filter) = log(filter)"

  - id: rails-6.1/system-test-host
    pattern: host!($_)
    inherits: [ActionDispatch::SystemTestCase, ApplicationSystemTestCase]
    ownMethod: { host!: false }
    message: a system test no longer has `host!`; set `Capybara.app_host`
    severity: warning
    examples:
      - before: "class PostsTest < ApplicationSystemTestCase; setup { host! 'http://blog.test' }; end"

  - id: rails-6.1/connected-to-database
    node: (call _ :connected_to (hash <(pair (sym :database) _) ...>))
    message: "`connected_to` no longer takes `database:`; name a `role:` or a `shard:` of `connects_to`"
    severity: warning
    examples:
      - before: "ActiveRecord::Base.connected_to(database: :replica) { Post.count }"

  - id: rails-6.1/missing-translations
    pattern: $C.action_view.raise_on_missing_translations = $V
    replacement: $C.i18n.raise_on_missing_translations = $V
    message: the setting has moved to `config.i18n`, and holds for controllers too
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.action_view.raise_on_missing_translations = true"
        after: "config.i18n.raise_on_missing_translations = true"

  - id: rails-6.1/sha1-digests
    pattern: $C.active_support.use_sha1_digests = true
    replacement: $C.active_support.hash_digest_class = ::Digest::SHA1
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.active_support.use_sha1_digests = true"
        after: "config.active_support.hash_digest_class = ::Digest::SHA1"

  - id: rails-6.1/setting/removed
    node: |
      (send _ ${:allow_unsafe_raw_sql= :return_only_media_type_on_content_type= :hosts_response_app=
                :return_false_on_aborted_enqueue= :use_sha1_digests=} _)
    fallback: true
    message: "the setting `$1` is gone; remove it once the application works without it"
    severity: warning
    examples:
      - before: "config.active_job.return_false_on_aborted_enqueue = true"

  - id: rails-6.1/removed-method
    node:
      - (call _ ${:in_clause_length :allowed_index_name_length :connection_handlers :allow_unsafe_raw_sql})
      - (call {(send _ {:db_config :connection_db_config}) (lvar :db_config)} ${:config :spec_name})
      - (send (send _ :connection) $:type_cast _ _)
      - (send (send _ :action_mailbox) $:mailgun_api_key)
      - (send (const _ :DatabaseTasks) ${:current_config :current_config= :schema_file :dump_filename :spec :schema_file_type} ...)
      - (call (call _ {:select_all :exec_query} _ ...) ${:map! :collect!} ...)
    ownMethod: { 1: false }
    message: "Rails no longer has `$1`, or not with these arguments"
    severity: warning
    examples:
      - before: "connection.in_clause_length"

  - id: rails-6.1/structure-task
    node: (send (const (const _ :Rake) :Task) :[] (str $/\Adb:(structure:(dump|load)|test:load_structure)\z/))
    message: "the task `$1` is gone; those of `db:schema` follow `schema_format`"
    severity: warning
    examples:
      - before: "Rake::Task['db:structure:dump'].invoke"
