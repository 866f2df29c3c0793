got = "aa" =~ /(a)\1/
