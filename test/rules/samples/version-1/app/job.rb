class ImportJob
  nap 1
  nap(1)
  nap "é", :b, 1.5, 2r, 3i, /x#{y}/i, 1..2, nil, __LINE__, __FILE__
  nap(key: [*a], **b, &c)
  nap(->(x = 1) { x&.y }, (a ? b : c), <<~TEXT)
    a #{b}
  TEXT
  nap 2 # rubyast:disable no-nap
  wait :a => 1

  def show(a, b: 1, &c)
    a, @b = c
    case a
    in { x: Integer => n } then yield n
    end
  rescue Error => e
    super
  end
end
