import "array"
rec = {"option": 1}
array.from(rows: [{a: rec.option}])
