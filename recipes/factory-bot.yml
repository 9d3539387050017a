# yaml-language-server: $schema=../rules.schema.json
description: FactoryGirl to FactoryBot, and static attributes to blocks
rules:
  - id: factory-bot/constant
    pattern: FactoryGirl
    replacement: FactoryBot
    message: write `FactoryBot` for `FactoryGirl`
    examples:
      - { before: "config.include FactoryGirl::Syntax::Methods", after: "config.include FactoryBot::Syntax::Methods" }

  - id: factory-bot/top-level-constant
    pattern: "::FactoryGirl"
    replacement: "::FactoryBot"
    message: write `FactoryBot` for `FactoryGirl`
    examples:
      - { before: "::FactoryGirl.create :user", after: "::FactoryBot.create :user" }

  - id: factory-bot/require
    pattern: require "factory_girl"
    replacement: require "factory_bot"
    message: require `factory_bot`
    examples:
      - { before: "require 'factory_girl'", after: "require 'factory_bot'" }

  - id: factory-bot/require-rails
    pattern: require "factory_girl_rails"
    replacement: require "factory_bot_rails"
    message: require `factory_bot_rails`
    examples:
      - { before: "require 'factory_girl_rails'", after: "require 'factory_bot_rails'" }

  - id: factory-bot/gem
    node: '(send _ {:gem :add_dependency :add_development_dependency} (str /\Afactory_girl(_rails)?\z/) ...)'
    message: the gems are now `factory_bot` and `factory_bot_rails`; choose a version, and run `bundle install`
    examples:
      - { before: "gem 'factory_girl_rails', '~> 4.0'" }

  - id: factory-bot/transient
    pattern: ignore { $$$B }
    inside: &definitions
      node: (block (send (const _ {:FactoryGirl :FactoryBot}) {:define :modify}) ...)
    # The block of an attribute named `ignore` has a value, and no attributes.
    is: { B: "{(send nil? ...) (block (send nil? ...) ...)}" }
    replacement: transient { $$$B }
    message: write `transient` for `ignore`
    examples:
      - before: FactoryBot.define { factory(:user) { ignore { admin { false } } } }
        after: FactoryBot.define { factory(:user) { transient { admin { false } } } }
      - { before: "FactoryBot.define { factory(:rule) { ignore { true } } }", unchanged: true }

  - id: factory-bot/static-attribute
    pattern: $$$F.$NAME($VALUE)
    inside: *definitions
    not: &outside-factory
      node: |
        !{^(block (send _ {:factory :trait :transient :ignore} ...) ...)
          [^begin ^^(block (send _ {:factory :trait :transient :ignore} ...) ...)]}
    is:
      F: "{nil? self lvar}"
      NAME: |
        !{:factory :trait :traits_for_enum :association :sequence :add_attribute :before :after :callback
          :initialize_with :to_create :require :require_relative :include :extend :raise :puts :p}
      # With `factory:` it is an association.
      VALUE: "!{block_pass splat (hash <(pair (sym :factory) _) ...>)}"
    replacement: $$$F.$NAME { $VALUE }
    message: a static attribute needs a block; write `$NAME { $VALUE }`
    examples:
      - before: |
          FactoryBot.define do
            factory :user, aliases: [:author] do
              name "Ada" # any will do
              settings theme: :dark
              email { "#{name}@example.com" }
              account factory: :company
              association :team
              trait(:admin) { role :admin }
              after(:create) { |user| notify user }
            end
          end
        after: |
          FactoryBot.define do
            factory :user, aliases: [:author] do
              name { "Ada" } # any will do
              settings { { theme: :dark } }
              email { "#{name}@example.com" }
              account factory: :company
              association :team
              trait(:admin) { role { :admin } }
              after(:create) { |user| notify user }
            end
          end
      - before: FactoryBot.define { factory(:user) { |f| f.age(30) } }
        after: FactoryBot.define { factory(:user) { |f| f.age { 30 } } }

  - id: factory-bot/add-attribute
    pattern: $$$F.add_attribute($NAME, $VALUE)
    inside: *definitions
    not: *outside-factory
    replacement: $$$F.add_attribute($NAME) { $VALUE }
    message: a static attribute needs a block; write `add_attribute($NAME) { $VALUE }`
    examples:
      - before: FactoryBot.define { factory(:payment) { add_attribute :method, "card" } }
        after: FactoryBot.define { factory(:payment) { add_attribute(:method) { "card" } } }

examples:
  - before: |
      FactoryGirl.define do
        factory :post do
          ignore do
            comment_count 2
          end
        end
      end
    after: |
      FactoryBot.define do
        factory :post do
          transient do
            comment_count { 2 }
          end
        end
      end
