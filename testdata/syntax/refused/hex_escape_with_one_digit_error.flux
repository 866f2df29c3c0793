got = "\x4"
