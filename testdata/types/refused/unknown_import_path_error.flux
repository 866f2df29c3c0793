import "array"
import "string"
array.from(rows: [{a: 1}])
