import "array"
🔥 = 1
array.from(rows: [{a: 1}])
