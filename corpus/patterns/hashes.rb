case value
in {}
in { a: }
in { a: 1, b:, }
in a:, b: then 1
in a: Integer => n
in a:
  a
in { "quoted": 1, "bound": }
in { if: 1, Const: 2 }
in { a:, **rest }
in { a:, **nil }
in **rest
in **nil
in { a: { b: [c] } }
in Point(x:, y: 0)
in Point[x:]
in {
  a: 1,
  b:
}
end
