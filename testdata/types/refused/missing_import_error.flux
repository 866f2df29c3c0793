import "array"
array.from(rows: [{a: strings.toUpper(v: "x")}])
