call
call()
call(1, 2,)
call(*a, 1, *b)
call(key: 1, "quoted": 2, 3 => 4, **rest)
call({ key: 1 })
call(key:, other:)
call(&block)
call(1, &:name)
call(*a, **b, &c)
call(
  1,
  key: 2,
)
call(inner 1, 2)
call((1; 2), (not a))
call(a = 1, b ? c : d)
query?
bang! 1
Const()
Const 1
