# yaml-language-server: $schema=../../rules.schema.json
description: The places in an application that the recipes ask about
queries:
  in-test-file:
    files: [test, spec, features, "*_test.rb", "*_spec.rb"]

  # Code that runs as a part of a test.
  test:
    node:
      - (any_block (send {nil? (const _ :RSpec)} {:describe :context :feature :shared_examples :shared_examples_for :shared_context} ...) ...)
      - (any_block (send nil? {:it :specify :scenario :test} ...) ...)
      - (class _ (const _ /Test(Case)?\z/) _)
      - (def /\Atest_/ ...)

  routes:
    node: (any_block {(send _ :draw) (send (send _ :routes) {:append :prepend})} ...)

  # Where a method is named so that a test may stand in for it, or for reflection.
  names-a-method:
    node: |
      {^(call _ {:receive :have_received :should_receive :should_not_receive :stub :stub! :unstub :expects :stubs
                 :receive_message_chain :stub_chain :send :__send__ :public_send :try :try! :respond_to? :respond_to
                 :method :instance_method :delegate :def_delegator :def_delegators :alias_method :alias_method_chain} ...)
       ^block_pass
       ^alias
       [^pair ^^^(call _ {:double :instance_double :class_double :spy :instance_spy :mock :mock_model :stub_model
                          :stub :stub! :stubs :expects :receive_messages} ...)]}

  # A class that the project opens under an old name is its own, and under the new name would be that of Rails.
  reference:
    not: { node: "^({class module} %0 ...)" }

  # There `response` is not the response of Rails.
  own-response:
    node: "`{(send nil? {:let :let! :subject :attr_reader :attr_accessor} <(sym :response) ...>) (def :response ...)}"
