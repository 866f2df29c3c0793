import "array"
array.from(rows: [{a: "cpu, b: 2}])
