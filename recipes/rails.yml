# yaml-language-server: $schema=../rules.schema.json
# An id starts with the first Rails that has the new name. For an application on Rails 6: --except rails-7.0
description: The plain renames of Rails 4 to 7
include: [shared/places.yml]
queries:
  # `head` and `render plain:` would undo what it sets.
  sets-response:
    node: "`(send {self (send nil? :response)} {:status= :content_type=} _)"
rules:
  - id: rails-4.0/filter-to-action
    pattern: $$$R.$M($$$A)
    where: { M: "^(?<KIND>(skip_|prepend_|append_)?(before|after|around))_filter$" }
    is: { R: "{nil? self lvar const (send self :class)}" }
    ownMethod: { M: false }
    replacement: $$$R.${KIND}_action($$$A)
    message: write `${KIND}_action` for `$M`
    examples:
      - before: "class PostsController < ApplicationController; before_filter :authorize, :only => :edit; end"
        after: "class PostsController < ApplicationController; before_action :authorize, :only => :edit; end"
      - before: "PostsController.prepend_around_filter(:track)"
        after: "PostsController.prepend_around_action(:track)"
      - before: "[PostsController].each { |base| base.after_filter { authorize } }"
        after: "[PostsController].each { |base| base.after_action { authorize } }"
      - { before: "@search.before_filter(date)", unchanged: true }
      - { before: "class Pipe; def self.before_filter(name) = name; before_filter :trim; end", unchanged: true }

  - id: rails-4.0/filter-elsewhere
    node: "{(call _ $/\\A(skip_|prepend_|append_)?(before|after|around)_filter\\z/ ...) (sym $/\\A(skip_|prepend_|append_)?(before|after|around)_filter\\z/)}"
    ownMethod: { 1: false }
    fallback: true
    message: a controller no longer has `$1`; its name ends in `_action`
    severity: warning
    examples:
      - before: "controller.send(:before_filter, :authorize)"
      - before: "@base.after_filter :log"

  - id: rails-4.0/update
    pattern: $$$R.update_attributes($$$A)
    is: { R: "!{nil? self}" }
    ownMethod: { update_attributes: false }
    # The receiver may be a model of this file that has an `update` of its own.
    notInside: { node: "!^_", has: { pattern: "def update($_, $$$) $$$ end", inherits: ActiveRecord::Base } }
    replacement: $$$R.update($$$A)
    message: write `update` for `update_attributes`
    examples:
      - { before: "post&.update_attributes title: 'a'", after: "post&.update title: 'a'" }
      - before: "def update = post.update_attributes(title: 'a'); update"
        after: "def update = post.update(title: 'a'); update"
      - { before: "user.update_attribute(:name, name)", unchanged: true }
      - {
          before: "class Tag < ApplicationRecord; def update(all) = parent.update_attributes(all); end",
          unchanged: true,
        }
      - { before: "class Form; def update_attributes(all) = all; end; form.update_attributes(all)", unchanged: true }

  - id: rails-4.0/update-self
    pattern: $$$R.update_attributes($A, $$$B)
    is: { R: "{nil? self}" }
    ownMethod: { update_attributes: false, update: false }
    replacement: $$$R.update($A, $$$B)
    message: write `update` for `update_attributes`
    examples:
      - before: "class Post < ApplicationRecord; def close = update_attributes(title: nil); end"
        after: "class Post < ApplicationRecord; def close = update(title: nil); end"
      - { before: "class Form; def update(values) = update_attributes(values); end", unchanged: true }
      - { before: "module Editable; def update(values) = self.update_attributes(values); end", unchanged: true }
      - { before: "it { crate.update(update_attributes) }", unchanged: true }

  - id: rails-4.0/update-bang
    pattern: $$$R.update_attributes!($A, $$$B)
    ownMethod: { update_attributes!: false }
    not: { pattern: $$$S.update_attributes!($$$), is: { S: "{nil? self}" }, ownMethod: { update!: true } }
    notInside: def update!($$$) $$$ end
    replacement: $$$R.update!($A, $$$B)
    message: write `update!` for `update_attributes!`
    examples:
      - { before: "post.update_attributes!(title: 'a')", after: "post.update!(title: 'a')" }
      - { before: "class Form; def update!(all) = all; def save = update_attributes!(all); end", unchanged: true }

  # A test that stands in for the old name would no longer see the call.
  - id: rails-4.0/update-named
    pattern: ":$M"
    where: { M: "^:?update_attributes(?<BANG>!?)$" }
    not:
      node: |
        !{^(send nil? {:receive :have_received} _)
          ^(call !nil? {:should_receive :should_not_receive :stub :stub! :unstub :expects :stubs} %0 ...)
          [^(pair %0 _) ^^^(call _ {:double :instance_double :mock_model :stub_model :stub :stubs :receive_messages} ...)]}
    # One double with both names would have a key twice, and one stub would replace the other.
    notInside:
      {
        node: "`{(call _ {:receive :should_receive :stub :expects :stubs} (sym {:update :update!}) ...) (pair (sym {:update :update!}) _)}",
      }
    ownMethod: { M: false }
    replacement: ":update${BANG}"
    message: the calls are now `update${BANG}`; write that for `$M` here too
    examples:
      - path: spec/post_spec.rb
        before: "expect(post).not_to receive(:update_attributes)"
        after: "expect(post).not_to receive(:update)"
      - path: spec/post_spec.rb
        before: "instance_double(Post, update_attributes!: true)"
        after: "instance_double(Post, update!: true)"
      - { before: "let(:update_attributes) { {} }", unchanged: true }

  - id: rails-4.0/update-elsewhere
    node: |
      {(call _ ${:update_attributes :update_attributes!} _ ...)
       [(sym ${:update_attributes :update_attributes!}) !^(send nil? {:let :let! :subject} _)]
       [(str ${"update_attributes" "update_attributes!"}) ^(call _ {:send :public_send :try :receive :stub} ...)]}
    fallback: true
    message: "a record no longer has `$1`; if that is meant, and the project has no method of the new name in its way, use `update`"
    severity: warning
    examples:
      - before: "module Editable; def update(values) = update_attributes(values); end"
      - before: "post.try(:update_attributes, title: 'a')"
      - before: "delegate :update_attributes!, to: :post"
      - { before: "let(:update_attributes) { {} }; it { post.update(update_attributes) }", unchanged: true }

  - id: rails-4.0/update-override
    node: "(def ${:update_attributes :update_attributes!} ...)"
    message: "Rails no longer calls `$1`; if this overrides it, rename it"
    severity: warning
    examples:
      - { before: "def update_attributes(values) = super(values.compact)" }

  - id: rails-4.0/find-all-by
    pattern: $$$R.$M($_, $$$)
    where: { M: ^(find_all|find_last|scoped|find_or_create|find_or_initialize)_by_\w }
    ownMethod: { M: false }
    fallback: true
    message: "`$M` is gone; use `where`, `find_or_create_by` or `find_or_initialize_by`, and mind that `where` gives no array"
    severity: warning
    examples:
      - { before: "User.find_all_by_role(role)" }
      - { before: "User.find_by_name(name)", unchanged: true }
      - { before: "class User; def self.find_all_by_tag(tag) = tag; end; User.find_all_by_tag(a)", unchanged: true }

  - id: rails-4.0/render-nothing
    pattern: "render nothing: true"
    notInside: { query: sets-response }
    ownMethod: { head: false }
    replacement: "head :ok"
    message: "write `head :ok` for `render nothing: true`"
    examples:
      - { path: app/controllers/a.rb, before: "render :nothing => true", after: "head :ok" }
      - { before: "response.status = 410; render nothing: true", unchanged: true }

  - id: rails-4.0/render-nothing-with-status
    pattern: ["render nothing: true, status: $S", "render status: $S, nothing: true"]
    ownMethod: { head: false }
    replacement: head $S
    message: "write `head $S` for `render nothing: true`"
    examples:
      - { path: app/controllers/a.rb, before: "render status: 404, nothing: true", after: "head 404" }

  - id: rails-4.1/render-no-body
    pattern: "render $$$A, nothing: true, $$$B"
    is: { A: pair }
    not:
      - { pattern: "render nothing: true", notInside: { query: sets-response }, ownMethod: { head: false } }
      - pattern: ["render nothing: true, status: $_", "render status: $_, nothing: true"]
        ownMethod: { head: false }
    replacement: "render $$$A, body: nil, $$$B"
    message: "write `body: nil` for `nothing: true`"
    examples:
      - path: app/controllers/a.rb
        before: "response.status = 410; render nothing: true"
        after: "response.status = 410; render body: nil"
      - path: app/controllers/a.rb
        before: "render nothing: true, status: 201, location: '/'"
        after: "render body: nil, status: 201, location: '/'"

  # `text:` answered in the format of the request, so only plain words are sure to be plain text.
  - id: rails-4.1/render-plain
    pattern: "render $$$A, text: $T, $$$B"
    # After the name of a partial, `text:` is one of its locals.
    is: { A: pair, T: '{(str /\A[^<>&(){}\[\];=]*\z/) int}', B: pair }
    not: { node: "(send _ _ (hash <(pair (sym {:content_type :layout :partial :template :action}) !false) ...>))" }
    notInside:
      - { query: sets-response }
      - node: (any_block (send lvar {:js :json :xml :csv :rss :atom :ics}) ...)
        has: { node: '(pair (sym :text) (str /\S/))' }
    replacement: "render $$$A, plain: $T, $$$B"
    message: "write `render plain:` for `render text:`"
    examples:
      - path: app/controllers/a.rb
        before: "render :text => 'OK', :status => 200"
        after: "render :plain => 'OK', :status => 200"
      - { before: "render text: '<h1>Gone</h1>'", unchanged: true }
      - { before: "render text: page", unchanged: true }
      - { before: "respond_to { |format| format.json { render text: 'true' } }", unchanged: true }
      - { before: "render 'shared/note', text: 'a'", unchanged: true }
      - { before: "render partial: 'note', locals: { text: 'a' }", unchanged: true }

  - id: rails-4.1/render-body
    pattern: "render $$$A, text: $T, $$$B"
    is: { A: pair }
    not:
      - node: "!(send _ _ (hash <(pair (sym :content_type) _) ...>))"
      - node: "(send _ _ (hash <(pair (sym :layout) !false) ...>))"
    replacement: "render $$$A, body: $T, $$$B"
    message: "write `render body:` for `render text:` with a content type"
    examples:
      - path: app/controllers/a.rb
        before: "render text: 'a,b', content_type: 'text/csv'"
        after: "render body: 'a,b', content_type: 'text/csv'"

  - id: rails-4.1/render-text
    node: (send _ ${:render :render_to_string} (hash <(pair (sym ${:text :nothing}) _) ...>))
    ownMethod: { 1: false }
    fallback: true
    message: "`$1` no longer takes `$2:`; write `plain:` for text, `html:` for safe markup, or `body:` with a `content_type:`"
    examples:
      - before: "render text: '<h1>Gone</h1>'"
      - before: "render text: 'Saved', layout: true"
      - { before: "render 'shared/note', text: body", unchanged: true }

  - id: rails-4.1/render-named
    node: (send `(send _ {:receive :have_received :should_receive :expects} (sym :render)) :with (hash <(pair (sym ${:text :nothing}) _) ...>))
    message: "`render` no longer takes `$1:`; expect what the controller now calls"
    severity: warning
    examples:
      - before: "expect(controller).to receive(:render).with(nothing: true)"

  - id: rails-4.2/deliver
    pattern: $M.$ACTION($$$A).$D
    where: { M: "^[\\w:]*Mailer$", D: "^deliver(?<BANG>!?)$" }
    is: { ACTION: "!:new" }
    ownConstant: { M: false }
    replacement: $M.$ACTION($$$A).deliver_now${BANG}
    message: write `deliver_now${BANG}` for `$D`
    examples:
      - { before: "UserMailer.welcome(user).deliver", after: "UserMailer.welcome(user).deliver_now" }
      - { before: "UserMailer.welcome(user).deliver!", after: "UserMailer.welcome(user).deliver_now!" }
      - { before: "Parcel.find(id).deliver", unchanged: true }
      - { before: "class DigestMailer; def deliver = post; end; DigestMailer.for(user).deliver", unchanged: true }

  - id: rails-4.2/deliver-own-mailer
    pattern: $M.$ACTION($$$A).$D
    where: { D: "^deliver(?<BANG>!?)$" }
    is: { M: const, ACTION: "!:new" }
    descends: { M: ActionMailer::Base }
    ownConstant: { M: true }
    replacement: $M.$ACTION($$$A).deliver_now${BANG}
    message: write `deliver_now${BANG}` for `$D`
    examples:
      - before: "class Notifier < ApplicationMailer; end; Notifier.welcome(user).deliver"
        after: "class Notifier < ApplicationMailer; end; Notifier.welcome(user).deliver_now"

  - id: rails-4.2/deliver-elsewhere
    node: "(call [call `{(const _ /Mailer\\z/) (send nil? :mailer)}] ${:deliver :deliver!})"
    not: { node: "(call (send _ :new ...) _)" }
    ownMethod: { 1: false }
    fallback: true
    message: if this is the message of a mailer, `$1` skips its callbacks; write `deliver_now` or `deliver_later`
    severity: warning
    examples:
      - before: "UserMailer.with(user: user).welcome.deliver"

  - id: rails-4.2/deliver-named
    node: (sym ${:deliver :deliver!})
    query: in-test-file
    not: { node: "_", not: { query: names-a-method } }
    ownMethod: { 1: false }
    message: if this stands in for the `$1` of a mailer's message, the call is now `deliver_now`
    severity: warning
    examples:
      - { path: spec/a_spec.rb, before: "allow(UserMailer).to receive(:welcome).and_return(double(deliver: true))" }
      - { path: spec/a_spec.rb, before: "post :deliver", unchanged: true }

  - id: rails-4.2/successful
    pattern: $R.success?
    is: { R: "{(send nil? :response) (ivar :@response)}" }
    notInside: { query: own-response }
    files: [test/**, spec/**]
    fallback: true
    message: "a test's response has `successful?`, and no longer `success?`"
    severity: warning
    examples:
      - { path: test/a_test.rb, before: "assert response.success?" }

  - id: rails-5.0/redirect-back
    pattern: $$$R.redirect_to :back, $$$
    message: "`redirect_to :back` is gone; write `redirect_back` with a `fallback_location:`"
    ignore: [spec]
    examples:
      - { before: "redirect_to :back, notice: 'Saved'" }

  - id: rails-5.0/public-file-server
    pattern: $C.$M = $V
    where: { M: ^serve_static_(files|assets)$ }
    is: { C: "{(send _ {:config :configuration}) (lvar :config)}" }
    replacement: $C.public_file_server.enabled = $V
    message: write `config.public_file_server.enabled` for `config.$M`
    examples:
      - path: config/application.rb
        before: "config.serve_static_files = true"
        after: "config.public_file_server.enabled = true"

  - id: rails-5.0/public-file-server-read
    node: (send {(send _ {:config :configuration}) (lvar :config)} ${:serve_static_files :serve_static_assets})
    message: "`config.$1` is gone; read `config.public_file_server.enabled`"
    examples:
      - before: "mount if Rails.configuration.serve_static_files"

  - id: rails-5.0/transactional-tests
    pattern: $C.use_transactional_fixtures = $V
    # The configuration of RSpec still has the old name.
    is: { C: "{self const}" }
    replacement: $C.use_transactional_tests = $V
    message: write `use_transactional_tests` for `use_transactional_fixtures`
    examples:
      - before: "class PostTest < ActiveSupport::TestCase; self.use_transactional_fixtures = false; end"
        after: "class PostTest < ActiveSupport::TestCase; self.use_transactional_tests = false; end"
      - { before: "config.use_transactional_fixtures = true", unchanged: true }

  - id: rails-6.0/module-parent
    pattern: $C.$M
    where: { M: ^parent(s|_name)?$ }
    is: { C: "(send _ :class)" }
    not: { pattern: $O.class.$M, is: { O: "!(send (const _ :Rails) :application)" }, ownMethod: { M: true } }
    replacement: $C.module_${M}
    message: write `module_${M}` for `$M`
    examples:
      - { before: "Rails.application.class.parent_name", after: "Rails.application.class.module_parent_name" }
      - { before: "category.parent", unchanged: true }
      - { before: "class Page; def self.parent = Site; def up = self.class.parent; end", unchanged: true }

  - id: rails-6.0/module-parent-elsewhere
    node: "{(send {(const _ /[a-z]/) (send _ :class)} ${:parent :parents}) (send !nil? $:parent_name)}"
    ownMethod: { 1: false }
    fallback: true
    message: if this asks for the module around a class, write `module_$1`
    severity: warning
    examples:
      - before: "Admin::User.parent"
      - { before: "ROOT.parent", unchanged: true }

  - id: rails-6.0/parameter-filter
    query: reference
    pattern: [ActionDispatch::Http::ParameterFilter, "::ActionDispatch::Http::ParameterFilter"]
    replacement: ActiveSupport::ParameterFilter
    message: the class has moved to `ActiveSupport::ParameterFilter`
    examples:
      - { before: "ActionDispatch::Http::ParameterFilter.new([:a])", after: "ActiveSupport::ParameterFilter.new([:a])" }

  - id: rails-7.0/to-fs
    pattern: $$$R.to_s($F, $$$OPTIONS)
    where:
      F: "^:(db|number|nsec|usec|time|short|long|long_ordinal|rfc822|iso8601|inspect|delimited|currency|percentage|rounded|phone|human|human_size)$"
    ownMethod: { to_s: false }
    replacement: $$$R.to_fs($F, $$$OPTIONS)
    message: write `to_fs($F)` for `to_s($F)`
    examples:
      - { before: "post.created_at&.to_s(:db)", after: "post.created_at&.to_fs(:db)" }
      - { before: "1.25.to_s(:rounded, precision: 1)", after: "1.25.to_fs(:rounded, precision: 1)" }
      - { before: "id.to_s(16)", unchanged: true }
      - { before: "class Name; def to_s(form) = form; end; name.to_s(:short)", unchanged: true }

  - id: rails-7.0/to-fs-elsewhere
    node:
      - (call _ :to_s $any_sym ...)
      - (call _ {:try :try! :send :public_send} (sym :to_s) $any_sym ...)
      - (send (send _ {:receive :have_received :should_receive :stub :expects :stubs} (sym :to_s)) :with $any_sym ...)
    fallback: true
    message: "`to_s` of a time, a date or a number no longer takes a format; if this is one, write `to_fs($1)`"
    severity: warning
    examples:
      - before: "due_on.to_s(:month_and_day)"
      - before: "due_on.try(:to_s, :db)"

  - id: rails-7.0/default-timezone
    pattern: $A::Base.default_timezone
    means: { A: ActiveRecord }
    replacement: $A.default_timezone
    message: the setting has moved to `ActiveRecord.default_timezone`
    examples:
      - { before: "ActiveRecord::Base.default_timezone == :utc", after: "ActiveRecord.default_timezone == :utc" }

  - id: rails-7.0/set-default-timezone
    pattern: $A::Base.default_timezone = $V
    means: { A: ActiveRecord }
    replacement: $A.default_timezone = $V
    message: the setting has moved to `ActiveRecord.default_timezone`
    examples:
      - { before: "::ActiveRecord::Base.default_timezone = :local", after: "::ActiveRecord.default_timezone = :local" }

  - id: rails-7.0/default-timezone-elsewhere
    node:
      - (send {self (const _ !:ActiveRecord) (send self :class)} {:default_timezone :default_timezone=} ...)
      - (send {(const _ :Base) (send nil? {:allow :expect} (const _ :Base))} _ `(sym :default_timezone) ...)
    ownMethod: { default_timezone: false }
    fallback: true
    message: a model no longer has this setting; use `ActiveRecord.default_timezone`, which holds for all models
    severity: warning
    examples:
      - before: "class Post < ApplicationRecord; self.default_timezone = :local; end"
