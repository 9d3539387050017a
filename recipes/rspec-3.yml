# yaml-language-server: $schema=../rules.schema.json
description: "`rspec-expect`, and what RSpec 3 removed or deprecated"
include:
  - rspec-expect
  - from: shared/rails-responses.yml
    only: [rails-5.2/response/be-successful, rails-5.2/response/be-not-found, rails-5.2/response/be-server-error]
# RSpec 3 still has `should` and `stub`.
severities: { rspec-expect: warning }
queries:
  # With another noun, or where the subject has `items`, the matcher counted what that method gave.
  size-matcher:
    where: { NOUN: ^(items?|things?|elements?|characters?)$, TO: ^(to|not_to|to_not)$ }
    not: { pattern: $_.$_($MATCHER), ownMethod: { MATCHER: true } }
    unlessGem: rspec-collection_matchers

  configuration:
    is: { C: "{lvar (send (const _ :RSpec) :configuration)}" }
    inside: { node: "`(send (const {nil? cbase} :RSpec) {:configure :configuration})" }

  matcher-definition:
    node: (any_block (send {(const (const _ :RSpec) :Matchers) nil?} {:define :matcher} ...) ...)
rules:
  - id: rspec-3/be-truthy
    pattern: be_true()
    ownMethod: { be_true: false }
    replacement: be_truthy
    message: write `be_truthy`, or `be true` for that very value
    examples:
      - { before: "expect(name).to be_true", after: "expect(name).to be_truthy" }

  - id: rspec-3/be-falsey
    pattern: be_false()
    ownMethod: { be_false: false }
    replacement: be_falsey
    message: write `be_falsey`, or `be false` for that very value
    examples:
      - { before: "expect(nil).to be_false", after: "expect(nil).to be_falsey" }

  - id: rspec-3/be-within
    pattern: be_close($EXPECTED, $DELTA)
    ownMethod: { be_close: false }
    replacement: be_within($DELTA).of($EXPECTED)
    examples:
      - { before: "expect(size).to be_close(2, 0.1)", after: "expect(size).to be_within(0.1).of(2)" }

  - id: rspec-3/match-array
    query: in-example
    pattern: $X.should =~ $Y
    is:
      {
        Y: "{(call _ {:map :collect :sort :sort_by :to_a :pluck :keys :values :flatten} ...) (any_block (call _ {:map :collect :sort_by}) ...)}",
      }
    replacement: expect($X).to match_array($Y)
    severity: warning
    examples:
      - { before: "ids.should =~ [2, 1].map(&:abs)", after: "expect(ids).to match_array([2, 1].map(&:abs))" }

  - id: rspec-3/size/exactly
    query: size-matcher
    pattern: [expect($X).$TO have($N).$NOUN, expect($X).$TO have_exactly($N).$NOUN]
    is: { N: "!sym" }
    replacement: expect($X.size).$TO eq($N)
    message: "`have` is gone; expect the `size` to be $N"
    examples:
      - { before: "expect(ids).to have(2).items", after: "expect(ids.size).to eq(2)" }
      - { before: "expect(team).to have(2).players", unchanged: true }
      - { before: "class Cart; def items = []; end; expect(cart).to have(2).items", unchanged: true }

  - id: rspec-3/size/none
    query: size-matcher
    pattern: expect($X).$TO have(:no).$NOUN
    replacement: expect($X.size).$TO eq(0)
    message: "`have` is gone; expect the `size` to be 0"
    examples:
      - { before: "expect([]).to have(:no).items", after: "expect([].size).to eq(0)" }

  - id: rspec-3/size/at-least
    query: size-matcher
    pattern: expect($X).$TO have_at_least($N).$NOUN
    replacement: expect($X.size).$TO be >= $N
    message: "`have_at_least` is gone; compare the `size`"
    examples:
      - { before: "expect(ids).to have_at_least(1).item", after: "expect(ids.size).to be >= 1" }

  - id: rspec-3/size/at-most
    query: size-matcher
    pattern: expect($X).$TO have_at_most($N).$NOUN
    replacement: expect($X.size).$TO be <= $N
    message: "`have_at_most` is gone; compare the `size`"
    examples:
      - { before: "expect(ids).to have_at_most(3).items", after: "expect(ids.size).to be <= 3" }

  - id: rspec-3/size/errors-on
    pattern: expect($X).$TO have($N).$NOUN($NAME)
    where: { NOUN: ^errors?_on$, TO: ^(to|not_to|to_not)$ }
    is: { N: int }
    unlessGem: rspec-collection_matchers
    replacement: expect($X.tap(&:valid?).errors[$NAME].size).$TO eq($N)
    message: "`have` is gone; validate the record, and count `errors[$NAME]`"
    examples:
      - before: "expect(Post.new).to have(0).errors_on(:title)"
        after: "expect(Post.new.tap(&:valid?).errors[:title].size).to eq(0)"

  - id: rspec-3/size/elsewhere
    node: (send _ {:to :not_to :to_not :should :should_not} (send (send nil? ${:have :have_exactly :have_at_least :have_at_most} _) $_ ...))
    ownMethod: { have: false }
    unlessGem: rspec-collection_matchers
    fallback: true
    message: "`$1` is gone; expect the `size` of the subject's `$2` if it has such a method, and else of the subject"
    examples:
      - before: "expect(team).to have(2).players"

  - id: rspec-3/double
    pattern: $M($$$A)
    where: { M: ^(mock|stub)$ }
    # With another object first, it is the call of RR.
    not: { node: "{(send _ _ !{str dstr sym hash const} ...) ^(call %0 !{:as_null_object :tap} ...) any_block}" }
    inside: { query: test }
    query: in-example
    ownMethod: { M: false }
    unlessGem: [mocha, rr, flexmock]
    replacement: double($$$A)
    message: write `double` for `$M`
    examples:
      - { before: "it { ada = mock('user', name: 'Ada') }", after: "it { ada = double('user', name: 'Ada') }" }
      - { before: "it { stub(Time).now { noon } }", unchanged: true }

  - id: rspec-3/double-elsewhere
    query: in-test-file
    node: (send nil? ${:mock :stub} {str sym hash} ...)
    ownMethod: { 1: false }
    unlessGem: [mocha, rr, flexmock]
    fallback: true
    message: RSpec no longer has `$1` for a double; write `double`
    severity: warning
    examples:
      - { path: spec/support/a.rb, before: "module Fakes; def user = mock('user'); end" }

  # What may be called any number of times is allowed, and not expected.
  - id: rspec-3/any-number/last
    pattern:
      - $EXPECT($X).to $RECEIVE.any_number_of_times
      - $EXPECT($X).to $RECEIVE.at_least(0)
      - $EXPECT($X).to $RECEIVE.at_least(0).times
    where: &expectation { EXPECT: ^(expect|allow)(?<REST>(_any_instance_of)?)$ }
    replacement: allow${REST}($X).to $RECEIVE
    message: to take a call any number of times, write `allow`
    examples:
      - { before: "expect(clock).to receive(:now).any_number_of_times", after: "allow(clock).to receive(:now)" }

  - id: rspec-3/any-number/before-link
    pattern:
      - $EXPECT($X).to $RECEIVE.any_number_of_times.$LINK($$$A)
      - $EXPECT($X).to $RECEIVE.at_least(0).times.$LINK($$$A)
    where: *expectation
    replacement: allow${REST}($X).to $RECEIVE.$LINK($$$A)
    message: to take a call any number of times, write `allow`
    examples:
      - before: "expect(clock).to receive(:now).at_least(0).times.and_return(3)"
        after: "allow(clock).to receive(:now).and_return(3)"

  - id: rspec-3/any-number/before-links
    pattern: $EXPECT($X).to $RECEIVE.any_number_of_times.$LINK($$$A).$LAST($$$B)
    where: *expectation
    replacement: allow${REST}($X).to $RECEIVE.$LINK($$$A).$LAST($$$B)
    message: to take a call any number of times, write `allow`
    examples:
      - before: "expect(clock).to receive(:now).any_number_of_times.with(1).and_return(3)"
        after: "allow(clock).to receive(:now).with(1).and_return(3)"

  - id: rspec-3/any-number/elsewhere
    node: "[(send _ {:to :should_receive :stub} ...) `(send _ :any_number_of_times)]"
    fallback: true
    message: "`any_number_of_times` is gone; write `allow` in place of `expect`"
    examples:
      - before: "expect(clock).to receive(:now).any_number_of_times { noon }"

  - id: rspec-3/return-block
    pattern: $$$R.$M($$$A).and_return() { |$$$P| $$$B }
    where: { M: ^(receive|with|once|twice|times)$ }
    not: { node: "!braces?" }
    inside: { node: "(send _ :to _)" }
    replacement: $$$R.$M($$$A) { |$$$P| $$$B }
    message: "`and_return` takes no block; give the block to `$M`"
    examples:
      - { before: "allow(clock).to receive(:now).and_return { 3 }", after: "allow(clock).to receive(:now) { 3 }" }

  - id: rspec-3/return-nothing
    node: "[(send [!nil? `(send _ {:receive :stub :should_receive} ...)] :and_return) !^(any_block %0 ...)]"
    message: "`and_return` needs a value; for `nil`, leave it out"
    examples:
      - before: "allow(clock).to receive(:now).and_return"

  - id: rspec-3/not-raise-error
    node: (send _ {:not_to :to_not :should_not} (send nil? {:raise_error :raise_exception} _ ...))
    message: with a class, any other error would pass too; write `raise_error` alone
    severity: warning
    examples:
      - before: "expect { save }.not_to raise_error(Invalid)"

  - id: rspec-3/not-change-by
    node: (send _ {:not_to :to_not :should_not} (send `(send nil? :change ...) ${:by :by_at_least :by_at_most :to} _))
    message: "`not_to change` takes no `$1`; say what the change should be"
    examples:
      - before: "expect { save }.not_to change(User, :count).by(1)"

  - id: rspec-3/any-instance-block
    node: (any_block [(send _ _ ...) `(send (send _ :any_instance) {:stub :should_receive} ...)] (args _ ...) _)
    message: the block now gets the instance before the arguments; add a parameter for it
    severity: warning
    examples:
      - before: "User.any_instance.stub(:greet) { |name| name }"

  - id: rspec-3/pending-block
    node: (any_block (send nil? :pending ...) ...)
    inside: { node: "(any_block (send nil? {:it :specify :example :scenario} ...) ...)" }
    message: in an example `pending` takes no block; call it before the code that fails, or write `skip`
    examples:
      - before: "it { pending('later') { save } }"

  - id: rspec-3/running-example
    node: (send (send nil? ${:example :running_example}) {:metadata :description :full_description :exception :example_group})
    ownMethod: { example: false }
    message: "`$1` is gone; the block of a hook or an example gets the example as its parameter"
    severity: warning
    examples:
      - before: "after { log example.description }"

  - id: rspec-3/shared-examples
    pattern: share_examples_for($$$A)
    replacement: shared_examples_for($$$A)
    examples:
      - before: "RSpec.describe('a') { share_examples_for('a list') {} }"
        after: "RSpec.describe('a') { shared_examples_for('a list') {} }"

  - id: rspec-3/matcher/match
    pattern: match_for_should($$$A)
    inside: { query: matcher-definition }
    replacement: match($$$A)
    severity: warning
    examples:
      - before: "RSpec::Matchers.define(:be_two) { match_for_should { |n| n == 2 } }; expect(2).to be_two"
        after: "RSpec::Matchers.define(:be_two) { match { |n| n == 2 } }; expect(2).to be_two"

  - id: rspec-3/matcher/message
    pattern: failure_message_for_should($$$A)
    inside: { query: matcher-definition }
    replacement: failure_message($$$A)
    severity: warning
    examples:
      - before: "RSpec::Matchers.define(:be_any) { failure_message_for_should { 'no' } }; be_any"
        after: "RSpec::Matchers.define(:be_any) { failure_message { 'no' } }; be_any"

  - id: rspec-3/matcher/negated
    pattern: $M($$$A)
    where: { M: ^(?<NAME>match|failure_message)_for_should_not$ }
    inside: { query: matcher-definition }
    replacement: ${NAME}_when_negated($$$A)
    message: write `${NAME}_when_negated`
    severity: warning
    examples:
      - before: "RSpec::Matchers.define(:be_any) { match_for_should_not { true } }; be_any"
        after: "RSpec::Matchers.define(:be_any) { match_when_negated { true } }; be_any"

  - id: rspec-3/matcher/protocol
    node: (def ${:failure_message_for_should :failure_message_for_should_not :negative_failure_message} ...)
    notInside: { node: "`{(def :failure_message_when_negated ...) (sym :failure_message_when_negated)}" }
    message: "RSpec 3 asks a matcher for `failure_message` and `failure_message_when_negated`, and no longer for `$1`"
    severity: warning
    examples:
      - before: "class BeOpen; def failure_message_for_should = 'closed'; end"

  - id: rspec-3/setting/color
    query: configuration
    pattern: $C.color_enabled = $V
    replacement: $C.color = $V
    examples:
      - { before: "RSpec.configure { |c| c.color_enabled = true }", after: "RSpec.configure { |c| c.color = true }" }

  - id: rspec-3/setting/pattern
    query: configuration
    pattern: $C.filename_pattern = $V
    replacement: $C.pattern = $V
    examples:
      - { before: "RSpec.configure { |c| c.filename_pattern = '*' }", after: "RSpec.configure { |c| c.pattern = '*' }" }

  - id: rspec-3/setting/backtrace
    query: configuration
    pattern: $C.backtrace_clean_patterns
    replacement: $C.backtrace_exclusion_patterns
    examples:
      - before: "RSpec.configure { |c| c.backtrace_clean_patterns << /gems/ }"
        after: "RSpec.configure { |c| c.backtrace_exclusion_patterns << /gems/ }"

  - id: rspec-3/setting/symbols
    pattern: $_.treat_symbols_as_metadata_keys_with_true_values = true
    replacement: ""
    message: this is how RSpec always works now; remove the setting
    severity: warning
    examples:
      - before: "RSpec.configure { |c| c.color = true; c.treat_symbols_as_metadata_keys_with_true_values = true }"
        after: "RSpec.configure { |c| c.color = true }"

  - id: rspec-3/setting/removed
    query: configuration
    pattern: [$C.$M = $_, $C.$M($$$)]
    where:
      M: ^(backtrace_clean_patterns|backtrace_cleaner|output|out|show_failures_in_pending_blocks|order_examples|order_groups|order_groups_and_examples)$
    not: { node: "(send !(lvar {:config :c}) ...)" }
    fallback: true
    message: "RSpec no longer has the setting `$M`; it has `backtrace_exclusion_patterns`, `output_stream` and `register_ordering`"
    severity: warning
    examples:
      - before: "RSpec.configure { |config| config.output = log }"

  - id: rspec-3/constant
    node:
      - $(const (const {nil? cbase} :Spec) {:Runner :Matchers :Rake :Mocks :Example})
      - $(const {nil? cbase} :Rspec)
      - $(const (const (const _ :RSpec) :Mocks) :Mock)
    ownConstant: { 1: false }
    message: "`$1` is gone; the module is `RSpec`, and the class of a double `RSpec::Mocks::Double`"
    severity: warning
    examples:
      - before: "Spec::Runner.configure {}"

  - id: rspec-3/autorun
    pattern: require "rspec/autorun"
    files: [spec_helper.rb, rails_helper.rb]
    message: under the `rspec` command this is deprecated; remove it
    severity: warning
    examples:
      - { path: spec/spec_helper.rb, before: "require 'rspec/autorun'" }

  - id: rspec-3/spec-types
    pattern: RSpec.configure { |$_| $$$ }
    files: [spec_helper.rb, rails_helper.rb]
    inside: { node: '`(send nil? :require (str "rspec/rails"))' }
    notHas: $_.infer_spec_type_from_file_location!
    message: "the folder no longer gives a spec its type; call `infer_spec_type_from_file_location!`, unless each has its `type:`"
    severity: warning
    examples:
      - {
          path: spec/spec_helper.rb,
          before: "require 'rspec/rails'; RSpec.configure { |config| config.order = :random }",
        }

  - id: rspec-3/gem/its
    node: (any_block (send nil? :its _ ...) ...)
    ownMethod: { its: false }
    unlessGem: rspec-its
    message: "`its` has left RSpec; add the gem `rspec-its`"
    severity: warning
    examples:
      - before: "its(:size) { is_expected.to eq 2 }"

  - id: rspec-3/gem/model-mocks
    node: (send nil? ${:mock_model :stub_model} _ ...)
    ownMethod: { 1: false }
    unlessGem: rspec-activemodel-mocks
    message: "`$1` has left RSpec; add the gem `rspec-activemodel-mocks`"
    severity: warning
    examples:
      - before: "mock_model(User)"

examples:
  - before: |
      describe Jar do
        it { jar.lids.should have(2).items }
        it { meter.should_receive(:tick).any_number_of_times.and_return(mock("tick")) }
      end
    after: |
      describe Jar do
        it { expect(jar.lids.size).to eq(2) }
        it { allow(meter).to receive(:tick).and_return(double("tick")) }
      end
