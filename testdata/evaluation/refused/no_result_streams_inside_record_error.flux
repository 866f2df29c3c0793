import "array"
{src: array.from(rows: [{a: 1}])}
