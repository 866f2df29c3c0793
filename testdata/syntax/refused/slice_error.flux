import "array"
xs = [1, 2, 3]
array.from(rows: [{a: length(arr: xs[0:2])}])
