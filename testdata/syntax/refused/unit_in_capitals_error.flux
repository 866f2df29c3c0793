got = [string(v: 5H)]
