import "array"
rec = {k: 1}
array.from(rows: [{rec whith j: 2}])
