(begin
  (lvasgn :café
    (str "crème"))
  (send
    (lvar :café) :size))
