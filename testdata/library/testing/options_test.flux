import "array"
import "testing"

readings = array.from(rows: [{_time: 2024-05-06T08:00:00Z, _measurement: "tank", _field: "level", _value: 1.5}])

testcase load_may_be_replaced {
    option testing.load = (tables=<-) => tables |> set(key: "_field", value: "loaded")

    readings |> testing.load()
}

testcase load_passes_tables_on {
    readings |> testing.load() |> keep(columns: ["_time", "_value"])
}

testcase tags_are_empty_by_default {
    testing.assertEqualValues(got: length(arr: testing.tags), want: 0)
}
