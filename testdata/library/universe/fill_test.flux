import "array"
import "csv"
import "math"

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

ragged = csv.from(csv: "
#datatype,string,long,string,long,double
#group,false,false,true,false,false
#default,_result,,,,
,result,table,device,_value,volts
,,0,d1,1,3.3
,,0,d1,2,3.1

#datatype,string,long,string,string,long
#group,false,false,true,false,false
#default,_result,,,,
,result,table,device,note,_value
,,1,d2,new,3
")

untagged = csv.from(csv: "
#datatype,string,long,dateTime:RFC3339,string,long
#group,false,false,false,true,false
#default,_result,,,,
,result,table,_time,pump,_value
,,0,2024-05-06T08:00:00Z,,1
,,1,2024-05-06T08:00:00Z,p1,2
")

withEmptyTable = temps |> filter(fn: (r) => r.room != "porch", onEmpty: "keep")

cell = (v) => array.from(rows: [{_value: v}])

testcase with_a_value {
    gaps |> fill(value: -1)
}

testcase with_the_previous_cell {
    gaps |> fill(usePrevious: true)
}

testcase booleans {
    kinds |> fill(column: "b", value: false)
}

testcase uints {
    kinds |> fill(column: "u", value: uint(v: 7))
}

testcase strings {
    kinds |> fill(column: "s", value: "none")
}

testcase times {
    kinds |> fill(column: "t", value: 2024-05-06T08:00:00Z)
}

testcase previous_string {
    kinds |> fill(column: "s", usePrevious: true)
}

testcase previous_crosses_merged_tables {
    ragged |> group() |> fill(column: "volts", usePrevious: true)
}

testcase adds_a_missing_column {
    ragged |> fill(column: "note", value: "none")
}

testcase previous_ignores_a_missing_column {
    ragged |> fill(column: "note", usePrevious: true)
}

testcase fills_a_null_key {
    untagged |> fill(column: "pump", value: "unknown")
}

testcase leaves_nan {
    cell(v: math.NaN()) |> fill(value: 0.0)
}

testcase empty_table_stays {
    withEmptyTable |> fill(value: 0.0)
}

@error("runtime", /fill column type mismatch: float\/int/)
testcase refuses_another_type {
    temps |> fill(value: 0)
}

@error("runtime", /exactly one of value or usePrevious/)
testcase refuses_both_value_and_previous {
    gaps |> fill(value: 0, usePrevious: true)
}

@error("runtime", /exactly one of value or usePrevious/)
testcase refuses_neither_value_nor_previous {
    gaps |> fill()
}

@error("runtime", /unknown type in fill op-spec/)
testcase refuses_previous_false {
    gaps |> fill(usePrevious: false)
}

@error("runtime", /must be a valid primitive type/)
testcase refuses_a_duration {
    gaps |> fill(value: 1h)
}
