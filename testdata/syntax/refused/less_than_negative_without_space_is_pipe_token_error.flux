import "array"
n = 4
array.from(rows: [{a: n<-1}])
