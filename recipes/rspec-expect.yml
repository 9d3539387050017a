# yaml-language-server: $schema=../rules.schema.json
description: RSpec's `should` and `stub` to `expect` and `allow`
queries:
  # Code whose `self` may be no example, and so has neither `expect` nor `allow`.
  other-scope:
    node:
      - "{class sclass defs}"
      - "[def {^module [^{begin send} ^^module] [^send ^^begin ^^^module]}]"
      - (any_block (send (const _ {:Class :Module :Struct :FactoryGirl :FactoryBot}) {:new :define :modify} ...) ...)
      - (any_block (send _ {:controller :class_eval :class_exec :instance_eval :instance_exec :define_singleton_method} ...) ...)
    notHas:
      node: (any_block (send _ {:it :its :specify :example :scenario :describe :context :shared_examples :shared_examples_for} ...) ...)

  in-example:
    notInside: { query: other-scope }

  should:
    query: in-example
    ownMethod: { should: false }

  stub:
    query: in-example
    # These libraries have a `stub` of their own.
    not: { node: "(send {(const _ {:Typhoeus :Excon :WebMock :Ethon :Faraday}) (send _ :hydra)} ...)" }
    ownMethod: { stub: false }

  one-liner:
    query: in-example
    inside:
      node: (any_block (send nil? {:it :its :specify :example :scenario} ...) ...)
