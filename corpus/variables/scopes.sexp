(begin
  (lvasgn :outer
    (int 1))
  (block
    (send nil :call)
    (args)
    (begin
      (lvar :outer)
      (lvasgn :inner
        (int 2))
      (lvar :inner)))
  (send nil :inner)
  (def :method_scope
    (args)
    (send nil :outer))
  (class
    (const nil :ClassScope) nil
    (send nil :outer))
  (module
    (const nil :ModuleScope)
    (send nil :outer))
  (sclass
    (lvar :outer)
    (send nil :outer))
  (defs
    (lvar :outer) :singleton
    (args)
    (send nil :outer))
  (block
    (lambda)
    (args)
    (lvar :outer))
  (if
    (false)
    (lvasgn :branch
      (int 1)) nil)
  (lvar :branch)
  (for
    (lvasgn :looped)
    (array)
    (lvasgn :body
      (int 1)))
  (array
    (lvar :looped)
    (lvar :body))
  (kwbegin
    (rescue nil
      (resbody nil
        (lvasgn :error) nil) nil))
  (lvar :error)
  (dstr
    (begin
      (lvasgn :interpolated
        (int 1))))
  (lvar :interpolated)
  (match-with-lvasgn
    (regexp
      (str "(?<year>.)(?<Upper>.)(?'quoted'.)")
      (regopt))
    (send nil :text))
  (array
    (lvar :year)
    (lvar :quoted))
  (send
    (send nil :text) :=~
    (regexp
      (str "(?<right>.)")
      (regopt)))
  (send nil :right)
  (send
    (regexp
      (str "(?<dynamic>.)")
      (begin
        (send nil :text))
      (regopt)) :=~
    (send nil :text))
  (send nil :dynamic)
  (match-pattern-p
    (send nil :text)
    (hash-pattern
      (match-var :matched)
      (pair
        (sym :other)
        (array-pattern
          (match-var :first)
          (match-rest
            (match-var :others))))))
  (array
    (lvar :matched)
    (send nil :other)
    (lvar :first)
    (lvar :others)))
