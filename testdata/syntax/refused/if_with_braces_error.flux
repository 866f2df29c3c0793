import "array"
n = if (true) { 1 } else { 2 }
array.from(rows: [{n}])
