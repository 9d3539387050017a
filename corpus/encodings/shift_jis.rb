# encoding: Shift_JIS
# The second byte of each of these is a backslash.
表 = "ソ能"
表.size
