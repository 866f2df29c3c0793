n = 1
import "array"
array.from(rows: [{n}])
