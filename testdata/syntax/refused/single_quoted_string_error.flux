got = 'a'
