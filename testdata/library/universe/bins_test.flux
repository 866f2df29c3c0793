import "array"

listed = (bounds) => array.from(rows: bounds |> array.map(fn: (x) => ({bound: x})))

testcase linear_bins_end_with_infinity {
    listed(bounds: linearBins(start: -1.0, width: 0.75, count: 3))
}

testcase linear_bins_without_infinity {
    listed(bounds: linearBins(start: 0.0, width: 10.0, count: 3, infinity: false))
}

testcase linear_bins_can_descend {
    listed(bounds: linearBins(start: 2.0, width: -1.5, count: 3))
}

testcase no_linear_bins_leave_infinity {
    listed(bounds: linearBins(start: 2.0, width: 1.0, count: 0))
}

testcase logarithmic_bins_end_with_infinity {
    listed(bounds: logarithmicBins(start: 0.5, factor: 3.0, count: 4))
}

testcase logarithmic_bins_without_infinity {
    listed(bounds: logarithmicBins(start: 80.0, factor: 0.25, count: 3, infinity: false))
}
