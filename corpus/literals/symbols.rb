:plain
:Const
:query?
:bang!
:setter=
:if
:nil
:__FILE__
:@ivar
:@@cvar
:$gvar
:$1
:$-w
:$~
:été
[:+, :-, :*, :/, :%, :**, :+@, :-@, :~, :!, :&, :|, :^, :<<, :>>]
[:==, :===, :!=, :=~, :!~, :<, :<=, :>, :>=, :<=>, :[], :[]=, :`]
:"with space"
:'single #{quoted}'
:"a#{1}b"
:"\t\u00e9"
:"9lives"
:"="
:"&&"
:"a?b"
{ :a=>1, :b= => 2 }
:a==:b
