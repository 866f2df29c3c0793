import "array"
import "csv"

temps = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,double
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,room,_value
,,0,2024-05-06T08:00:00Z,cellar,9
,,0,2024-05-06T08:10:00Z,cellar,8.5
,,1,2024-05-06T08:00:00Z,porch,3
,,2,2024-05-06T08:00:00Z,attic,18.5
,,2,2024-05-06T08:10:00Z,attic,21
")

gaps = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,long
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,pump,_value
,,0,2024-05-06T08:00:00Z,p1,
,,0,2024-05-06T08:10:00Z,p1,4
,,0,2024-05-06T08:20:00Z,p1,
,,0,2024-05-06T08:30:00Z,p1,0
,,1,2024-05-06T08:00:00Z,p2,2
,,1,2024-05-06T08:10:00Z,p2,
")

kinds = csv.from(csv: "
#datatype,string,long,long,boolean,unsignedLong,double,string,dateTime:RFC3339
#group,false,false,false,false,false,false,false,false
#default,_result,,,,,,,
,result,table,id,b,u,f,s,t
,,0,1,true,30,2.5,pear,2024-05-06T08:20:00Z
,,0,2,,,,,
,,0,3,false,10,-1.5,fig,2024-05-06T08:05:00Z
")

unlike = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,double
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,_field,_value
,,0,2024-05-06T08:00:00Z,load,0.5
,,0,2024-05-06T08:10:00Z,load,0.75

#datatype,string,long,dateTime:RFC3339,string,string
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,_field,_value
,,1,2024-05-06T08:00:00Z,state,idle
")

sales = csv.from(csv: "
#datatype,string,long,string,string,string,long
#group,false,false,true,true,false,false
#default,_result,,,,,
,result,table,region,shop,item,sold
,,0,east,e1,tea,3
,,0,east,e1,jam,5
,,1,east,e2,tea,1
,,2,west,w1,jam,8
")

numbers = array.from(rows: [{_value: 50}, {_value: 20}, {_value: 40}, {_value: 10}, {_value: 30}])

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

cell = (v) => array.from(rows: [{_value: v}])

testcase to_int_truncates_floats {
    kinds |> duplicate(column: "f", as: "_value") |> keep(columns: ["_value"]) |> toInt()
}

testcase to_int_reads_strings {
    cell(v: "-12") |> toInt()
}

testcase to_int_counts_nanoseconds {
    cell(v: 2024-05-06T08:00:00Z) |> toInt()
}

testcase to_int_wraps_a_large_uint {
    cell(v: uint(v: -1)) |> toInt()
}

testcase to_int_adds_a_missing_column_as_null {
    sales |> toInt()
}

@error("runtime", /cannot convert string "4.5" to int/)
testcase to_int_refuses_a_decimal_string {
    cell(v: "4.5") |> toInt()
}

testcase to_uint_wraps_a_negative_int {
    cell(v: -1) |> toUInt()
}

testcase to_uint_converts_booleans {
    cell(v: true) |> toUInt()
}

@error("runtime", /cannot convert string "-1"/)
testcase to_uint_refuses_a_negative_string {
    cell(v: "-1") |> toUInt()
}

testcase to_float_keeps_nulls {
    gaps |> toFloat()
}

testcase to_float_reads_an_exponent {
    cell(v: "1e-3") |> toFloat()
}

testcase to_float_converts_times {
    cell(v: 2024-05-06T08:00:00Z) |> toFloat()
}

testcase to_float_drops_empty_tables {
    withEmptyTable |> toFloat()
}

@error("runtime", /cannot convert string "pear" to Float/)
testcase to_float_refuses_a_word {
    cell(v: "pear") |> toFloat()
}

testcase to_string_lets_unlike_tables_merge {
    unlike |> toString() |> group()
}

testcase to_string_writes_no_exponent {
    cell(v: 10.0 ^ 21.0) |> toString()
}

testcase to_string_writes_nine_decimals_of_a_time {
    cell(v: 2024-05-06T08:00:00Z) |> toString()
}

testcase to_string_converts_a_key_column {
    gaps |> group(columns: ["_value"]) |> toString()
}

testcase to_bool_converts_one {
    cell(v: 1.0) |> toBool()
}

testcase to_bool_reads_strings {
    cell(v: "false") |> toBool()
}

@error("runtime", /cannot convert int 50 to bool, must be 0 or 1/)
testcase to_bool_refuses_other_numbers {
    numbers |> toBool()
}

testcase to_time_counts_nanoseconds {
    gaps |> toTime()
}

testcase to_time_reads_an_offset {
    cell(v: "2024-05-06T10:00:00+02:00") |> toTime()
}

@error("runtime", /cannot convert float to time/)
testcase to_time_refuses_floats {
    temps |> toTime()
}
