def name = 1
def name() = 1
def name(a, b = 1) = a + b
def self.name(a) = a
def ==(other) = true
def name =
  1
def name = puts "text"
def name = risky rescue fallback
def name = a ? b : c
def name = def other = 1
def name = 1 if a
private def name = 1
result = def name = call { 1 }
