1 if a..b
1 if a...b
1 while (a == 1)..(b == 2)
1 if (a..b) && c
1 unless !(a..b)
(a..b) ? 1 : 2
1 if /line/
1 if /start/../stop/
1 until /#{a}/ or b
!/line/
1 if (a, b = list)
