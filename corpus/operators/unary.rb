-a
+a
~a
!a
!!a
-a ** b
!a ** b
-a.b
-(1)
- -a
~1
!(a && b)
!()
not a
not(a)
not()
not not a
not a == b
-"frozen"
