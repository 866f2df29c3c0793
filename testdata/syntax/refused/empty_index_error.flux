import "array"
xs = [1]
array.from(rows: [{a: xs[]}])
