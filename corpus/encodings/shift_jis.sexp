(begin
  (lvasgn :表
    (str "ソ能"))
  (send
    (lvar :表) :size))
