import "experimental/prometheus"
import "fluxtest"
import "strings"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://node.example/metrics"
serve = (lines) => fluxtest.respond(
    url: url,
    headers: {"Content-Type": "text/plain"},
    body: strings.joinStr(arr: lines, v: "\n") + "\n",
)

testcase scrape_gives_a_table_for_each_sample {
    serve(lines: ["# TYPE up gauge", "up{job=\"a\",zone=\"x\\\"y\"} 1 1700000000000", "up{job=\"b\"} NaN", "hits 2.5"])
    prometheus.scrape(url: url)
}

testcase scrape_files_buckets_under_the_histogram_and_zeroes_its_totals {
    serve(
        lines: [
            "# TYPE lat histogram",
            "lat_bucket{le=\"0.1\"} 1",
            "lat_bucket{le=\"+Inf\"} 3",
            "lat_sum 2.5",
            "lat_count 3",
        ],
    )
    prometheus.scrape(url: url)
}

testcase scrape_keeps_the_totals_of_a_summary {
    serve(lines: ["# TYPE rpc summary", "rpc{quantile=\"0.50\"} 4", "rpc_sum 9", "rpc_count 2"])
    prometheus.scrape(url: url)
}

@error("runtime", /text format parsing error in line 2/)
testcase scrape_names_a_faulty_line {
    serve(lines: ["up 1", "up{job=a} 2"])
    prometheus.scrape(url: url)
}
