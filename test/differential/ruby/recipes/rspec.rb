# The examples of the recipes for RSpec and factory_bot, each as a spec where only `expect` and `allow` are known.
require_relative "trials"
require "rspec/core"
require "rspec/expectations"
require "rspec/mocks"
require "factory_bot"

class Invalid < StandardError; end

class User
  class << self
    attr_accessor :count

    def active = self
  end
  self.count = 0

  def save = true
  def admin? = false
end

class Post
  def valid? = true
  def errors = Hash.new([])
end

# What the examples speak of, such that each expectation holds.
module Subjects
  def net = 10
  def tax = 2
  def name = "Ada"
  def ids = [1, 2]
  def size = 2
  def range = 1..5
  def noon = 12
  def item = 1
  def cart = [item]
  def user = @user ||= User.new
  def clock = @clock ||= Struct.new(:now).new(0)
  def mailer = @mailer ||= Struct.new(:deliver).new(true)
  def action = -> { save }
  def save! = raise(Invalid)
  def save = User.count += 1
  def subject = name
end

RSpec.configure do |config|
  config.expect_with(:rspec) { |expectations| expectations.syntax = :expect }
  config.mock_with(:rspec) { |mocks| mocks.syntax = :expect }
  config.include Subjects
  config.raise_errors_for_deprecations!
end

Trials.run(Trials.examples) do |code|
  if code.match?(/\A(RSpec\.|require|include|(::)?Factory)/)
    eval(code, TOPLEVEL_BINDING, "example.rb")
  else
    group = RSpec.describe("an example")
    code.start_with?("it ") ? group.class_eval(code, "example.rb") : group.it { instance_eval(code, "example.rb") }
    group.run
    failure = group.examples.filter_map(&:exception).first
    raise failure if failure
  end
end
