import "array"
import "csv"
import "join"

kinds = csv.from(csv: "
#datatype,string,long,long,boolean,unsignedLong,double,string,dateTime:RFC3339
#group,false,false,false,false,false,false,false,false
#default,_result,,,,,,,
,result,table,id,b,u,f,s,t
,,0,1,true,30,2.5,pear,2024-05-06T08:20:00Z
,,0,2,,,,,
,,0,3,false,10,-1.5,fig,2024-05-06T08:05:00Z
")

users = array.from(rows: [{id: 3, name: "cy"}, {id: 1, name: "al"}, {id: 2, name: "bo"}])

orders = array.from(rows: [
    {id: 2, total: 9.5},
    {id: 4, total: 1.25},
    {id: 1, total: 3.0},
    {id: 2, total: 7.0},
])

sameId = (l, r) => l.id == r.id

both = (l, r) => ({name: l.name, total: r.total})

testcase left_keeps_unmatched_left_rows {
    join.left(left: users, right: orders, on: sameId, as: both)
}

testcase left_may_give_a_default {
    users
        |> join.left(right: orders, on: sameId, as: (l, r) => ({l with total: if exists r.total then r.total else 0.0}))
}

testcase left_arithmetic_on_the_missing_side_is_null {
    join.left(left: users, right: orders, on: sameId, as: (l, r) => ({l with twice: r.total * 2.0}))
}

testcase left_finds_rows_with_no_partner {
    join.left(left: orders, right: users, on: sameId, as: (l, r) => ({l with name: r.name}))
        |> filter(fn: (r) => not exists r.name)
}

@error("runtime", /string expression evaluated to null/)
testcase left_refuses_null_in_a_string {
    join.left(left: orders, right: users, on: sameId, as: (l, r) => ({l with who: "by ${r.name}"}))
}

testcase left_puts_rows_with_a_null_key_last {
    join.left(left: kinds, right: kinds |> limit(n: 1), on: (l, r) => l.u == r.u, as: (l, r) => ({a: l.id, b: r.id}))
}

testcase right_keeps_unmatched_right_rows {
    join.right(left: users, right: orders, on: sameId, as: both)
}

testcase right_extends_a_missing_left_row {
    users |> join.right(right: orders, on: sameId, as: (l, r) => ({l with total: r.total}))
}

testcase full_keeps_both {
    join.full(left: users, right: orders, on: sameId, as: both)
}

testcase full_takes_the_id_from_either_side {
    users |> join.full(right: orders, on: sameId, as: (l, r) => ({id: if exists l.id then l.id else r.id}))
}

testcase tables_inner {
    join.tables(method: "inner", left: users, right: orders, on: sameId, as: both)
}

testcase tables_full {
    users |> join.tables(method: "full", right: orders, on: sameId, as: both)
}

@error("runtime", /invalid argument for 'method'/)
testcase tables_refuses_an_unknown_method {
    join.tables(method: "cross", left: users, right: orders, on: sameId, as: both)
}
