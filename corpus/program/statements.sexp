(begin
  (int 1)
  (int 2)
  (begin)
  (begin
    (int 1))
  (begin
    (begin
      (int 1)))
  (begin
    (int 1)
    (int 2))
  (begin
    (int 1)
    (int 2))
  (begin)
  (kwbegin
    (begin
      (int 1)))
  (send
    (int 1) :succ))
