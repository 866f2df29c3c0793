rec = {inner: {a: 1}}
got = {rec.inner with b: 2}
