interface DataSet {
  readonly name: string;
  readonly description: string;
  readonly url: string;
  readonly size: string;
  readonly type: "live" | "static";
}

const SITE = "https://influx-testdata.s3.amazonaws.com";

/** The sample data that InfluxData hosts. */
export const DATA_SETS: readonly DataSet[] = [
  {
    name: "airSensor",
    description: "Made-up temperature, humidity and CO readings from rooms of an office.",
    url: `${SITE}/air-sensor-data-annotated.csv`,
    size: "~600 KB",
    type: "live",
  },
  {
    name: "birdMigration",
    description: "Where tagged birds flew in 2019, from Movebank.",
    url: `${SITE}/bird-migration.csv`,
    size: "~1.2 MB",
    type: "static",
  },
  {
    name: "bitcoin",
    description: "A month of bitcoin prices, from CoinDesk.",
    url: `${SITE}/bitcoin-historical-annotated.csv`,
    size: "~700 KB",
    type: "live",
  },
  {
    name: "machineProduction",
    description: "One day of states and measurements from four grinding stations.",
    url: `${SITE}/machine-production.csv`,
    size: "~11.9 MB",
    type: "static",
  },
  {
    name: "noaa",
    description: "The newest reading of each buoy, from NOAA's National Data Buoy Center.",
    url: `${SITE}/noaa-ndbc-latest-observations-annotated.csv`,
    size: "~1.3 MB",
    type: "live",
  },
  {
    name: "noaaWater",
    description: "A month of water levels at two stations in 2019, from NOAA.",
    url: `${SITE}/noaa.csv`,
    size: "~10.3 MB",
    type: "static",
  },
  {
    name: "usgs",
    description: "A week of earthquakes and their places, from the USGS.",
    url: `${SITE}/usgs-earthquake-all-week-annotated.csv`,
    size: "~6 MB",
    type: "live",
  },
];
