# Runs each example of standard input in a process of its own, and prints whether it failed, warned or worked.
require "json"
require "tempfile"
require "tmpdir"

module Trials
  # `examples` are hashes with "code" and "path".
  def self.examples = @examples ||= JSON.parse(File.read(ARGV.fetch(0)))

  def self.run(examples)
    examples.each do |example|
      Tempfile.create do |log|
        $stdout.flush
        Process.wait(fork { attempt(log) { yield example.fetch("code"), example.fetch("path", "") } })
        said = File.read(log.path).lines.grep(/deprecat|obsolete|will be frozen|^failed: /i).first
        outcome = !$?.success? ? "fails" : said ? "warns" : "works"
        puts JSON.generate({ index: example.fetch("index"), outcome:, said: said&.strip })
      end
    end
  end

  def self.attempt(log)
    [$stdout, $stderr].each { |stream| stream.reopen(log).sync = true }
    $stdin.reopen(File::NULL)
    yield
    exit!(true)
  rescue Exception => error
    log.truncate(0)
    log.rewind
    warn "failed: #{error.class}: #{error.message.lines.first&.strip}"
    exit!(false)
  end

  # The classes that the code opens.
  def self.classes_of(&block)
    classes = []
    trace = TracePoint.new(:class) { |event| classes << event.self if event.path == "example.rb" }
    trace.enable(&block)
    classes.uniq
  end

  # Those that the example defined, and that need no argument.
  def self.methods_of(klass)
    klass.instance_methods(false).select do |name|
      method = klass.instance_method(name)
      method.arity.zero? && method.source_location&.first == "example.rb"
    end
  end
end

def text = +"Some text"
