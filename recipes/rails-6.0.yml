# yaml-language-server: $schema=../rules.schema.json
description: "`rails-5.2`, and what Rails 6.0 removed or deprecated"
include:
  # Rails 6.0 takes a function of a column again.
  - { from: rails-5.2, except: [rails-5.2/raw-sql-function] }
  - { from: rails, only: [rails-6.0] }
severities:
  rails-5.2/response: error
  rails-6.0/module-parent: warning
  rails-6.0/parameter-filter: warning
rules:
  - id: rails-6.0/force-ssl
    node: (send nil? :force_ssl ...)
    files: "**/controllers/**"
    ownMethod: { force_ssl: false }
    message: a controller no longer has `force_ssl`; set `config.force_ssl`
    severity: warning
    examples:
      - { path: app/controllers/a.rb, before: "force_ssl only: :create" }

  - id: rails-6.0/logger-silence
    pattern: [LoggerSilence, "::LoggerSilence"]
    ownConstant: { LoggerSilence: false }
    not: { node: "^defined?" }
    notInside: [module ActiveSupport; $$$; end, { node: "(if `(defined? (const _ :LoggerSilence)) ...)" }]
    replacement: ActiveSupport::LoggerSilence
    severity: warning
    examples:
      - before: "class Log < Logger; include LoggerSilence; end"
        after: "class Log < Logger; include ActiveSupport::LoggerSilence; end"

  - id: rails-6.0/require/native
    node: |
      (send nil? :require
        (str /\Aactive_support\/core_ext\/(array\/prepend_and_append|hash\/compact|hash\/transform_values|numeric\/inquiry|object\/itself)\z/))
    replacement: ""
    message: Ruby has these methods itself, and the file is gone; remove the `require`
    severity: warning
    examples:
      - { before: "require 'active_support/core_ext/hash/compact'; {}.compact", after: "{}.compact" }

  - id: rails-6.0/require/compare-range
    pattern: require "active_support/core_ext/range/include_range"
    replacement: require "active_support/core_ext/range/compare_range"
    severity: warning
    examples:
      - before: "require 'active_support/core_ext/range/include_range'"
        after: "require 'active_support/core_ext/range/compare_range'"

  - id: rails-6.0/result-to-a
    pattern: $R.to_hash
    is: { R: "(call _ {:select_all :exec_query} _ ...)" }
    replacement: $R.to_a
    message: a result no longer has `to_hash`; write `to_a`
    severity: warning
    examples:
      - before: "Post.connection.select_all('SELECT 1').to_hash"
        after: "Post.connection.select_all('SELECT 1').to_a"

  - id: rails-6.0/media-type
    pattern: $R.content_type
    is: { R: "{(send nil? :response) (ivar :@response)}" }
    not:
      node: |
        !{[^(send nil? :expect _) ^^(send _ _ (send nil? {:eq :eql} (str /\A[\w.+-]+\/[\w.+-]+\z/)))]
          ^(send nil? :assert_equal (str /\A[\w.+-]+\/[\w.+-]+\z/) ...)
          ^(send _ :== (str /\A[\w.+-]+\/[\w.+-]+\z/))}
    query: in-test-file
    notInside: { query: own-response }
    replacement: $R.media_type
    message: "`content_type` now includes any charset; write `media_type`"
    severity: warning
    examples:
      - path: test/a_test.rb
        before: "get :index; assert_equal 'text/plain', response.content_type"
        after: "get :index; assert_equal 'text/plain', response.media_type"
      - {
          path: test/a_test.rb,
          before: "assert_equal 'text/csv; charset=utf-8', response.content_type",
          unchanged: true,
        }

  - id: rails-6.0/where-not
    node: (send (send _ :where) :not (hash pair pair ...))
    message: "from Rails 6.1 on this leaves out the rows that meet all the conditions, and no longer any; for the old meaning, chain a `where.not` for each"
    severity: warning
    examples:
      - before: "Post.where.not(title: 'a', open: true)"

  - id: rails-6.0/negative-limit
    node: (call !nil? ${:first :last} (int negative?))
    message: "`$1` no longer takes a negative number; slice with a range"
    severity: warning
    examples:
      - before: "title.first(-1)"

  - id: rails-6.0/render-file
    node: (send _ {:render :render_to_string} (hash <(pair (sym :file) {(str /\A(?!\/|public\/)/) (dstr (str /\A(?!\/|public\/)/) ...)}) ...>))
    message: "`file:` sends a file by its whole path, as it is; for a view, write `template:`"
    severity: warning
    examples:
      - before: "render file: 'posts/show'"

  - id: rails-6.0/view-without-context
    node: (send (const (const {nil? cbase} :ActionView) :Base) :new _ ? _ ?)
    not: { node: "(send _ _ <splat ...>)" }
    message: a view needs a lookup context, assignments and a controller; `ApplicationController.render` and `.helpers` need none
    severity: warning
    examples:
      - before: "ActionView::Base.new.render(inline: text)"

  - id: rails-6.0/config-for-keys
    node: (send (send _ :config_for ...) {:[] :fetch :dig} str ...)
    message: the keys of `config_for` are symbols
    severity: warning
    examples:
      - before: "Rails.application.config_for(:mail)['host']"

  - id: rails-6.0/combine-options
    node: (call _ {:variant :representation :preview} ... (hash <(pair (sym :combine_options) _) ...>))
    message: "a variant no longer takes `combine_options:`; give it those options directly"
    severity: warning
    examples:
      - before: "avatar.variant(combine_options: { resize: '9x9' })"

  - id: rails-6.0/multibyte
    node:
      - (send (const (const _ :Multibyte) {:Unicode :Chars}) ${:downcase :upcase :swapcase :normalize :pack_graphemes :unpack_graphemes :consumes? :default_normalization_form :default_normalization_form=} ...)
      - (send (send _ :mb_chars) $:normalize ...)
    message: "this `$1` is gone; a string has `unicode_normalize`, `grapheme_clusters` and the changes of case itself"
    severity: warning
    examples:
      - before: "title.mb_chars.normalize(:kd)"

  - id: rails-6.0/removed-constant
    node:
      - $(const (const {nil? cbase} :ActiveStorage) :Downloading)
      - $(const {(const {nil? cbase} :ActionMailer) (const (const _ :ActionMailer) :Parameterized)} :DeliveryJob)
    ownConstant: { 1: false }
    message: "`$1` is gone; `Blob#open` stands for `Downloading`, and `ActionMailer::MailDeliveryJob` for `DeliveryJob`"
    severity: warning
    examples:
      - before: "have_enqueued_job(ActionMailer::DeliveryJob)"

  - id: rails-6.0/mailer-receive
    pattern: $M.receive($_)
    where: { M: Mailer$ }
    is: { M: const }
    message: a mailer no longer receives mail; use Action Mailbox
    severity: warning
    examples:
      - before: "UserMailer.receive(STDIN.read)"

  - id: rails-6.0/require-dependency
    node: (send nil? :require_dependency _)
    message: Zeitwerk needs no `require_dependency`; remove it if the file defines the constant of its path
    severity: warning
    examples:
      - before: "require_dependency 'billing/invoice'"

  - id: rails-6.0/template-handler
    node: (send _ :register_template_handler ... (block (send nil? {:lambda :proc}) (args arg) _))
    message: a handler now takes two arguments, the template and its source
    severity: warning
    examples:
      - before: "ActionView::Template.register_template_handler(:md, ->(template) { template.source })"

  - id: rails-6.0/removed-method
    node:
      - |
        (call _ ${:column_name_length :columns_per_table :indexes_per_table :columns_per_multicolumn_index :sql_query_length
                  :joins_per_query :supports_multi_insert? :supports_foreign_keys_in_create? :supports_ranges?
                  :escape_whitelist :escape_whitelist= :find_all_anywhere} ...)
      - (call (send _ :lookup_context) ${:rendered_format :rendered_format= :find_file :with_fallbacks} ...)
      - (call _ $:assume_migrated_upto_version _ _)
    ownMethod: { 1: false }
    message: "Rails no longer has `$1`, or not with these arguments"
    severity: warning
    examples:
      - before: "connection.supports_multi_insert?"

  - id: rails-6.0/setting/obsolete
    node:
      - (send _ :represent_boolean_as_integer= true)
      - (send _ :finalize_compiled_template_methods= _)
    replacement: ""
    message: this is how Rails always works now; remove the setting
    severity: warning
    examples:
      - path: config/application.rb
        before: "config.eager_load = false; config.active_record.sqlite3.represent_boolean_as_integer = true"
        after: "config.eager_load = false"

  - id: rails-6.0/setting/removed
    node: "{(send _ $:represent_boolean_as_integer= !true) (send (send _ :active_storage) $:queue= _)}"
    message: "the setting `$1` is gone; SQLite stores booleans as 1 and 0, and Active Storage has `queues.analysis` and `queues.purge`"
    severity: warning
    examples:
      - before: "config.active_storage.queue = :low"
