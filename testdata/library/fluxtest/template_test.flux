import "fluxtest"
import "testing"

option now = () => 2024-03-10T12:00:00Z
option testing.tags = ["fluxtest"]

fluxtest.bucket(name: "in", file: "scripts/points.lp")
fluxtest.bucket(name: "out")

testcase task_takes_its_schedule_from_the_yaml {
    fluxtest.run(file: "scripts/template.yml", panel: "Half-hourly maximum")
}

testcase threshold_check_gives_its_rows_and_stores_statuses {
    fluxtest.run(file: "scripts/template.yml", panel: "CPU check")
    fluxtest.result()
}

testcase deadman_check_judges_silence {
    fluxtest.run(file: "scripts/template.yml", panel: "Silence")
    fluxtest.result(name: "statuses") |> keep(columns: ["host", "_level", "_message"])
}

testcase cell_sees_the_variables_of_the_template {
    fluxtest.run(file: "scripts/template.yml", panel: "Latest")
    fluxtest.result()
}

testcase v_replaces_a_variable {
    fluxtest.run(file: "scripts/template.yml", panel: "Latest", v: {host: "web.2"})
    fluxtest.result()
}
