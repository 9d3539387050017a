(module
  (const nil :Warehouse)
  (begin
    (class
      (const nil :OutOfStock)
      (const nil :StandardError) nil)
    (casgn nil :Item
      (block
        (send
          (const nil :Data) :define
          (sym :name)
          (sym :count)
          (sym :price))
        (args)
        (def :total
          (args)
          (send
            (send nil :count) :*
            (send nil :price)))))
    (class
      (const nil :Inventory) nil
      (begin
        (send nil :include
          (const nil :Enumerable))
        (casgn nil :LINE
          (regexp
            (str "\\A(?<name>\\w+):\\s*(?<count>\\d+)\\z")
            (regopt)))
        (def :initialize
          (args
            (optarg :items
              (array))
            (kwoptarg :currency
              (str "€"))
            (blockarg :on_change))
          (begin
            (ivasgn :@items
              (itblock
                (send
                  (lvar :items) :to_h) :it
                (array
                  (send
                    (lvar :it) :name)
                  (lvar :it))))
            (masgn
              (mlhs
                (ivasgn :@currency)
                (ivasgn :@on_change))
              (array
                (lvar :currency)
                (lvar :on_change)))))
        (def :each
          (args
            (blockarg nil))
          (send
            (ivar :@items) :each_value
            (block-pass nil)))
        (def :apply
          (args
            (arg :event))
          (case-match
            (lvar :event)
            (in-pattern
              (hash-pattern
                (pair
                  (sym :type)
                  (sym :delivery))
                (match-var :name)
                (pair
                  (sym :count)
                  (match-as
                    (irange
                      (int 1) nil)
                    (match-var :count)))) nil
              (block
                (send nil :change
                  (lvar :name))
                (args
                  (procarg0
                    (arg :held)))
                (send
                  (lvar :held) :+
                  (lvar :count))))
            (in-pattern
              (hash-pattern
                (pair
                  (sym :type)
                  (sym :sale))
                (match-var :name)
                (match-var :count))
              (if-guard
                (send
                  (lvar :count) :positive?))
              (block
                (send nil :change
                  (lvar :name))
                (args
                  (procarg0
                    (arg :held)))
                (begin
                  (if
                    (send
                      (lvar :held) :<
                      (lvar :count))
                    (send nil :raise
                      (const nil :OutOfStock)
                      (dstr
                        (str "only ")
                        (begin
                          (lvar :held))
                        (str " of ")
                        (begin
                          (lvar :name))
                        (str " left"))) nil)
                  (send
                    (lvar :held) :-
                    (lvar :count)))))
            (send nil :warn
              (dstr
                (str "ignored: ")
                (begin
                  (send
                    (lvar :event) :inspect))))))
        (def :to_s
          (args)
          (dstr
            (begin
              (send nil :count))
            (str " kinds of item\n")
            (begin
              (send
                (block
                  (send nil :map)
                  (args
                    (procarg0
                      (arg :item)))
                  (send nil :format
                    (str "%-10s %5.2f %s")
                    (send
                      (lvar :item) :name)
                    (send
                      (lvar :item) :total)
                    (ivar :@currency))) :join
                (str "\n")))
            (str "\n")))
        (send nil :private)
        (def :change
          (args
            (arg :name))
          (ensure
            (rescue
              (begin
                (lvasgn :item
                  (send
                    (ivar :@items) :fetch
                    (lvar :name)))
                (indexasgn
                  (ivar :@items)
                  (lvar :name)
                  (send
                    (lvar :item) :with
                    (kwargs
                      (pair
                        (sym :count)
                        (yield
                          (send
                            (lvar :item) :count)))))))
              (resbody
                (array
                  (const nil :KeyError))
                (lvasgn :error)
                (send nil :raise
                  (const nil :OutOfStock)
                  (send
                    (lvar :error) :message))) nil)
            (csend
              (ivar :@on_change) :call
              (kwargs
                (pair
                  (sym :name)
                  (lvar :name))))))))))
