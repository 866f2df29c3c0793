got = (return) => 1
