a	=1
call a # the end