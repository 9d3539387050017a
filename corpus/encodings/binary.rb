# encoding: binary
"\xFF\xC3\xA9"
:"\xE9"
