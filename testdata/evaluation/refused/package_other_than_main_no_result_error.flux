package reports
import "array"
array.from(rows: [{a: 1}])
