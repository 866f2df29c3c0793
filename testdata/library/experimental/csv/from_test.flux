import "experimental/csv"
import "fluxtest"
import "testing"

option testing.tags = ["fluxtest"]

url = "https://hooks.example/in"

testcase from_reads_annotated_csv {
    fluxtest.respond(
        url: url,
        body: "#datatype,string,long,string,double\n#group,false,false,true,false\n#default,_result,,,\n,result,table,unit,_value\n,,0,u1,1.5\n,,1,u2,2.5\n",
    )
    csv.from(url: url)
}

@error("runtime", /must provide csv raw text or filename/)
testcase from_refuses_an_empty_body {
    csv.from(url: url)
}
