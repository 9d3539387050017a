class A; end
class A < B; end
class ::A::B < C::D
  1
  2
end
class a::B; end
class A < Struct.new(:a) do 1 end; end
class A < call 1; end
class << self; end
class <<self
  def name; end
end
def name
  class << self
    CONSTANT = 1
    class Inner; end
  end
end
module A end
module A::B
  module ::C; 1; end
end
