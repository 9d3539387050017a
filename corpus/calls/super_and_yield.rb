def name
  super
  super()
  super(1, *a, key: 2, &b)
  super 1, 2
  super { 1 }
  super(1) do 2 end
  super 1 do 2 end
  super.next
  yield
  yield()
  yield(1, *a, key: 2)
  yield 1, 2
  yield [1]
  yield[1]
  yield.next
  yield + 1
  call { yield }
end
