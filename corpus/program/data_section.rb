__END__x = 1
"
__END__
"
DATA.read
__END__
def this is ( not Ruby
