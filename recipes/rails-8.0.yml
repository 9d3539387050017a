# yaml-language-server: $schema=../rules.schema.json
description: "`rails-7.2`, and what Rails 8.0 removed or deprecated"
include: [rails-7.2]
severities:
  rails-7.2/enum: error
  rails-7.2/lease-connection: error
  rails-7.2/proxy-object: error
  rails-7.2/unmodifiable-relation: error
  rails-7.2/form-without-model: error
  rails-7.2/query-constraints: error
rules:
  - id: rails-8.0/enqueue-after-commit/always
    pattern: self.enqueue_after_transaction_commit = :always
    replacement: self.enqueue_after_transaction_commit = true
    severity: warning
    examples:
      - before: "class MailJob < ActiveJob::Base; self.enqueue_after_transaction_commit = :always; def perform = nil; end"
        after: "class MailJob < ActiveJob::Base; self.enqueue_after_transaction_commit = true; def perform = nil; end"

  - id: rails-8.0/enqueue-after-commit/never
    pattern: self.enqueue_after_transaction_commit = :never
    replacement: self.enqueue_after_transaction_commit = false
    severity: warning
    examples:
      - before: "class MailJob < ActiveJob::Base; self.enqueue_after_transaction_commit = :never; def perform = nil; end"
        after: "class MailJob < ActiveJob::Base; self.enqueue_after_transaction_commit = false; def perform = nil; end"

  - id: rails-8.0/enqueue-after-commit/elsewhere
    node: "{(send _ :enqueue_after_transaction_commit= sym) (send (send _ :active_job) :enqueue_after_transaction_commit= _)}"
    fallback: true
    message: this is now `true` or `false`, and is set in the class of a job
    severity: warning
    examples:
      - before: "config.active_job.enqueue_after_transaction_commit = :default"

  - id: rails-8.0/route-with-paths
    node: (send nil? {:get :post :put :patch :delete :match} {str sym} {str sym} ...)
    files: [routes.rb, "**/config/routes/**"]
    message: a route takes one path; write a call for each
    severity: warning
    examples:
      - { path: config/routes.rb, before: "get '/posts', '/articles', to: 'posts#index'" }

  - id: rails-8.0/unsigned-column
    pattern: $T.$M($$$NAMES, $$$OPTIONS)
    where: { M: ^unsigned_(?<TYPE>float|decimal)$ }
    is: { T: lvar, NAMES: "{sym str}", OPTIONS: pair }
    replacement: "$T.${TYPE}($$$NAMES, $$$OPTIONS, unsigned: true)"
    message: "write `${TYPE}` with `unsigned: true`"
    severity: warning
    examples:
      - before: "Post.connection.create_table(:prices) { |t| t.unsigned_decimal :net, precision: 9 }"
        after: "Post.connection.create_table(:prices) { |t| t.decimal :net, precision: 9, unsigned: true }"

  - id: rails-8.0/benchmark-ms
    pattern: $B.ms($$$)
    where: { B: ^(::)?Benchmark$ }
    means: { B: Benchmark }
    message: "Rails no longer adds `Benchmark.ms`; it is in the gem `benchmark` from 0.5 on, and equals `1000 * Benchmark.realtime`"
    severity: warning
    examples:
      - before: "Benchmark.ms { run }"

  - id: rails-8.0/adding-times
    node: |
      (send [`(const _ :Time) (send _ {:now :current})] ${:+ :since} [`(const _ :Time) (send _ {:now :current})])
    message: "`$1` takes a duration, and no longer a time"
    severity: warning
    examples:
      - before: "Time.current + Time.now"

  - id: rails-8.0/stats-directories
    node: "[(const {nil? cbase} :STATS_DIRECTORIES) !^defined?]"
    ownConstant: { STATS_DIRECTORIES: false }
    message: this list is gone; call `Rails::CodeStatistics.register_directory`
    severity: warning
    examples:
      - before: "STATS_DIRECTORIES << %w[Services app/services]"

  - id: rails-8.0/sucker-punch
    node: (send _ :queue_adapter= (sym :sucker_punch))
    message: Rails no longer has this adapter; use `:async`, or a `sucker_punch` that brings its own
    severity: warning
    examples:
      - before: "config.active_job.queue_adapter = :sucker_punch"

  - id: rails-8.0/to-time
    node: (send _ :to_time_preserves_timezone= !(sym :zone))
    message: "from Rails 8.1 on, `to_time` always keeps the zone; set `:zone` once the application works with it"
    severity: warning
    examples:
      - before: "ActiveSupport.to_time_preserves_timezone = true"
