local = 1
local
not_local
@ivar
@@cvar
$gvar
[$0, $_, $~, $*, $$, $?, $!, $@, $/, $\, $;, $,, $., $<, $>, $:, $", $-w]
[$1, $12, $&, $`, $', $+]
Const
::Top
A::B::C
::A::B
local::Const
(1; self)::Const
été = Cafés
__proto__ = constructor
defined? local
defined?(@ivar)
defined? (local)
defined? local && other
defined?(local) && other
defined?(yield)
defined?(super)
!defined? A::B
