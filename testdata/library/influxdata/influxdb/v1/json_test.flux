import "influxdata/influxdb/v1"

response = (series) => "{\"results\": [{\"statement_id\": 0, \"series\": [${series}]}]}"

testcase gives_a_table_for_each_field {
    v1.json(json: response(series: "{\"name\": \"cpu\", \"tags\": {\"host\": \"a\", \"dc\": \"x\"}, \"columns\": [\"time\", \"n\", \"state\", \"up\"], \"values\": [[\"2024-03-10T11:00:00Z\", 1, \"ok\", true]]}"))
}

testcase skips_nulls_and_fields_with_nothing_else {
    v1.json(json: response(series: "{\"name\": \"m\", \"columns\": [\"time\", \"a\", \"b\"], \"values\": [[\"2024-03-10T11:00:00Z\", null, null], [\"2024-03-10T11:10:00Z\", 2.5, null]]}"))
}

testcase series_needs_no_name_and_no_time {
    v1.json(json: response(series: "{\"columns\": [\"key\"], \"values\": [[\"host\"], [\"dc\"]]}"))
}

@error("runtime", /must provide json raw text or filename/)
testcase refuses_neither_text_nor_file {
    v1.json()
}

@error("runtime", /must provide exactly one of the parameters json or file/)
testcase refuses_both_text_and_file {
    v1.json(json: "{}", file: "data/response.json")
}

@error("runtime", /invalid character/)
testcase refuses_malformed_json {
    v1.json(json: "{results}")
}
