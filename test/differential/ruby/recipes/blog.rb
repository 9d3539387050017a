# What the examples of the recipes for Rails speak of.
require "action_controller/test_case"
require "rspec/expectations"
require "rspec/mocks"

ActiveRecord::Migration.verbose = false
ActiveRecord::Schema.define do
  create_table(:users) { |table| table.string :title }
  create_table(:posts) do |table|
    table.string :title
    table.text :body
    table.integer :state
    table.integer :user_id
    table.integer :author_id
    table.timestamps
  end
end
load Dir[ActiveStorage::Engine.root.join("db/migrate/*.rb")].first
CreateActiveStorageTables.migrate(:up)

class ApplicationRecord < ActiveRecord::Base
  self.abstract_class = true
end

class User < ApplicationRecord
  has_many :posts
end

class Post < ApplicationRecord; end

class ApplicationMailer < ActionMailer::Base
  def welcome(_user) = mail(from: "a@example.com", to: "b@example.com", body: "Welcome")
end

class UserMailer < ApplicationMailer; end

class ApplicationController < ActionController::Base; end

class PostsController < ApplicationController
  def index = render(plain: "all")
  def show = render(plain: Post.find(params.require(:id)).title)
  def create = render(plain: params.require(:post).require(:title))

  private

  def authorize = nil
end

# From 8.0 on the routes load on first use, which would drop these.
Rails.application.try(:reload_routes_unless_loaded)
Rails.application.routes.draw { resources :posts }
ActionDispatch::IntegrationTest.app = Rails.application
ActiveSupport::TestCase.include(ActiveRecord::TestFixtures)

class PostsControllerTest < ActionController::TestCase
  def self.let(name, &block) = define_method(name, &block)

  setup { @routes = Rails.application.routes }

  def post(*arguments, **keywords) = arguments.empty? ? Post.first : super
end

module Records
  def post = @post ||= Post.first
  def user = @user ||= User.first
end

User.create!.posts.create!(title: "First")
