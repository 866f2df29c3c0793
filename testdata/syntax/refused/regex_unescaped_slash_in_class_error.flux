import "array"
array.from(rows: [{a: "a/b" =~ /a[/]b/}])
