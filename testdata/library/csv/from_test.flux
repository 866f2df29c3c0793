import "csv"

annotations = "#datatype,string,long,string,long
#group,false,false,true,false
#default,_result,,,
"
head = annotations + ",result,table,tank,level\n"

testcase table_number_starts_a_table {
    csv.from(csv: head + ",,0,a,1\n,,0,a,2\n,,1,b,3\n")
}

testcase empty_table_number_continues_a_table {
    csv.from(csv: head + ",,0,a,1\n,,,a,2\n") |> count(column: "level")
}

testcase blank_lines_do_not_end_a_table {
    csv.from(csv: head + ",,0,a,1\n\n\n,,0,a,2\n")
}

testcase key_may_be_null {
    csv.from(csv: head + ",,0,,1\n,,1,b,2\n")
}

testcase crlf_ends_lines {
    csv.from(csv: head + ",,0,a,1\r\n,,0,a,2\r\n")
}

testcase last_line_needs_no_end {
    csv.from(csv: head + ",,0,a,1")
}

testcase comment_may_follow_the_last_row {
    csv.from(csv: head + ",,0,a,1\n# the end\n")
}

testcase result_cell_of_a_row_is_ignored {
    csv.from(csv: head + ",mean,0,a,1\n,max,0,a,2\n")
}

testcase annotations_come_in_any_order {
    csv.from(csv: "
#default,_result,,,
#group,false,false,true,false
#datatype,string,long,string,double
,result,table,tank,level
,,0,a,1.5
")
}

testcase unknown_annotation_is_skipped {
    csv.from(csv: "#unit,,,,litres\n" + head + ",,0,a,1\n")
}

testcase defaults_fill_empty_cells {
    csv.from(csv: "
#datatype,string,long,string,long
#group,false,false,true,false
#default,_result,,main,7
,result,table,tank,level
,,0,,
,,0,,2
")
}

testcase default_declares_an_empty_table {
    csv.from(csv: "
#datatype,string,long,string,long
#group,false,false,true,false
#default,_result,0,dry,
,result,table,tank,level
") |> count(column: "level")
}

testcase group_is_true_only_in_lower_case {
    csv.from(csv: "
#datatype,string,long,string
#group,false,false,TRUE
#default,_result,,
,result,table,tank
,,0,a
")
}

testcase result_name_is_not_kept {
    csv.from(csv: "
#datatype,string,long,long
#group,false,false,false
#default,mean,,
,result,table,level
,,0,1
")
}

testcase first_two_columns_are_dropped_whatever_their_names {
    csv.from(csv: "
#datatype,string,long,long
#group,false,false,false
#default,_result,,
,site,count,level
,north,0,1
")
}

testcase second_block_has_its_own_columns {
    csv.from(csv: head + ",,0,a,1\n\n" + annotations + ",result,table,silo,tons\n,,1,s,40\n")
}

testcase second_block_needs_no_blank_line {
    csv.from(csv: head + ",,0,a,1\n" + head + ",,1,b,2\n")
}

testcase mode_may_be_named {
    csv.from(csv: head + ",,0,a,1\n", mode: "annotations")
}

testcase unknown_mode_reads_annotations {
    csv.from(csv: head + ",,0,a,1\n", mode: "plain")
}

@error("runtime", /can only parse 1 result/)
testcase second_result_is_refused {
    csv.from(csv: head + ",,0,a,1\n#datatype,string,long,long\n#group,false,false,false\n#default,max,,\n,result,table,v\n,,0,2\n")
}

@error("runtime", /wrong number of fields/)
testcase short_row_is_refused {
    csv.from(csv: head + ",,0,a\n")
}

@error("runtime", /wrong number of fields/)
testcase long_row_is_refused {
    csv.from(csv: head + ",,0,a,1,\n")
}

@error("runtime", /missing table ID/)
testcase header_alone_needs_a_table_number {
    csv.from(csv: head)
}

@error("runtime", /missing expected header row/)
testcase annotations_need_a_header {
    csv.from(csv: annotations)
}

@error("runtime", /missing expected annotation datatype/)
testcase datatype_is_required {
    csv.from(csv: "tank,level\na,1\n")
}

@error("runtime", /missing expected annotation group/)
testcase group_is_required {
    csv.from(csv: "
#datatype,string,long,long
#default,_result,,
,result,table,level
,,0,1
")
}

@error("runtime", /missing expected annotation default/)
testcase default_is_required {
    csv.from(csv: "
#datatype,string,long,long
#group,false,false,false
,result,table,level
,,0,1
")
}

@error("runtime", /has invalid default value/)
testcase default_must_fit_its_column {
    csv.from(csv: "
#datatype,string,long,long
#group,false,false,false
#default,_result,,many
,result,table,level
,,0,1
")
}

@error("runtime", /missing expected annotation datatype/)
testcase indented_text_is_refused {
    csv.from(csv: "  " + head + ",,0,a,1\n")
}

@error("runtime", /wrong number of fields/)
testcase comment_of_another_width_is_refused {
    csv.from(csv: "# tanks\n" + head + ",,0,a,1\n")
}

@error("runtime", /out of memory/)
testcase error_table_becomes_an_error {
    csv.from(csv: "
#datatype,string,string
#group,true,true
#default,,
,error,reference
,out of memory,
")
}

@error("runtime", /must provide csv raw text or filename/)
testcase needs_text_or_a_file {
    csv.from()
}

@error("runtime", /exactly one of the parameters csv or file/)
testcase takes_only_one_of_text_and_file {
    csv.from(csv: head, file: "tanks.csv")
}

@error("type", /string/)
testcase text_must_be_a_string {
    csv.from(csv: 1)
}
