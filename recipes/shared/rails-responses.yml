# yaml-language-server: $schema=../../rules.schema.json
description: The predicates of a response in a test, which Rails 5.2 deprecated for those of Rack
include: [shared/places.yml]
queries:
  # Without one, `response` may come from a helper, and be that of an HTTP client.
  makes-request:
    node: "`(send nil? {:get :post :put :patch :delete :head :xhr :process} _ ...)"

  test-response:
    query: in-test-file
    inside: { query: makes-request }
    is: { R: "{(send nil? :response) (ivar :@response)}" }
    notInside:
      - { query: own-response }
      - { node: "`(ivasgn :@response ...)" }

  response-matcher:
    inside: { query: makes-request }
    not:
      node: "!^(send {(send nil? :expect (send nil? :response)) (send nil? :response)} {:to :not_to :to_not :should :should_not} ...)"
    notInside: { query: own-response }
rules:
  - id: rails-5.2/response/successful
    query: test-response
    pattern: $R.success?
    replacement: $R.successful?
    message: write `successful?` for `success?`
    severity: warning
    examples:
      - path: test/a_test.rb
        before: "get :index; assert response.success?"
        after: "get :index; assert response.successful?"
      - { path: spec/a_spec.rb, before: "let(:response) { client.get }; it { response.success? }", unchanged: true }

  - id: rails-5.2/response/not-found
    query: test-response
    pattern: $R.missing?
    replacement: $R.not_found?
    message: write `not_found?` for `missing?`
    severity: warning
    examples:
      - {
          path: test/a_test.rb,
          before: "get :index; assert_not response.missing?",
          after: "get :index; assert_not response.not_found?",
        }

  - id: rails-5.2/response/server-error
    query: test-response
    pattern: $R.error?
    replacement: $R.server_error?
    message: write `server_error?` for `error?`
    severity: warning
    examples:
      - {
          path: test/a_test.rb,
          before: "get :index; assert_not response.error?",
          after: "get :index; assert_not response.server_error?",
        }

  - id: rails-5.2/response/be-successful
    query: response-matcher
    pattern: be_success()
    replacement: be_successful
    message: write `be_successful` for `be_success`
    severity: warning
    examples:
      - path: spec/controllers/a_spec.rb
        before: "get :index; expect(response).to be_success"
        after: "get :index; expect(response).to be_successful"
      - { path: spec/a_spec.rb, before: "expect(result).to be_success", unchanged: true }

  - id: rails-5.2/response/be-not-found
    query: response-matcher
    pattern: be_missing()
    replacement: be_not_found
    message: write `be_not_found` for `be_missing`
    severity: warning
    examples:
      - path: spec/controllers/a_spec.rb
        before: "get :index; expect(response).not_to be_missing"
        after: "get :index; expect(response).not_to be_not_found"

  - id: rails-5.2/response/be-server-error
    query: response-matcher
    pattern: be_error()
    replacement: be_server_error
    message: write `be_server_error` for `be_error`
    severity: warning
    examples:
      - path: spec/controllers/a_spec.rb
        before: "get :index; expect(response).not_to be_error"
        after: "get :index; expect(response).not_to be_server_error"

  - id: rails-5.2/response-elsewhere
    query: in-test-file
    node:
      - (send {(send nil? :response) (ivar :@response)} ${:success? :missing? :error?})
      - "[(send nil? ${:be_success :be_missing :be_error}) ^(send {(send nil? :expect (send nil? :response)) (send nil? :response)} ...)]"
    notInside: { query: own-response }
    fallback: true
    message: "if this is the response of Rails, `$1` is gone; it has `successful?`, `not_found?` and `server_error?`"
    severity: warning
    examples:
      - { path: spec/support/a.rb, before: "expect(response).to be_success" }
