# yaml-language-server: $schema=../rules.schema.json
description: FactoryGirl to FactoryBot, and static attributes to blocks
queries:
  definitions:
    node: (block (send (const _ {:FactoryGirl :FactoryBot}) {:define :modify}) ...)

  # A statement of a factory, perhaps under one condition.
  declaration:
    inside: { query: definitions }
    not:
      - node: |
          !{^(block (send _ {:factory :trait :transient :ignore} ...) _ %0)
            [^begin ^^(block (send _ {:factory :trait :transient :ignore} ...) ...)]
            [{^(if !%0 ...) [^begin ^^if]}
             {^^(block (send _ {:factory :trait :transient :ignore} ...) ...)
              [^^{begin if} ^^^(block (send _ {:factory :trait :transient :ignore} ...) ...)]
              [^begin ^^^begin ^^^^(block (send _ {:factory :trait :transient :ignore} ...) ...)]}]}
      - { query: call-on-other-local }

  # Only the parameter of a factory's block takes attributes.
  call-on-other-local:
    pattern: $LOCAL.$_($$$)
    not: { node: "(send !lvar ...)" }
    notInside:
      pattern: $$$_.$KIND($$$) { |$LOCAL| $$$ }
      is: { KIND: "{:factory :trait :transient :ignore}" }
rules:
  - id: factory-bot/constant
    pattern: FactoryGirl
    notInside: { node: "`(casgn _ :FactoryGirl ...)" }
    replacement: FactoryBot
    message: write `FactoryBot` for `FactoryGirl`
    examples:
      - { before: "include FactoryGirl::Syntax::Methods", after: "include FactoryBot::Syntax::Methods" }

  - id: factory-bot/top-level-constant
    pattern: "::FactoryGirl"
    replacement: "::FactoryBot"
    message: write `FactoryBot` for `FactoryGirl`
    examples:
      - { before: "::FactoryGirl.factories", after: "::FactoryBot.factories" }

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

  - id: factory-bot/old-name
    node:
      - (send nil? :require (str /\Afactory_girl\//))
      - (send _ {:factory_girl :fixture_replacement} (sym :factory_girl) ...)
      - (send _ :subscribe (str /\Afactory_girl\./) ...)
      - (const _ :FactoryGirlRails)
    message: this names FactoryGirl; the name is now `factory_bot`
    severity: warning
    examples:
      - before: "require 'factory_girl/step_definitions'"
      - before: "g.fixture_replacement :factory_girl, dir: 'spec/factories'"

  - id: factory-bot/transient
    pattern: ignore { $$$B }
    inside: { query: definitions }
    # The block of an attribute named `ignore` has a value, and no attributes.
    is: { B: "{(send nil? _ _ ...) (any_block (send nil? ...) ...)}" }
    replacement: transient { $$$B }
    message: write `transient` for `ignore`
    examples:
      - before: FactoryBot.define { factory(:user) { ignore { admin { false } } } }.then { FactoryBot.attributes_for(:user) }
        after: FactoryBot.define { factory(:user) { transient { admin { false } } } }.then { FactoryBot.attributes_for(:user) }
      - { before: "FactoryBot.define { factory(:rule) { ignore { true } } }", unchanged: true }
      - { before: "FactoryBot.define { factory(:rule) { ignore { hidden } } }", unchanged: true }

  - id: factory-bot/static-attribute
    pattern: $$$F.$NAME($VALUE)
    query: declaration
    is:
      F: "{nil? self lvar}"
      NAME: &attribute |
        !{:factory :trait :traits_for_enum :association :sequence :add_attribute :before :after :callback
          :initialize_with :to_create :require :require_relative :include :extend :raise :puts :p
          :send :__send__ :instance_eval :instance_exec}
      # With `factory:` it is an association. In a block, `self` is another object.
      VALUE: "[!{block_pass splat (hash <(pair (sym :factory) _) ...>)} !`{ivar self}]"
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
      - before: FactoryBot.define { factory(:user) { age(30) if ENV.key?("HOME") } }
        after: FactoryBot.define { factory(:user) { age { 30 } if ENV.key?("HOME") } }
      - { before: "FactoryBot.define { factory(:ship) { sizes = []; sizes.push 3 } }", unchanged: true }

  - id: factory-bot/add-attribute
    pattern: $$$F.add_attribute($NAME, $VALUE)
    query: declaration
    is: { VALUE: "[!{block_pass splat} !`{ivar self}]" }
    replacement: $$$F.add_attribute($NAME) { $VALUE }
    message: a static attribute needs a block; write `add_attribute($NAME) { $VALUE }`
    examples:
      - before: FactoryBot.define { factory(:payment) { add_attribute :method, "card" } }
        after: FactoryBot.define { factory(:payment) { add_attribute(:method) { "card" } } }

  - id: factory-bot/static-attribute-elsewhere
    pattern: [$NAME($VALUE), "add_attribute($NAME, $VALUE)", "send($NAME, $VALUE)"]
    is: { NAME: *attribute, VALUE: "!{block_pass (hash <(pair (sym :factory) _) ...>)}" }
    inside:
      - { query: definitions }
      - { node: "(block (send _ {:factory :trait} ...) ...)" }
    not: { node: any_block }
    # The block of an attribute or of a callback is ordinary code.
    notInside:
      node: |
        {(any_block (send {nil? lvar} !{:factory :trait :transient :ignore :each :each_with_index :each_pair :describe :context :it} ...) ...)
         (any_block (send _ {:lambda :proc}) ...) any_def}
      inside: { query: definitions }
    fallback: true
    message: if this is a static attribute, it needs a block
    severity: warning
    examples:
      - before: FactoryBot.define { factory(:user) { FLAGS.each { |flag| send flag, true } } }
      - before: FactoryBot.define { factory(:user) { name @name } }
      - { before: "FactoryBot.define { factory(:user) { name { pick NAMES } } }", unchanged: true }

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
