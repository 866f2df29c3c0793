got = [string(v: 5min)]
