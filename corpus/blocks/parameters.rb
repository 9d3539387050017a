call {}
call { || }
call { | | 1 }
call { |a| a }
call { |a,| a }
call { |a, b| }
call { |(a, b)| }
call { |(a)| }
call { |a, (b, (c, *d)), (*)| }
call { |a = 1| }
call { |a, b = a, *c, d, e:, f: 1, **g, &h| }
call { |*| }
call { |**| }
call { |**nil| }
call { |&block| }
call { |;local| local }
call { |a; b, c| }
call { |_, _, _a, _a| }
call { |a = (1 | 2)| }
call do |a,
         b|
  a
  b
end
call do
  1
rescue Error => error
  2
else
  3
ensure
  4
end
