# yaml-language-server: $schema=../rules.schema.json
# An id starts with the first Rails that has the new name. For an application on Rails 6: --except rails-7.0
description: The plain renames of Rails 4 to 7
rules:
  - id: rails-4.0/filter-to-action
    pattern: $$$R.$M($$$A)
    where: { M: "^(?<KIND>(skip_|prepend_|append_)?(before|after|around))_filter$" }
    is: { R: "{nil? self lvar const}" }
    replacement: $$$R.${KIND}_action($$$A)
    message: write `${KIND}_action` for `$M`
    examples:
      - { before: "before_filter :authorize, :only => :edit", after: "before_action :authorize, :only => :edit" }
      - { before: "skip_around_filter(:track)", after: "skip_around_action(:track)" }
      - {
          before: "def self.included(base) = base.after_filter { log }",
          after: "def self.included(base) = base.after_action { log }",
        }
      - { before: "@search.before_filter(date)", unchanged: true }

  - id: rails-4.0/update
    pattern: $$$R.update_attributes($$$A)
    is: { R: "!{nil? self}" }
    replacement: $$$R.update($$$A)
    message: write `update` for `update_attributes`
    examples:
      - { before: "def update = @user&.update_attributes params", after: "def update = @user&.update params" }
      - { before: "user.update_attribute(:name, name)", unchanged: true }

  - id: rails-4.0/update-self
    pattern: $$$R.update_attributes($$$A)
    is: { R: "{nil? self}" }
    notInside:
      # The new name would call that method.
      node: "(class _ _ {(def :update ...) (begin <(def :update ...) ...>)})"
    replacement: $$$R.update($$$A)
    message: write `update` for `update_attributes`
    examples:
      - { before: "def close = update_attributes(open: false)", after: "def close = update(open: false)" }
      - { before: "class Form; def update(values) = update_attributes(values); end", unchanged: true }

  - id: rails-4.0/update-bang
    pattern: $$$R.update_attributes!($$$A)
    notInside: def update!($$$) $$$ end
    replacement: $$$R.update!($$$A)
    message: write `update!` for `update_attributes!`
    examples:
      - { before: "update_attributes!(state: :done)", after: "update!(state: :done)" }

  - id: rails-4.0/update-override
    node: "(def ${:update_attributes :update_attributes!} ...)"
    message: "Rails no longer calls `$1`; if this overrides it, rename it"
    severity: warning
    examples:
      - { before: "def update_attributes(values) = super(values.compact)" }

  - id: rails-4.0/find-all-by
    pattern: $$$R.$M($$$)
    where: { M: ^(find_all|find_last|scoped|find_or_create|find_or_initialize)_by_\w }
    message: "`$M` is gone; use `where`, `find_or_create_by` or `find_or_initialize_by`, and mind that `where` gives no array"
    severity: warning
    examples:
      - { before: "User.find_all_by_role(role)" }
      - { before: "User.find_by_name(name)", unchanged: true }

  - id: rails-4.0/render-nothing
    pattern: "render nothing: true"
    replacement: "head :ok"
    message: "write `head :ok` for `render nothing: true`"
    examples:
      - { before: "render :nothing => true", after: "head :ok" }

  - id: rails-4.0/render-nothing-with-status
    pattern: ["render nothing: true, status: $S", "render status: $S, nothing: true"]
    replacement: head $S
    message: "write `head $S` for `render nothing: true`"
    examples:
      - { before: "render status: 404, nothing: true", after: "head 404" }

  - id: rails-4.1/render-plain
    pattern: "render $$$A, text: $T, $$$B"
    # After the name of a partial, `text:` is one of its locals.
    is: { A: pair }
    notHas: ["content_type: $_", "layout: true"]
    replacement: "render $$$A, plain: $T, $$$B"
    message: "write `render plain:` for `render text:`; for markup, `render html:`"
    examples:
      - { before: "render :text => 'OK', :status => 200", after: "render :plain => 'OK', :status => 200" }
      - { before: "render 'shared/note', text: body", unchanged: true }
      - { before: "render partial: 'note', locals: { text: body }", unchanged: true }

  - id: rails-4.1/render-body
    pattern: "render $$$A, text: $T, $$$B"
    is: { A: pair }
    has: "content_type: $_"
    replacement: "render $$$A, body: $T, $$$B"
    message: "write `render body:` for `render text:` with a content type"
    examples:
      - { before: "render text: csv, content_type: 'text/csv'", after: "render body: csv, content_type: 'text/csv'" }

  - id: rails-4.2/deliver
    pattern: $M.$ACTION($$$A).deliver
    where: { M: "^[\\w:]*Mailer$" }
    replacement: $M.$ACTION($$$A).deliver_now
    message: write `deliver_now` for `deliver`
    examples:
      - { before: "UserMailer.welcome(user).deliver", after: "UserMailer.welcome(user).deliver_now" }
      - { before: "Parcel.find(id).deliver", unchanged: true }

  - id: rails-4.2/successful
    pattern: $R.success?
    is: { R: "{(send nil? :response) (ivar :@response)}" }
    files: [test/**, spec/**]
    message: "a test's response has `successful?`, and no longer `success?`"
    severity: warning
    examples:
      - { before: "assert response.success?" }

  - id: rails-5.0/redirect-back
    pattern: redirect_to :back, $$$
    message: "`redirect_to :back` is gone; write `redirect_back` with a `fallback_location:`"
    examples:
      - { before: "redirect_to :back, notice: 'Saved'" }

  - id: rails-5.0/public-file-server
    pattern: config.$M = $V
    where: { M: ^serve_static_(files|assets)$ }
    replacement: config.public_file_server.enabled = $V
    message: write `config.public_file_server.enabled` for `config.$M`
    examples:
      - { before: "config.serve_static_files = true", after: "config.public_file_server.enabled = true" }

  - id: rails-5.0/transactional-tests
    pattern: self.use_transactional_fixtures = $V
    replacement: self.use_transactional_tests = $V
    message: write `use_transactional_tests` for `use_transactional_fixtures`
    examples:
      - { before: "self.use_transactional_fixtures = false", after: "self.use_transactional_tests = false" }
      - { before: "config.use_transactional_fixtures = true", unchanged: true }

  - id: rails-6.0/module-parent
    pattern: $C.$M
    where: { M: ^parent(s|_name)?$ }
    is: { C: "(send _ :class)" }
    replacement: $C.module_${M}
    message: write `module_${M}` for `$M`
    examples:
      - { before: "Rails.application.class.parent_name", after: "Rails.application.class.module_parent_name" }
      - { before: "category.parent", unchanged: true }

  - id: rails-6.0/parameter-filter
    pattern: ActionDispatch::Http::ParameterFilter
    replacement: ActiveSupport::ParameterFilter
    message: the class has moved to `ActiveSupport::ParameterFilter`
    examples:
      - { before: "ActionDispatch::Http::ParameterFilter.new(keys)", after: "ActiveSupport::ParameterFilter.new(keys)" }

  - id: rails-7.0/to-fs
    pattern: $$$R.to_s($F)
    where:
      {
        F: "^:(db|number|nsec|usec|time|short|long|long_ordinal|rfc822|iso8601|inspect|delimited|currency|percentage|rounded|phone|human|human_size)$",
      }
    replacement: $$$R.to_fs($F)
    message: write `to_fs($F)` for `to_s($F)`
    examples:
      - { before: "created_at&.to_s(:db)", after: "created_at&.to_fs(:db)" }
      - { before: "id.to_s(16)", unchanged: true }

  - id: rails-7.0/default-timezone
    pattern: ActiveRecord::Base.default_timezone
    replacement: ActiveRecord.default_timezone
    message: the setting has moved to `ActiveRecord.default_timezone`
    examples:
      - { before: "ActiveRecord::Base.default_timezone == :utc", after: "ActiveRecord.default_timezone == :utc" }

  - id: rails-7.0/set-default-timezone
    pattern: ActiveRecord::Base.default_timezone = $V
    replacement: ActiveRecord.default_timezone = $V
    message: the setting has moved to `ActiveRecord.default_timezone`
    examples:
      - { before: "ActiveRecord::Base.default_timezone = :local", after: "ActiveRecord.default_timezone = :local" }
