builtin answer
got = 1
