and = 1
got = 1
