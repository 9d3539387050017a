# yaml-language-server: $schema=../../rules.schema.json
description: The requests of tests, whose arguments are keywords from Rails 5.0 on
include: [shared/places.yml]
queries:
  # Rack::Test has the same verbs, and their arguments are still positional. Its `UploadedFile` serves Rails too.
  rack-test:
    node: |
      `{(send nil? {:last_response :last_request}) (const (const (const _ :Rack) :Test) {:Methods :Session}) (def :app ...) (send nil? :let (sym :app))}

  # A test may define a controller, a client or a server, in which the verbs mean something else.
  other-class:
    node:
      - (class _ !(const _ /(Test|TestCase|Spec)\z/) _)
      - (any_block {(send nil? :controller ...) (send (const _ {:Class :Sinatra :Builder}) :new ...)} ...)

  request:
    where: { VERB: ^(get|post|put|patch|delete|head)$ }
    inside: { query: test }
    not: { node: any_block }
    notInside: [{ query: rack-test }, { query: routes }, { query: other-class }]
    ownMethod: { VERB: false }

  # A controller test names an action, and an integration test a path.
  to-action:
    query: request
    is: { TARGET: &action '{sym (str /\A\w+\z/)}' }

  to-path:
    query: request
    is: { TARGET: &path '{(str /\A(\/|http)/) (dstr (str /\A(\/|http)/) ...) (send _ /_(path|url)\z/ ...)}' }
    # Elsewhere the verbs may be those of another library.
    inside:
      node: "`{(send nil? {:response :assert_response :assert_redirected_to :follow_redirect! :assert_select}) (send nil? {:assert_response :assert_redirected_to :assert_select} ...) (const _ :IntegrationTest) (pair (sym :type) (sym :request))}"

  # A key that is no keyword of a request shows that the whole hash is parameters.
  parameters:
    is:
      HASH: "(hash <(pair {str (sym !{:params :session :flash :xhr :as :headers :env :format :body :method})} _) ...>)"

  # What would not be parameters: keywords already, or a text for the body.
  no-parameters:
    is: { OTHER: "{any_str (send _ :to_json) `(pair (sym :params) _)}" }

  xhr:
    where: { XHR: ^(xhr|xml_http_request)$, VERB: "^:?(get|post|put|patch|delete|head)$" }
    ownMethod: { XHR: false }
