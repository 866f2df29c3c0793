got = {package: 1}
