import "array"

array.from(
    rows: [
        {
            now: now(),
            zone: location.zone,
            start: string(v: v.timeRangeStart),
            stop: v.timeRangeStop,
            period: string(v: v.windowPeriod),
            bucket: v.bucket,
        },
    ],
)
