# frozen_string_literal: true

# Runs the Minitest tests under ./test one by one, and writes {test => result code} to the given file.

require "json"
require "minitest"

report = ARGV.shift
Minitest.seed = 1
def Minitest.autorun = nil
Dir["test/**/{test_*,*_test}.rb"].sort.each { |file| require File.expand_path(file) unless file.end_with?("helper.rb") }

tests = Minitest::Runnable.runnables.flat_map { |suite| suite.runnable_methods.sort.map { |name| [suite, name] } }
outcomes = tests.to_h { |suite, name| ["#{suite}##{name.sub(Dir.pwd, "")}", suite.new(name).run.result_code] }
File.write(report, JSON.generate(outcomes))
