# frozen_string_literal: true

# Runs the specs under ./spec, and writes {example => result code} to the given file, in Minitest's letters.
# With a second argument, `should` and `stub` do not exist.

require "json"
require "rspec/core"

report, only_expect = ARGV.shift(2)
RSpec::Core::Runner.disable_autorun!
RSpec.configure do |config|
  syntax = only_expect ? :expect : %i[should expect]
  config.expect_with(:rspec) { |expectations| expectations.syntax = syntax }
  config.mock_with(:rspec) { |mocks| mocks.syntax = syntax }
end
RSpec::Core::Runner.run(%w[spec --options /dev/null --require spec_helper --order defined], $stderr, $stdout)

letters = { passed: ".", failed: "F", pending: "S" }
examples = RSpec.world.all_examples.select { |example| example.execution_result.status }
abort "no example ran" if examples.empty?
File.write(report, JSON.generate(examples.to_h { |example| [example.id, letters.fetch(example.execution_result.status)] }))
exit!(0)
