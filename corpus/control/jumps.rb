loop do
  break
  break 1
  break 1, 2
  break(1)
  break *a
  break 1 => 2
  next
  next()
  next call 1
  next -1 if a
  redo
  a or break
  a ? next : 1
end
while a do break end
break while a
def name
  return
  return 1
  return 1, *a
  return [1]
  return (1), 2
  return if a
  return call 1 do 2 end
  a and return b
end
return
