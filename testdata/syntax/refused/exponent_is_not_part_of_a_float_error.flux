got = [1.0e3]
