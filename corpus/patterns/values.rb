case value
in 1 | -2.0 | 3r | 4i
in nil | true | false | self
in "text" | 'a' "b" | "a#{1}" | ?c | `ls`
in :symbol | :"a#{1}"
in /regexp/ | %w[a b] | %i[a b]
in 1..2 | ..4 | 5...6
in (7..)
in Const | ::Top | A::B
in -> { 1 }
in __FILE__ | __LINE__ | __ENCODING__
in Integer | Float => number
in (1 | 2) => a => b
in ^number | ^@ivar | ^@@cvar | ^$gvar | ^(1 + 2)
in _ | _other
in anything
end
