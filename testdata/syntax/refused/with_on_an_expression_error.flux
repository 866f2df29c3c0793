got = {{a: 1} with b: 2}
