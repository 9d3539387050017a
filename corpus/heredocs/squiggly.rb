<<~A
  one
    two
  three
A
<<~A
  A
<<~A
    deep

  shallow
A
<<~A
  before #{1} after
  #{2}
    more
A
<<~A
#{1}
  kept
A
<<~'A'
  raw \n #{1}
    more
A
<<~A
	tab
	  tab and spaces
A
<<~A
  \tescaped
  plain
A
<<~`A`
  ls
    -l
A