rules:
  - id: rspec-expect/eq
    query: in-example
    pattern: $X.should == $Y
    replacement: expect($X).to eq($Y)
    examples:
      - { before: "(net + tax).should == 12", after: "expect(net + tax).to eq(12)" }
      - { before: "class Checker; def verify(total) = total.should == 12; end", unchanged: true }
      - { before: "module Checks; def verify(total) = total.should == 12; end", unchanged: true }

  - id: rspec-expect/not-eq
    query: in-example
    pattern: [$X.should_not == $Y, $X.should != $Y]
    replacement: expect($X).not_to eq($Y)
    examples:
      - { before: "name.should_not == ''", after: "expect(name).not_to eq('')" }

  - id: rspec-expect/match
    query: in-example
    pattern: $X.should =~ $Y
    is: &regexp { Y: "{regexp str dstr (send (const _ :Regexp) ...)}" }
    replacement: expect($X).to match($Y)
    examples:
      - { before: "name.should =~ /^A/", after: "expect(name).to match(/^A/)" }

  - id: rspec-expect/not-match
    query: in-example
    pattern: $X.should_not =~ $Y
    is: *regexp
    replacement: expect($X).not_to match($Y)
    examples:
      - { before: "name.should_not =~ /^B/", after: "expect(name).not_to match(/^B/)" }

  - id: rspec-expect/match-array
    query: in-example
    pattern: $X.should =~ $Y
    is: { Y: array }
    replacement: expect($X).to match_array($Y)
    examples:
      - { before: "ids.should =~ [2, 1]", after: "expect(ids).to match_array([2, 1])" }

  - id: rspec-expect/less
    query: in-example
    pattern: $X.should < $Y
    replacement: expect($X).to be < $Y
    examples:
      - { before: "size.should < 3", after: "expect(size).to be < 3" }

  - id: rspec-expect/at-most
    query: in-example
    pattern: $X.should <= $Y
    replacement: expect($X).to be <= $Y
    examples:
      - { before: "size.should <= 3", after: "expect(size).to be <= 3" }

  - id: rspec-expect/greater
    query: in-example
    pattern: $X.should > $Y
    replacement: expect($X).to be > $Y
    examples:
      - { before: "size.should > 1", after: "expect(size).to be > 1" }

  - id: rspec-expect/at-least
    query: in-example
    pattern: $X.should >= $Y
    replacement: expect($X).to be >= $Y
    examples:
      - { before: "size.should >= 2", after: "expect(size).to be >= 2" }

  - id: rspec-expect/case-equal
    query: in-example
    pattern: $X.should === $Y
    replacement: expect($X).to be === $Y
    examples:
      - { before: "range.should === 3", after: "expect(range).to be === 3" }

  - id: rspec-expect/not-case-equal
    query: in-example
    pattern: $X.should_not === $Y
    replacement: expect($X).not_to be === $Y
    examples:
      - { before: "range.should_not === 9", after: "expect(range).not_to be === 9" }

  # The first rule for some code wins, so those for blocks come before the one for any matcher.
  - id: rspec-expect/block
    query: in-example
    pattern:
      - lambda { |$$$P| $$$B }.should $M
      - proc { |$$$P| $$$B }.should $M
      - Proc.new { |$$$P| $$$B }.should $M
      - expect { |$$$P| $$$B }.should $M
      - -> ($$$P) { $$$B }.should $M
    # The matcher starts with one of these. Alone, `output` and `change` are values that the test has named.
    where: &takes-block
      M: ^(raise_error\b|raise_exception\b|throw_symbol\b|change\s*[({]|change\s+\S|output\b[^]*\.to_std(out|err))
    replacement: expect { |$$$P| $$$B }.to $M
    message: write `expect { ... }.to`
    examples:
      - {
          before: "-> { save }.should change(User, :count).by(1)",
          after: "expect { save }.to change(User, :count).by(1)",
        }
      - before: |
          lambda do
            save!
          end.should raise_error(Invalid)
        after: |
          expect do
            save!
          end.to raise_error(Invalid)

  - id: rspec-expect/not-block
    query: in-example
    pattern:
      - lambda { |$$$P| $$$B }.should_not $M
      - proc { |$$$P| $$$B }.should_not $M
      - Proc.new { |$$$P| $$$B }.should_not $M
      - expect { |$$$P| $$$B }.should_not $M
      - -> ($$$P) { $$$B }.should_not $M
    where: *takes-block
    replacement: expect { |$$$P| $$$B }.not_to $M
    message: write `expect { ... }.not_to`
    examples:
      - { before: "proc { save }.should_not raise_error", after: "expect { save }.not_to raise_error" }

  - id: rspec-expect/callable
    query: should
    pattern: $X.should $M
    where: *takes-block
    is: { X: "!any_block" }
    replacement: expect(&$X).to $M
    examples:
      - { before: "action.should change(User, :count)", after: "expect(&action).to change(User, :count)" }
      - { before: "report.should eq(output)", unchanged: true }

  - id: rspec-expect/not-callable
    query: should
    pattern: $X.should_not $M
    where: *takes-block
    is: { X: "!any_block" }
    replacement: expect(&$X).not_to $M
    examples:
      - { before: "action.should_not throw_symbol", after: "expect(&action).not_to throw_symbol" }

  - id: rspec-expect/matcher
    query: should
    pattern: $X.should $M, $$$MESSAGE
    # Shoulda's `should "do something" do` is no expectation.
    is: &matcher { M: "!{str dstr sym}" }
    replacement: expect($X).to $M, $$$MESSAGE
    message: write `expect($X).to $M`
    examples:
      - { before: "cart.should be_any", after: "expect(cart).to be_any" }
      - { before: "cart.should(include(item), 'lost')", after: "expect(cart).to(include(item), 'lost')" }

  - id: rspec-expect/not-matcher
    query: should
    pattern: $X.should_not $M, $$$MESSAGE
    is: *matcher
    replacement: expect($X).not_to $M, $$$MESSAGE
    message: write `expect($X).not_to $M`
    examples:
      - { before: "cart.should_not be_empty", after: "expect(cart).not_to be_empty" }

  - id: rspec-expect/subject
    query: one-liner
    pattern: should $M
    is: *matcher
    replacement: is_expected.to $M
    examples:
      - { before: "it { should be_ascii_only }", after: "it { is_expected.to be_ascii_only }" }
      - { before: "class UserTest; should have_many(:posts); end", unchanged: true }

  - id: rspec-expect/not-subject
    query: one-liner
    pattern: should_not $M
    is: *matcher
    replacement: is_expected.not_to $M
    examples:
      - { before: "it { should_not be_empty }", after: "it { is_expected.not_to be_empty }" }

  - id: rspec-expect/subject-eq
    query: one-liner
    pattern: should() == $Y
    replacement: is_expected.to eq($Y)
    examples:
      - { before: "it { should == 'Ada' }", after: "it { is_expected.to eq('Ada') }" }

  - id: rspec-expect/not-subject-eq
    query: one-liner
    pattern: should_not() == $Y
    replacement: is_expected.not_to eq($Y)
    examples:
      - { before: "it { should_not == 2 }", after: "it { is_expected.not_to eq(2) }" }

  - id: rspec-expect/subject-match
    query: one-liner
    pattern: should() =~ $Y
    is: *regexp
    replacement: is_expected.to match($Y)
    examples:
      - { before: "it { should =~ /^A/ }", after: "it { is_expected.to match(/^A/) }" }

  - id: rspec-expect/not-subject-match
    query: one-liner
    pattern: should_not() =~ $Y
    is: *regexp
    replacement: is_expected.not_to match($Y)
    examples:
      - { before: "it { should_not =~ /^B/ }", after: "it { is_expected.not_to match(/^B/) }" }

  - id: rspec-expect/receive
    query: in-example
    pattern: $X.should_receive($$$A)
    replacement: expect($X).to receive($$$A)
    examples:
      - before: "mailer.should_receive(:deliver) { true }; mailer.deliver"
        after: "expect(mailer).to receive(:deliver) { true }; mailer.deliver"

  - id: rspec-expect/not-receive
    query: in-example
    pattern: $X.should_not_receive($$$A)
    replacement: expect($X).not_to receive($$$A)
    examples:
      - { before: "mailer.should_not_receive(:deliver)", after: "expect(mailer).not_to receive(:deliver)" }

  - id: rspec-expect/stub
    query: stub
    pattern: [$X.stub($NAME), $X.stub!($NAME)]
    is: &name { NAME: '{sym dsym (str /\A\w+[?!=]?\z/) (dstr {begin (str /\A\w+[?!=]?\z/)}+)}' }
    replacement: allow($X).to receive($NAME)
    examples:
      - { before: "clock.stub(:now) { noon }", after: "allow(clock).to receive(:now) { noon }" }
      - { before: "Time.stub(:now, noon) { run }", unchanged: true }
      - { before: "client.stub('https://shop.test/items')", unchanged: true }
      - { before: "module Clock; def self.stop = Time.stub(:now); end", unchanged: true }

  - id: rspec-expect/stub-several
    query: stub
    pattern: [$X.stub($ANSWERS), $X.stub!($ANSWERS)]
    is: { ANSWERS: hash }
    replacement: allow($X).to receive_messages($ANSWERS)
    examples:
      - { before: "user.stub(:admin? => true)", after: "allow(user).to receive_messages(:admin? => true)" }
      - { before: "Excon.stub(method: :get)", unchanged: true }

  - id: rspec-expect/stub-chain
    query: in-example
    pattern: $X.stub_chain($$$A)
    replacement: allow($X).to receive_message_chain($$$A)
    examples:
      - { before: "User.stub_chain(:active, :count)", after: "allow(User).to receive_message_chain(:active, :count)" }

  - id: rspec-expect/unstub
    query: in-example
    pattern: [$X.unstub($NAME), $X.unstub!($NAME)]
    is: *name
    # A double has no original.
    not:
      node: (send {lvar ivar (send nil? _)} ...)
      inside: { node: "`(send nil? {:double :mock :stub :instance_double} ...)" }
    replacement: allow($X).to receive($NAME).and_call_original
    examples:
      - { before: "clock.unstub(:now)", after: "allow(clock).to receive(:now).and_call_original" }

  # The rules from here on finish what those above began.
  - id: rspec-expect/any-instance
    pattern: $TARGET($CLASS.any_instance)
    where: { TARGET: ^(expect|allow)$ }
    replacement: ${TARGET}_any_instance_of($CLASS)
    examples:
      - { before: "allow(User.any_instance).to receive(:save)", after: "allow_any_instance_of(User).to receive(:save)" }

  - id: rspec-expect/chain-with-do
    pattern: $TARGET.$TO($RECEIVE).$LINK($$$A) do |$$$P| $$$B end
    not: { node: "braces?" }
    is: &chain
      TARGET: (send nil? {:expect :allow :expect_any_instance_of :allow_any_instance_of} _)
      TO: "{:to :not_to}"
      RECEIVE: "`(send nil? {:receive :receive_message_chain} ...)"
      LINK: /\A(with|and_\w+|once|twice|thrice|exactly|at_least|at_most|times?|never|ordered|any_number_of_times)\z/
    replacement: $TARGET.$TO $RECEIVE.$LINK($$$A) do |$$$P| $$$B end
    message: put `$LINK` on the matcher
    examples:
      - before: allow(clock).to(receive(:now)).with(1) do |n| n end
        after: allow(clock).to receive(:now).with(1) do |n| n end

  - id: rspec-expect/chain
    pattern: $TARGET.$TO($RECEIVE).$LINK($$$A)
    is: *chain
    replacement: $TARGET.$TO $RECEIVE.$LINK($$$A)
    message: put `$LINK` on the matcher
    examples:
      - { before: "allow(clock).to(receive(:now)).with(1).once", after: "allow(clock).to receive(:now).with(1).once" }

  - id: rspec-expect/by-hand
    node:
      - (send (call _ {:should :should_not}) {:== :!= :=== :=~ :!~ :< :<= :> :>=} _)
      - "[(call !nil? {:should :should_not} !{str dstr sym} ...) !^(any_block %0 ...)]"
      - (call _ {:should_receive :should_not_receive :stub_chain :stub! :unstub!} _ ...)
      - (call [!nil? !(const _ {:Typhoeus :Excon :WebMock :Ethon :Faraday})] {:stub :unstub} _)
    ownMethod: { should: false, stub: false }
    fallback: true
    message: the new form depends on a type or on what `self` is here, or there is none; convert this by hand
    severity: warning
    examples:
      - { before: "ids.should =~ expected" }
      - { before: "user.stub(answers)" }
      - { before: "it { should > 3 }" }
      - { before: "class Checker; def verify(total) = total.should == 12; end" }
      - { before: "Time.stub(:now, noon) { run }", unchanged: true }

examples:
  - before: |
      Gateway.any_instance.should_receive(:charge).with(10).and_return(:ok)
      api.stub(:get)
        .with("/users") # the first page
        .and_return([])
      log.should_receive(:info).twice do |line|
        line.should =~ /started/
      end
    after: |
      expect_any_instance_of(Gateway).to receive(:charge).with(10).and_return(:ok)
      allow(api).to receive(:get)
        .with("/users") # the first page
        .and_return([])
      expect(log).to receive(:info).twice do |line|
        expect(line).to match(/started/)
      end
