# frozen_string_literal: true

# Runs the tests as outcomes.rb or spec-outcomes.rb does, and writes to calls.json which methods the calls of each line
# reached: [file, line, name, owner, file of the method, its line].

require "json"

ROOT = "#{Dir.pwd}/"
NAME = Module.instance_method(:name)
TO_S = Module.instance_method(:to_s)
METHOD = Module.instance_method(:instance_method)
REACHED = Hash.new { |by_name, name| by_name[name] = Hash.new { |by_owner, owner| by_owner[owner] = {} }.compare_by_identity }
WORDS = Dir["**/*.rb"].flat_map { File.binread(_1).scan(/(?:def (?:\w+\.)?|:)(\w+[?!=]?)/).flatten }.to_h { [_1.to_sym, true] }

# A method in C has the place of its caller. What it calls, as `new` calls `initialize`, is no call of that line.
def in_c?(frame, outer) = outer && frame.lineno == outer.lineno && frame.path == outer.path && !frame.label.start_with?("block")

trace = TracePoint.new(:call, :c_call) do |point|
  next unless WORDS.key?(point.callee_id)

  frame, outer = caller_locations(point.event == :call ? 2 : 1, 2)
  next if frame.nil? || !frame.path.start_with?(ROOT) || in_c?(frame, outer)

  REACHED[point.callee_id][point.defined_class][[frame.path, frame.lineno]] ||= point.event == :call ? [point.path, point.lineno] : []
end

def place_of(owner, name)
  METHOD.bind_call(owner, name).source_location || []
rescue NameError
  []
end

# spec-outcomes.rb would end the process.
def exit!(*) = nil

trace.enable
load File.join(__dir__, Dir.exist?("test") ? "outcomes.rb" : "spec-outcomes.rb")
trace.disable

calls = REACHED.flat_map do |name, by_owner|
  by_owner.flat_map do |owner, sites|
    sites.map do |(path, line), place|
      file, at = place.empty? ? place_of(owner, name) : place
      [path.delete_prefix(ROOT), line, name, NAME.bind_call(owner) || TO_S.bind_call(owner), file&.delete_prefix(ROOT), at]
    end
  end
end
File.write("calls.json", JSON.generate(calls))
$stdout.flush
Process.exit!(0)
