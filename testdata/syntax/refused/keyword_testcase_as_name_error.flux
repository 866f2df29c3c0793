testcase = 1
got = 1
