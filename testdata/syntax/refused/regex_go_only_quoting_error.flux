import "array"
array.from(rows: [{a: "a.b" =~ /\Qa.b\E/}])
