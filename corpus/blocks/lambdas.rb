-> {}
->() {}
->(a) { a }
-> a { a }
-> a, b = 1, *c, d:, **e, &f { a }
-> (a; local) { local }
->((a, b)) { a }
-> do 1 end
-> a do a end
-> key: 1 do key end
-> a = -> {} { a }
-> do 1; rescue; 2; end
-> { -> { 1 } }.().()
lambda { |a| a }
proc do end
