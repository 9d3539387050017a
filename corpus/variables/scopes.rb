outer = 1
call { outer; inner = 2; inner }
inner
def method_scope = outer
class ClassScope; outer; end
module ModuleScope; outer; end
class << outer; outer; end
def outer.singleton = outer
-> { outer }
if false then branch = 1 end
branch
for looped in [] do body = 1 end
[looped, body]
begin; rescue => error; end
error
"#{interpolated = 1}"
interpolated
/(?<year>.)(?<Upper>.)(?'quoted'.)/ =~ text
[year, quoted]
text =~ /(?<right>.)/
right
/(?<dynamic>.)#{text}/ =~ text
dynamic
text in { matched:, other: [first, *others] }
[matched, other, first, others]
