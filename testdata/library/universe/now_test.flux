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

testcase is_the_same_throughout {
    testing.assertEqualValues(got: now() == now(), want: true)
}

testcase follows_the_option {
    option now = () => 2024-05-06T08:30:00Z
    testing.assertEqualValues(got: now(), want: 2024-05-06T08:30:00Z)
}

testcase anchors_relative_times {
    option now = () => 2024-05-06T08:15:00Z
    temps |> range(start: -10m)
}
