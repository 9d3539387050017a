nil
true
false
self
__FILE__
__LINE__
__ENCODING__
__dir__
[nil, true].include?(false)
