# The examples of the recipes for Rails, in a small application. The path of an example says where it stands.
gem "rails", ARGV.fetch(1)
# Rails 8.0 passes an option that json 3 refuses.
gem "json", "< 3"
require_relative "trials"

ENV["RAILS_ENV"] = "test"
require "rails/all"
require "rails/test_unit/railtie"

ROOT = Dir.mktmpdir
at_exit { FileUtils.remove_entry(ROOT) }
DATABASE = File.join(ROOT, "blog.sqlite3")
ENV["DATABASE_URL"] = "sqlite3:#{DATABASE}"

module Blog
  class Application < Rails::Application
    config.root = ROOT
    config.load_defaults Rails::VERSION::STRING.to_f
    config.eager_load = false
    config.secret_key_base = "a" * 64
    config.logger = Logger.new(nil)
    config.active_support.deprecation = :stderr
    config.action_dispatch.show_exceptions = :none
    config.action_controller.allow_forgery_protection = false
    config.action_mailer.delivery_method = :test
    config.active_job.queue_adapter = :test
    config.active_record.default_column_serializer = YAML
    config.active_storage.service_configurations = { local: { service: "Disk", root: ROOT } }
    config.active_storage.service = :local
    config.active_storage.variant_processor = :mini_magick
    config.hosts.clear
  end
end

def evaluate(code, receiver) = receiver.instance_eval(code, "example.rb")

def run_test(klass, name)
  failure = klass.new(name).run.failure
  raise failure.error if failure
end

def run_action(klass, name)
  klass.action(name).call(Rack::MockRequest.env_for("/posts"))
end

# Uses what the example defined, as Rails would.
def exercise(klass)
  Trials.methods_of(klass).each do |name|
    if klass < Minitest::Test then run_test(klass, name)
    elsif klass < ActionController::Base then run_action(klass, name)
    elsif klass < ActiveRecord::Migration then klass.migrate(:up)
    elsif klass < ActiveJob::Base then klass.perform_later && klass.perform_now
    else klass.new.public_send(name)
    end
  end
  return unless klass < ActiveRecord::Base && klass.table_exists? && (record = klass.first)

  record.valid?
  klass.reflect_on_all_associations.each { |association| Array(record.public_send(association.name)) }
end

settings, others = Trials.examples.partition { |example| example["path"] == "config/application.rb" }

Trials.run(settings) do |code|
  evaluate(code, Rails.application)
  Rails.application.initialize!
  # Each framework takes its settings as it loads.
  [ActiveRecord::Base, ActionController::Base, ActionView::Base, ActionMailer::Base, ActiveJob::Base]
end

Rails.application.initialize!
require_relative "blog"
# What loads here need not load again for each example.
run_action(PostsController, :index)
UserMailer.welcome(Post.first).deliver_now
ActiveRecord::Base.connection_pool.disconnect!
saved = File.binread(DATABASE)

Trials.run(others) do |code, path|
  FileUtils.rm(Dir["#{DATABASE}*"])
  File.binwrite(DATABASE, saved)
  case path
  when "config/routes.rb" then Rails.application.routes.draw { evaluate(code, self) }
  when "config.ru" then Rack::Builder.new_from_string(code.sub(/\Arequire_relative .*?;/, ""))
  when %r{\Aapp/helpers/} then evaluate(code, PostsController.new.tap { _1.request = ActionDispatch::TestRequest.create }.view_context)
  when %r{\Aapp/controllers/}
    PostsController.define_method(:example) { evaluate(code, self) }
    run_action(PostsController, :example)
  when %r{\A(test|spec)/}
    PostsControllerTest.include(RSpec::Matchers, RSpec::Mocks::ExampleMethods) if path.start_with?("spec/")
    PostsControllerTest.define_method(:test_example) { RSpec::Mocks.with_temporary_scope { evaluate(code, self) } }
    run_test(PostsControllerTest, :test_example)
  else
    binding = TOPLEVEL_BINDING.tap { _1.receiver.extend(Records) }
    Trials.classes_of { eval(code, binding, "example.rb") }.each { |klass| exercise(klass) }
  end
end
