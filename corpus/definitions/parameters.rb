def name(a, b = a, *c, d, e:, f: e, **g, &h) end
def name a, b = 1, *c, d: 2, &e; end
def name(a = 1, b) end
def name((a, *b), (c, (d, e))) end
def name(*, **, &) end
def name(a, **nil) end
def name(_, _) end
def name(if:, class: 1) end
def name key:
  key
end
def name *rest
end
def name(
  a,
  b = {},
  c: [1, 2]
)
end
def name(a = (b = 1)) b end
