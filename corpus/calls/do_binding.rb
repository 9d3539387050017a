outer inner { 1 }
outer inner do 1 end
outer inner(1) do 2 end
outer middle inner do 1 end
outer(inner do 1 end)
outer [inner do 1 end]
outer "#{inner do 1 end}"
outer key: inner do 1 end
outer -> do 1 end do 2 end
outer -> { inner do 1 end }
outer 1 do 2 end.next 3 do 4 end
outer 1 do 2 end.next { 3 }
outer (1) { 2 }
result = outer 1 do 2 end
while check do 1 end
while (check do 1 end) do 2 end
until check -> { inner do 1 end } do 2 end
for a in list 1 do 2 end
outer def name; inner do 1 end end
outer begin inner 1 do 2 end end
a[1] { 2 }
a.() do 1 end
