def name; end
def name() end
def name; 1; 2 end
def query?; end
def bang!; end
def setter=(value) end
def Const; end
def class; end
def end; end
def été; end
def +(other) end
def -@; end
def !; end
def ==(other) end
def <=>(other) end
def [](index) end
def []=(index, value) end
def `(command) end
def /(other) end
def %(other) end
def **(other) end
def <<(other) end
def self.name; end
def self::name; end
def self.self; end
def self.setter=(value) end
def Const.name; end
def @ivar.name; end
def object.+(other) end
def (call 1).name; end
def nil.name; end
def outer; def inner; end end
