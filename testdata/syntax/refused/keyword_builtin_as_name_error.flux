builtin = 1
got = 1
