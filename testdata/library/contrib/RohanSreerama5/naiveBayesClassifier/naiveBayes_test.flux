import "array"
import "contrib/RohanSreerama5/naiveBayesClassifier"

// The function has its dates built in: it classifies 1 January 2020, and learns from the five days after.
animals =
    array.from(
        rows: [
            {_time: 2020-01-01T01:00:00Z, _value: "two", airborne: "y", Animal_name: "heron"},
            {_time: 2020-01-01T02:00:00Z, _value: "four", airborne: "n", Animal_name: "newt"},
            {_time: 2020-01-01T03:00:00Z, _value: "six", airborne: "n", Animal_name: "ant"},
            {_time: 2020-01-02T01:00:00Z, _value: "two", airborne: "y", Animal_name: "duck"},
            {_time: 2020-01-03T01:00:00Z, _value: "two", airborne: "y", Animal_name: "coot"},
            {_time: 2020-01-03T02:00:00Z, _value: "two", airborne: "n", Animal_name: "kiwi"},
            {_time: 2020-01-04T01:00:00Z, _value: "four", airborne: "n", Animal_name: "toad"},
            {_time: 2020-01-09T01:00:00Z, _value: "four", airborne: "y", Animal_name: "bat"},
        ],
    )
        |> map(fn: (r) => ({r with _measurement: "pond", _field: "legs"}))

testcase each_class_seen_with_a_value_gets_a_probability {
    animals |> naiveBayesClassifier.naiveBayes(myClass: "airborne", myField: "legs", myMeasurement: "pond")
}

testcase class_of_another_name_gets_null_probabilities {
    animals
        |> rename(columns: {airborne: "flies"})
        |> naiveBayesClassifier.naiveBayes(myClass: "flies", myField: "legs", myMeasurement: "pond")
}

@error("runtime", /no table found/)
testcase unknown_field_is_refused {
    animals |> naiveBayesClassifier.naiveBayes(myClass: "airborne", myField: "wings", myMeasurement: "pond")
}

@error("runtime", /no table found/)
testcase unknown_measurement_is_refused {
    animals |> naiveBayesClassifier.naiveBayes(myClass: "airborne", myField: "legs", myMeasurement: "lake")
}

@error("runtime", /column "swims" does not exist/)
testcase unknown_class_is_refused {
    animals |> naiveBayesClassifier.naiveBayes(myClass: "swims", myField: "legs", myMeasurement: "pond")
}
