# What a generated program runs in. All that it does goes to a log, which is its output.
$VERBOSE = nil

# A variable may hold a number, nil, a captured digit or the value of a loop, and no program should end for that.
module Arithmetic
  def -(other) = weight - other.weight
  def succ = weight + 1
  def pred = weight - 1
  def weight = inspect.sum
  def coerce(number) = [number, weight]
end
[NilClass, TrueClass, FalseClass, Symbol, Hash].each { |type| type.prepend(Arithmetic) }
[String, Array].each { |type| type.include(Arithmetic) }
class Integer
  def weight = self
end

class Host
  FUEL = 60

  def self.output_of(source)
    $source = source
    new.output
  end

  def initialize
    @log = []
    @closures = []
    @fuel = FUEL
  end

  def output
    catch(:out_of_fuel) { guarded { evaluate } }
    @fuel = FUEL
    catch(:out_of_fuel) { flush }
    @log.join(" ")
  end

  # Each name of a variable is a method too, so that taking one for the other shows.
  %w[a b c d e it].each_with_index do |name, index|
    define_method(name) { show(:"#{name}()") && 100 * (index + 1) }
    define_method("#{name}=") { |value| show([:"#{name}=", value]) }
  end

  # What `super` reaches, and what is called before a program has defined it.
  %w[m n].each do |name|
    define_method(name) { |*args, &block| show([name, args, block&.call(7)]).size }
  end

  def show(value) = value.tap { @log << value.inspect }
  def tick(cost = 1) = (@fuel -= cost).negative? ? throw(:out_of_fuel) : @fuel
  # Deep recursion would crash WebAssembly.
  def descend = tick(5)
  def often? = tick % 4 != 0
  def seldom? = tick % 3 == 0
  def on? = true
  def off? = false
  def trace = nil
  def pair(first, second) = first.weight * 3 + second.weight
  def flipped(second, first) = pair(first, second)
  def options(size: 0, step: 1) = pair(size, step)
  def once = yield
  def visit(value) = block_given? ? yield(value) : value
  def relay(value, &block) = visit(value, &block)
  def later(&block) = keep(block)
  def keep(closure) = @closures.push(closure).size
  def define_method(name, &body) = define_singleton_method(name, &body)
  def alias_method(name, old) = singleton_class.alias_method(name, old).then { nil }

  def flush
    descend
    @closures.slice!(0..).each { |closure| guarded { show(closure.call) } }
    nil
  end

  private

  # This method has no locals for the program to see.
  def evaluate = instance_eval($source)

  def guarded
    yield
  rescue StandardError, SyntaxError => error
    @log << error.class
  end
end
