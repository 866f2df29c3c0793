a = 1
got = display(v: {a, b: 2})
