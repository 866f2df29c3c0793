import "array"
a = 1
array.from(rows: [{"a"}])
