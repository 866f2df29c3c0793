import "array"
package main
array.from(rows: [{a: 1}])
