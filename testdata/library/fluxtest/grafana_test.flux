import "fluxtest"
import "testing"

option now = () => 2024-03-10T12:00:00Z
option testing.tags = ["fluxtest"]

fluxtest.bucket(name: "in", file: "scripts/points.lp")
fluxtest.bucket(name: "out")

testcase panel_in_a_collapsed_row_runs_as_saved {
    fluxtest.run(file: "scripts/grafana.json", panel: "CPU")
    fluxtest.result()
}

testcase vars_replace_the_saved_selection {
    fluxtest.run(file: "scripts/grafana.json", panel: "CPU", vars: {host: "web.2"}, v: {windowPeriod: 1h})
    fluxtest.result()
}

testcase results_of_several_queries_are_named_after_them {
    fluxtest.run(file: "scripts/grafana.json", panel: "Extremes")
    fluxtest.result(name: "A") |> yield(name: "A")
    fluxtest.result(name: "B/peak") |> yield(name: "B")
}

testcase hidden_query_runs_when_named {
    fluxtest.run(file: "scripts/grafana.json", panel: "Extremes/C")
    fluxtest.result()
}

testcase variables_take_formats_and_leave_flux_interpolation_alone {
    fluxtest.run(file: "scripts/grafana.json", panel: "Formats")
    fluxtest.result()
}

testcase range_and_interval_come_from_the_panel {
    fluxtest.run(file: "scripts/grafana.json", panel: "Range")
    fluxtest.result()
}

testcase relative_range_arrives_as_times {
    fluxtest.run(file: "scripts/grafana.json", panel: "Range", v: {timeRangeStart: -24h})
    fluxtest.result()
}

testcase id_tells_panels_of_one_title_apart {
    fluxtest.run(file: "scripts/grafana.json", panel: "#7")
    fluxtest.result()
}

testcase query_of_a_variable_runs_by_its_name {
    fluxtest.run(file: "scripts/grafana.json", panel: "$known")
    fluxtest.result()
}
