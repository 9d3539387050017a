(begin
  (nil)
  (true)
  (false)
  (self)
  (--FILE--)
  (--LINE--)
  (--ENCODING--)
  (send nil :__dir__)
  (send
    (array
      (nil)
      (true)) :include?
    (false)))
