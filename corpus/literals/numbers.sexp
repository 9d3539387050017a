(begin
  (int 0)
  (int 42)
  (int -42)
  (int 42)
  (int 1000000)
  (int 10)
  (int 2)
  (int 15)
  (int 15)
  (int 15)
  (int 15)
  (int 19)
  (int 19)
  (int 255)
  (int 65535)
  (int 9007199254740993)
  (int -123456789012345678901234567890)
  (float 1.5)
  (float -0.0)
  (float 1000.0)
  (float 0.001)
  (float 1.0e+16)
  (float 1.5e+15)
  (float 0.0001)
  (float 1.0e-05)
  (float 100100000000.0)
  (rational (3/1))
  (rational (-5/4))
  (rational (16/1))
  (complex (0+2i))
  (complex (0-2.5i))
  (complex (0+(3/1)*i))
  (complex (0+100.0i))
  (send
    (send
      (int 2) :**
      (int 2)) :-@)
  (send
    (send
      (float 2.0) :**
      (int 2)) :-@)
  (send
    (begin
      (int -2)) :**
    (int 2))
  (send
    (int -2) :abs)
  (send
    (int 1) :e)
  (irange
    (int 1)
    (int 2))
  (send
    (float 1.0) :floor)
  (if
    (true)
    (int 1) nil)
  (rescue
    (float 1.0)
    (resbody nil nil
      (int 2)) nil))
