(begin
  (lvasgn :名前
    (str "日本語"))
  (send
    (lvar :名前) :size))
