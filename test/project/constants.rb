# Each constant holds its own full name, so `ruby` on this file checks the answers that the tests expect.
def means(value, name) = value.to_s == name || raise("#{value} is not #{name}")

# The bodies around it come first, then the ancestors of the innermost, then the top level.
SIZE = "SIZE"
TOP = "TOP"
class Base
  SIZE = "Base::SIZE"
  KIND = "Base::KIND"
end
module Depot
  SIZE = "Depot::SIZE"
  class Crate < Base
    means SIZE, "Depot::SIZE"
    means KIND, "Base::KIND"
    means TOP, "TOP"
    means ::SIZE, "SIZE"
    means Object::SIZE, "SIZE"
    module Lid
      means SIZE, "Depot::SIZE"
    end
  end
end

# `class A::B` opens B alone.
class Depot::Crate
  means SIZE, "Base::SIZE"
end
module Depot::Ramp
  means SIZE, "SIZE"
end
means Depot::Crate::SIZE, "Base::SIZE"
means Depot::Crate::Lid, "Depot::Crate::Lid"

# The namespace of a definition is looked up like any constant.
module Depot
  class Crate::Strap; end
  class ::Yard; end
  class Crate
    class Lid::Hinge; end
  end
end
means Depot::Crate::Strap, "Depot::Crate::Strap"
means Depot::Crate::Lid::Hinge, "Depot::Crate::Lid::Hinge"
means Yard, "Yard"

# A singleton class sees what its class extends, and not what that inherits.
module Stamped
  INK = "Stamped::INK"
end
class Parcel < Base
  extend Stamped
  class << self
    means SIZE, "SIZE"
    means INK, "Stamped::INK"
  end
end

# The last `include` wins, the first of its arguments wins, and a module that a superclass has stays there.
module Red
  HUE = "Red::HUE"
end
module Blue
  HUE = "Blue::HUE"
end
class LastWins
  include Red
  include Blue
  means HUE, "Blue::HUE"
end
class FirstArgumentWins
  include Red, Blue
  means HUE, "Red::HUE"
end
class StaysThere < LastWins
  include Red
  means HUE, "Blue::HUE"
end
class Prepends
  prepend Red
  include Blue
  means HUE, "Red::HUE"
end
class OwnBeforePrepended
  prepend Red
  HUE = "OwnBeforePrepended::HUE"
end
means OwnBeforePrepended::HUE, "OwnBeforePrepended::HUE"
class FromOutside; end
FromOutside.send(:include, Blue)
means FromOutside::HUE, "Blue::HUE"
class ByEval; end
ByEval.class_eval { include Red }
means ByEval::HUE, "Red::HUE"

# A module is found through one that was included just before.
module Outer
  module Inner
    DEEP = "Outer::Inner::DEEP"
  end
end
class InTurn
  include Outer
  include Inner
  means DEEP, "Outer::Inner::DEEP"
end

# What a hook includes.
module Hooked
  def self.included(base) = base.include(Blue)
end
class ByHook
  include Hooked
  means HUE, "Blue::HUE"
end

# An alias leads to its target, also for a definition.
Store = Depot
means Store::SIZE, "Depot::SIZE"
module Store
  class Shelf; end
end
class Store::Bin; end
means Depot::Shelf, "Depot::Shelf"
means Store::Bin, "Depot::Bin"

# A block opens no namespace.
Made = Class.new(Base) do
  means SIZE, "SIZE"
  IN_BLOCK = "IN_BLOCK"
end
means Made::KIND, "Base::KIND"
means IN_BLOCK, "IN_BLOCK"
Point = Struct.new(:x) { include Red }
means Point::HUE, "Red::HUE"
class Pair < Struct.new(:x)
  include Blue
end
means Pair::HUE, "Blue::HUE"

# A superclass is read before the class exists.
module Dock
  class Base < Base
    means KIND, "Base::KIND"
  end
  means Base, "Dock::Base"
end

# Other ways to define one.
module Depot
  LAZY ||= "Depot::LAZY"
  FIRST, SECOND = "Depot::FIRST", "Depot::SECOND"
  const_set(:SET, "Depot::SET")
  self::OWN = "Depot::OWN"
  means LAZY, "Depot::LAZY"
  means SECOND, "Depot::SECOND"
  means SET, "Depot::SET"
  means OWN, "Depot::OWN"
end
class Object
  IN_OBJECT = "IN_OBJECT"
end
means IN_OBJECT, "IN_OBJECT"

# By a loop over a list, and by a hook.
module Signs
  %w[Stop Yield].each { |name| const_set("#{name}Sign", Class.new(Base)) }
  def self.extended(base) = base.const_set(:Fault, Class.new)
end
module Road
  extend Signs
  means Fault, "Road::Fault"
end
class Lamp
  def self.inherited(subclass) = subclass.const_set(:Bulb, Class.new)
end
class Beacon < Lamp; end
means Beacon::Bulb, "Beacon::Bulb"
means Signs::YieldSign, "Signs::YieldSign"
means Signs::StopSign::KIND, "Base::KIND"

# Through `self`, where no subclass has another.
class Parcel
  def kind = means self.class::KIND, "Base::KIND"
end
Parcel.new.kind
