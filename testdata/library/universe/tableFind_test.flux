import "array"
import "csv"
import "testing"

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

kinds = csv.from(csv: "
#datatype,string,long,long,boolean,unsignedLong,double,string,dateTime:RFC3339
#group,false,false,false,false,false,false,false,false
#default,_result,,,,,,,
,result,table,id,b,u,f,s,t
,,0,1,true,30,2.5,pear,2024-05-06T08:20:00Z
,,0,2,,,,,
,,0,3,false,10,-1.5,fig,2024-05-06T08:05:00Z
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

cellar = () => temps |> tableFind(fn: (key) => key.room == "cellar")

testcase get_column_gives_the_cells {
    testing.assertEqualValues(got: display(v: cellar() |> getColumn(column: "_value")), want: "[9, 8.5]")
}

testcase get_column_repeats_a_key_cell {
    testing.assertEqualValues(got: display(v: getColumn(table: cellar(), column: "room")), want: "[cellar, cellar]")
}

@error("runtime", /cannot find column floor/)
testcase get_column_refuses_a_missing_column {
    cells = cellar() |> getColumn(column: "floor")
}

@error("runtime", /unexpected type for table/)
testcase get_column_refuses_a_plain_stream {
    cells = temps |> getColumn(column: "_value")
}

testcase get_record_gives_a_row {
    array.from(rows: [cellar() |> getRecord(idx: 1)])
}

testcase get_record_holds_every_type {
    array.from(rows: [kinds |> tableFind(fn: (key) => true) |> getRecord(idx: 2)])
}

@error("runtime", /index out of bounds: 2/)
testcase get_record_refuses_an_index_past_the_end {
    row = cellar() |> getRecord(idx: 2)
}

@error("runtime", /index out of bounds: -1/)
testcase get_record_refuses_a_negative_index {
    row = cellar() |> getRecord(idx: -1)
}

testcase takes_the_first_table_that_passes {
    row = sales |> tableFind(fn: (key) => key.region == "east") |> getRecord(idx: 0)
    testing.assertEqualValues(got: row.shop, want: "e1")
}

@error("runtime", /no table found/)
testcase refuses_when_no_key_passes {
    table = temps |> tableFind(fn: (key) => key.room == "loft")
}

@error("runtime", /no table found/)
testcase sees_only_key_columns {
    table = sales |> tableFind(fn: (key) => key.item == "tea")
}

@error("runtime", /argument is not a table object/)
testcase result_cannot_be_transformed {
    cellar() |> limit(n: 1)
}
