import "array"
array.from(rows: [{a: "é" =~ /\x{e9}/}])
