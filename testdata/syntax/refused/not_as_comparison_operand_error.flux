import "array"
array.from(rows: [{a: true == not false}])
