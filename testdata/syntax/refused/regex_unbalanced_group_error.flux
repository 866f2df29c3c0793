import "array"
array.from(rows: [{a: "web01" =~ /(web|db/}])
