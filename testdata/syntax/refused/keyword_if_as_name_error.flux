if = 1
got = 1
