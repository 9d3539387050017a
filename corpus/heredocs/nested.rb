<<~OUTER
  a #{<<~INNER} b
    inner
  INNER
  c
OUTER
  && done
