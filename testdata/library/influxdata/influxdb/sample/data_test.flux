import "fluxtest"
import "influxdata/influxdb/sample"
import "testing"

option testing.tags = ["fluxtest"]

testcase data_downloads_the_named_set {
    fluxtest.respond(
        url: /air-sensor/,
        body: "#datatype,string,long,string,double\n#group,false,false,true,false\n#default,_result,,,\n,result,table,unit,_value\n,,0,u1,1.5\n,,1,u2,2.5\n",
    )
    sample.data(set: "airSensor")
}

@error("runtime", /Invalid sample data set/)
testcase data_refuses_an_unknown_set {
    sample.data(set: "weather")
}
