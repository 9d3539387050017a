(lvasgn :name
  (str "é"))
