import "date/boundaries"

@error("runtime", /has been moved/)
testcase yesterday_has_moved {
    boundaries.yesterday()
}

@error("runtime", /has been moved/)
testcase monday_has_moved {
    boundaries.monday()
}

@error("runtime", /has been moved/)
testcase tuesday_has_moved {
    boundaries.tuesday()
}

@error("runtime", /has been moved/)
testcase wednesday_has_moved {
    boundaries.wednesday()
}

@error("runtime", /has been moved/)
testcase thursday_has_moved {
    boundaries.thursday()
}

@error("runtime", /has been moved/)
testcase friday_has_moved {
    boundaries.friday()
}

@error("runtime", /has been moved/)
testcase saturday_has_moved {
    boundaries.saturday()
}

@error("runtime", /has been moved/)
testcase sunday_has_moved {
    boundaries.sunday()
}

@error("runtime", /has been moved/)
testcase week_has_moved {
    boundaries.week(week_offset: 1, start_sunday: true)
}

@error("runtime", /has been moved/)
testcase month_has_moved {
    boundaries.month(month_offset: 1)
}
