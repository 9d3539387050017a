alias new old
alias :new :old
alias + -
alias [] []=
alias if unless
alias new= old?
alias :"a#{1}" :"b"
alias $new $old
alias $match $&
undef name
undef a, :b, C, +, end, :"d#{1}"
undef a,
  b
