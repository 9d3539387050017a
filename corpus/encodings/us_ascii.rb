# coding: us-ascii
"plain"
"\xFF"
__ENCODING__
