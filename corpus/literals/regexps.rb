//
/plain/
/a/imx
/a/xi
/a/o
/\xFF/n
/a/u
/a\/b\.\d\\/
/#{1}a#@b/i
/[#]# #$ /
%r{a/b{1,2}}
%r(\(a\))x
%r!a\!b!
/first
second/x
/(?<year>\d+)-\k<year>(?=a)(?<!b)\p{Alpha}[[:digit:]&&[^0]]/
/=/
/ leading space/
puts(/a/, /b/)
