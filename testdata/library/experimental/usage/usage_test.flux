import "experimental/usage"
import "fluxtest"
import "json"
import "testing"

option testing.tags = ["fluxtest"]

host = "https://influx.example"

testcase from_reads_the_usage_of_an_organisation {
    fluxtest.respond(
        url: /usage/,
        body: "#datatype,string,long,string,double\n#group,false,false,true,false\n#default,_result,,,\n,result,table,unit,_value\n,,0,u1,1.5\n,,1,u2,2.5\n",
    )
    usage.from(start: -1h, stop: now(), host: host, orgID: "o1", token: "t0k", raw: true)
}

@error("runtime", /organization usage request returned status 500: broken/)
testcase from_reports_a_refusal {
    fluxtest.respond(url: /usage/, status: 500, body: "broken")
    usage.from(start: -1h, stop: now(), host: host, token: "t0k")
}

testcase limits_gives_the_limits_member {
    fluxtest.respond(url: /limits/, body: json.encode(v: {limits: {task: {maxTasks: 5}}}))
    testing.assertEqualValues(got: usage.limits(host: host, orgID: "o1", token: "t0k").task.maxTasks, want: 5.0)
}

@error("runtime", /organization limits request returned status 500: broken/)
testcase limits_reports_a_refusal {
    fluxtest.respond(url: /limits/, status: 500, body: "broken")
    usage.limits(host: host, token: "t0k")
}

@error("runtime", /unexpected end of JSON input/)
testcase limits_refuses_an_empty_body {
    usage.limits(host: host, token: "t0k")
}
