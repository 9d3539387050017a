puts 1
puts 1, 2, key: 3, &block
puts inner 1, 2
a.b c.d e
a&.b 1
puts (1), 2
puts (1).succ
puts (1 + 2) * 3
puts ()
puts [1], [2]
puts -1, +1
puts -a
puts !a
puts ~a
puts :a, ?a
puts key: 1
puts "key": 1
puts 1 => 2
puts if: 1
puts ->(a) { a }
puts 1,
  2
puts \
  1
puts defined? a
puts nil, self
puts case 1 when 2 then 3 end
private def name; end
puts 1 and puts 2
not puts 1
! puts 1
