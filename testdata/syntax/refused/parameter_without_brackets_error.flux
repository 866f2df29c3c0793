got = x => x
