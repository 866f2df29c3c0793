got = "ab" =~ /a(?=b)/
