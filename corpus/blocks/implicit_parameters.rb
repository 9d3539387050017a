call { _1 }
call { _1 + _3 }
call do _9 end
-> { _2 }
call { _1 -1 }
call { "#{_1}" }
call { |a| other { _1 } }
_1
call { it }
call do it.size + it.count end
-> { it }
call { it; other { it } }
call { it() }
call { it 1 }
call { it { 1 } }
call { |a| it = a; it }
call { def name = it }
it
