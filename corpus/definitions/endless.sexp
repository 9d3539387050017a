(begin
  (def :name
    (args)
    (int 1))
  (def :name
    (args)
    (int 1))
  (def :name
    (args
      (arg :a)
      (optarg :b
        (int 1)))
    (send
      (lvar :a) :+
      (lvar :b)))
  (defs
    (self) :name
    (args
      (arg :a))
    (lvar :a))
  (def :==
    (args
      (arg :other))
    (true))
  (def :name
    (args)
    (int 1))
  (def :name
    (args)
    (send nil :puts
      (str "text")))
  (def :name
    (args)
    (rescue
      (send nil :risky)
      (resbody nil nil
        (send nil :fallback)) nil))
  (def :name
    (args)
    (if
      (send nil :a)
      (send nil :b)
      (send nil :c)))
  (def :name
    (args)
    (def :other
      (args)
      (int 1)))
  (if
    (send nil :a)
    (def :name
      (args)
      (int 1)) nil)
  (send nil :private
    (def :name
      (args)
      (int 1)))
  (lvasgn :result
    (def :name
      (args)
      (block
        (send nil :call)
        (args)
        (int 1)))))