rules:
  - id: rails-5.0/request/params-and-format
    query: to-action
    pattern:
      - "$VERB $TARGET, $$$A, format: $FORMAT, $$$B"
      - "$VERB $TARGET, { $$$A, format: $FORMAT, $$$B }"
    is: { A: &param "(pair {str dstr dsym (sym !{:params :session :flash :xhr :as :headers :env})} _)", B: *param }
    not: &only-keywords { node: "(send _ _ _ (hash (pair (sym {:format :body :method}) _)*))" }
    replacement: "$VERB $TARGET, params: { $$$A, $$$B }, format: $FORMAT"
    message: "a request takes its parameters as `params:`"
    severity: warning
    examples:
      - before: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, id: 1, format: :json); end"
        after: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, params: { id: 1 }, format: :json); end"
      - { before: "it { get :index, format: :json }", unchanged: true }

  - id: rails-5.0/request/params
    query: to-action
    pattern: ["$VERB $TARGET, $$$A", "$VERB $TARGET, { $$$A }"]
    is: { A: "(pair {str dstr dsym (sym !{:params :session :flash :xhr :as :headers :env :format})} _)" }
    not: [*only-keywords, { node: "(send _ _ _)" }]
    replacement: "$VERB $TARGET, params: { $$$A }"
    message: "a request takes its parameters as `params:`"
    severity: warning
    examples:
      - before: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, id: 1); end"
        after: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, params: { id: 1 }); end"
      - before: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, id: 1, a: Rack::Test::UploadedFile.name); end"
        after: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, params: { id: 1, a: Rack::Test::UploadedFile.name }); end"
      - { before: "it { get :show, params: { id: 1 } }", unchanged: true }
      - { before: "it { post :create, body: '{}' }", unchanged: true }
      - { before: "describe('a') { controller { def create = head(:created, location: '/') } }", unchanged: true }
      - { before: "it { routes.draw { get :preview, on: :member } }", unchanged: true }

  - id: rails-5.0/request/path-params
    query: to-path
    pattern: ["$VERB $TARGET, $$$A", "$VERB $TARGET, { $$$A }"]
    is: { A: "(pair {str dstr dsym (sym !{:params :xhr :as :headers :env})} _)" }
    not: { node: "{(send _ _ _) (send _ _ _ (hash))}" }
    replacement: "$VERB $TARGET, params: { $$$A }"
    message: "a request takes its parameters as `params:`"
    severity: warning
    examples:
      - before: "class PostsTest < ActionDispatch::IntegrationTest; def test_index = get('/posts', page: 2, format: :json); end"
        after: "class PostsTest < ActionDispatch::IntegrationTest; def test_index = get('/posts', params: { page: 2, format: :json }); end"
      - { before: "it { get '/posts', page: 2; expect(last_response).to be_ok }", unchanged: true }

  - id: rails-5.0/request/merged-params
    query: to-action
    pattern: $VERB $TARGET, $PARAMS
    is:
      PARAMS: |
        [(send _ :merge (hash <(pair (sym !{:params :session :flash :xhr :as :headers :env :format :body :method}) _) ...>))
         !`(pair (sym :params) _)]
    replacement: "$VERB $TARGET, params: $PARAMS"
    message: "a request takes its parameters as `params:`"
    severity: warning
    examples:
      - before: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, {}.merge(id: 1)); end"
        after: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, params: {}.merge(id: 1)); end"

  - id: rails-5.0/request/params-in-variable
    query: to-action
    pattern: $VERB $TARGET, $PARAMS
    not: { node: "(send _ _ _ !{lvar ivar})" }
    inside:
      node: "!^_"
      has: { query: parameters, pattern: $PARAMS = $HASH }
      notHas: { query: no-parameters, pattern: $PARAMS = $OTHER }
    replacement: "$VERB $TARGET, params: $PARAMS"
    message: "a request takes its parameters as `params:`"
    severity: warning
    examples:
      - before: "class PostsControllerTest < ActionController::TestCase; def test_show; all = { id: 1 }; get(:show, all); end; end"
        after: "class PostsControllerTest < ActionController::TestCase; def test_show; all = { id: 1 }; get(:show, params: all); end; end"
      - { before: "it { @all = { id: 1 }; @all = { params: @all }; get :show, @all }", unchanged: true }
      - { before: "it { get :show, @all }", unchanged: true }

  - id: rails-5.0/request/params-in-let
    query: to-action
    pattern: $VERB $TARGET, $NAME()
    inside:
      node: "!^_"
      has: { query: parameters, pattern: ["let(:$NAME) { $HASH }", "let!(:$NAME) { $HASH }"] }
      notHas: { query: no-parameters, pattern: ["let(:$NAME) { $OTHER }", "let!(:$NAME) { $OTHER }"] }
    replacement: "$VERB $TARGET, params: $NAME()"
    message: "a request takes its parameters as `params:`"
    severity: warning
    examples:
      - before: "class PostsControllerTest < ActionController::TestCase; let(:all) { { id: 1 } }; def test_show = get(:show, all); end"
        after: "class PostsControllerTest < ActionController::TestCase; let(:all) { { id: 1 } }; def test_show = get(:show, params: all); end"

  - id: rails-5.0/request/only-session
    query: to-action
    pattern: ["$VERB $TARGET, nil, $SESSION", "$VERB $TARGET, {}, $SESSION"]
    is:
      {
        SESSION: &session "!{splat block_pass (hash <(pair (sym {:params :session :flash :xhr :as :format :headers}) _) ...>)}",
      }
    replacement: "$VERB $TARGET, session: $SESSION"
    message: "a request takes its session as `session:`"
    severity: warning
    examples:
      - before: "class PostsControllerTest < ActionController::TestCase; def test_index = get(:index, {}, { user_id: 1 }); end"
        after: "class PostsControllerTest < ActionController::TestCase; def test_index = get(:index, session: { user_id: 1 }); end"

  - id: rails-5.0/request/session
    query: to-action
    pattern: $VERB $TARGET, $PARAMS, $SESSION
    # A text in that place was the body of the request.
    is: { PARAMS: "(hash _ ...)", SESSION: *session }
    replacement: "$VERB $TARGET, params: $PARAMS, session: $SESSION"
    message: "a request takes `params:` and `session:`"
    severity: warning
    examples:
      - before: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, { id: 1 }, user_id: 1); end"
        after: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, params: { id: 1 }, session: { user_id: 1 }); end"

  - id: rails-5.0/request/flash
    query: to-action
    pattern: $VERB $TARGET, $PARAMS, $SESSION, $FLASH
    is: { PARAMS: hash, SESSION: *session, FLASH: *session }
    replacement: "$VERB $TARGET, params: $PARAMS, session: $SESSION, flash: $FLASH"
    message: "a request takes `params:`, `session:` and `flash:`"
    severity: warning
    examples:
      - before: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, { id: 1 }, nil, { note: 'a' }); end"
        after: "class PostsControllerTest < ActionController::TestCase; def test_show = get(:show, params: { id: 1 }, session: nil, flash: { note: 'a' }); end"

  - id: rails-5.0/request/only-headers
    query: to-path
    pattern: ["$VERB $TARGET, nil, $HEADERS", "$VERB $TARGET, {}, $HEADERS"]
    is: { HEADERS: *session }
    replacement: "$VERB $TARGET, headers: $HEADERS"
    message: "a request takes its headers as `headers:`"
    severity: warning
    examples:
      - before: "class PostsTest < ActionDispatch::IntegrationTest; def test_index = get('/posts', nil, 'X-A' => 'b'); end"
        after: "class PostsTest < ActionDispatch::IntegrationTest; def test_index = get('/posts', headers: { 'X-A' => 'b' }); end"

  - id: rails-5.0/request/headers
    query: to-path
    pattern: $VERB $TARGET, $PARAMS, $HEADERS
    is: { PARAMS: "!{nil (hash) splat}", HEADERS: *session }
    replacement: "$VERB $TARGET, params: $PARAMS, headers: $HEADERS"
    message: "a request takes `params:` and `headers:`"
    severity: warning
    examples:
      - before: "class PostsTest < ActionDispatch::IntegrationTest; def test_index = get('/posts', { page: 2 }, { 'X-A' => 'b' }); end"
        after: "class PostsTest < ActionDispatch::IntegrationTest; def test_index = get('/posts', params: { page: 2 }, headers: { 'X-A' => 'b' }); end"

  - id: rails-5.0/request-elsewhere
    ignore: routes.rb
    query: in-test-file
    node:
      - (send nil? $/\A(get|post|put|patch|delete|head)\z/ !hash !{hash splat block_pass forwarded_args forwarded_restarg} ...)
      - (send nil? $/\A(get|post|put|patch|delete|head)\z/ !hash hash !block_pass ...)
      - (send nil? $/\A(get|post|put|patch|delete|head)\z/ !hash (hash <(pair !(sym {:params :session :flash :xhr :as :headers :env :format :body :method}) _) ...>))
    notInside: [{ query: rack-test }, { query: routes }, { query: other-class }]
    ownMethod: { 1: false }
    fallback: true
    message: "if this is a request of Rails, `$1` takes only keywords: `params:`, `session:`, `headers:`, `body:`, or `**` before a hash of those"
    severity: warning
    examples:
      - { path: spec/a_spec.rb, before: "post :create, valid_params" }
      - { path: spec/a_spec.rb, before: "get :show, id: 1, xhr: true" }
      - { path: spec/a_spec.rb, before: "get :show, **options", unchanged: true }

  - id: rails-5.0/xhr/keywords
    query: xhr
    pattern: $XHR(:$VERB, $TARGET, $$$KEYWORDS)
    is: { TARGET: "!splat", KEYWORDS: "(pair (sym {:params :session :flash :headers :format}) _)" }
    not: { node: "(send _ _ _ _ (hash (pair !(sym :params) _)+))" }
    replacement: "$VERB($TARGET, $$$KEYWORDS, xhr: true)"
    message: "`$XHR` is gone; write `$VERB` with `xhr: true`"
    severity: warning
    examples:
      - { path: test/a_test.rb, before: "xhr :get, :index", after: "get :index, xhr: true" }
      - {
          path: test/a_test.rb,
          before: "xhr :get, :show, params: { id: 1 }",
          after: "get :show, params: { id: 1 }, xhr: true",
        }

  - id: rails-5.0/xhr/params
    query: xhr
    pattern: $XHR(:$VERB, $TARGET, $PARAMS)
    is:
      {
        TARGET: "!splat",
        PARAMS: &xhr-params "!{splat block_pass str dstr (send _ :to_json) (hash <(pair (sym :params) _) ...>)}",
      }
    replacement: "$VERB($TARGET, params: $PARAMS, xhr: true)"
    message: "`$XHR` is gone; write `$VERB` with `params:` and `xhr: true`"
    severity: warning
    examples:
      - path: test/a_test.rb
        before: "xhr :post, :create, post: { title: 'a' }"
        after: "post :create, params: { post: { title: 'a' } }, xhr: true"

  - id: rails-5.0/xhr/session
    query: xhr
    pattern: $XHR(:$VERB, $TARGET, $PARAMS, $SESSION)
    is: { TARGET: *action, PARAMS: hash, SESSION: *session }
    replacement: "$VERB($TARGET, params: $PARAMS, session: $SESSION, xhr: true)"
    message: "`$XHR` is gone; write `$VERB` with `params:`, `session:` and `xhr: true`"
    severity: warning
    examples:
      - path: test/a_test.rb
        before: "xhr :get, :show, { id: 1 }, { user_id: 1 }"
        after: "get :show, params: { id: 1 }, session: { user_id: 1 }, xhr: true"

  - id: rails-5.0/xhr/headers
    query: xhr
    pattern: $XHR(:$VERB, $TARGET, $PARAMS, $HEADERS)
    is: { TARGET: *path, PARAMS: *xhr-params, HEADERS: *session }
    replacement: "$VERB($TARGET, params: $PARAMS, headers: $HEADERS, xhr: true)"
    message: "`$XHR` is gone; write `$VERB` with `params:`, `headers:` and `xhr: true`"
    severity: warning
    examples:
      - before: "class PostsTest < ActionDispatch::IntegrationTest; def test_index = xhr(:get, '/posts', {}, { 'X-A' => 'b' }); end"
        after: "class PostsTest < ActionDispatch::IntegrationTest; def test_index = get('/posts', params: {}, headers: { 'X-A' => 'b' }, xhr: true); end"

  - id: rails-5.0/xhr/elsewhere
    node: (send nil? ${:xhr :xml_http_request} _ ...)
    ownMethod: { 1: false }
    fallback: true
    message: "`$1` is gone; call the verb itself, with `xhr: true`"
    severity: warning
    examples:
      - before: "xhr verb, :index"

  - id: rails-5.0/via-redirect
    node: (send _ $/\A(get|post|put|patch|delete|request)_via_redirect\z/ ...)
    ownMethod: { 1: false }
    message: "`$1` is gone; make the request, and then call `follow_redirect!`"
    severity: warning
    examples:
      - before: "post_via_redirect '/login', name: 'ada'"

  - id: rails-5.0/use-route
    node: (send nil? /\A(get|post|put|patch|delete|head)\z/ ... `(pair (sym :use_route) _))
    message: "a request no longer takes `use_route:`; set `@routes` to those of the engine"
    severity: warning
    examples:
      - before: "get :index, use_route: :blog"

  - id: rails-5.0/gem/controller-testing
    query: in-test-file
    node: (send nil? ${:assigns :assert_template :render_template} ...)
    ownMethod: { 1: false }
    unlessGem: rails-controller-testing
    message: "`$1` has left Rails; add the gem `rails-controller-testing`"
    severity: warning
    examples:
      - { path: test/a_test.rb, before: "assert_equal post, assigns(:post)" }
