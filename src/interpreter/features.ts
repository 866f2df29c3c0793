/** The reference's feature flags, by name. */
export type Features = Readonly<Record<string, boolean | number>>;

/** Every flag that the reference knows, as set in production. Three change an answer here: the first two, and `optimizeAggregateWindow`. */
export const SCRIPT_FEATURES: Features = {
  labelPolymorphism: false,
  strictNullLogicalOps: false,
  aggregateTransformationTransport: false,
  groupTransformationGroup: true,
  narrowTransformationDifference: false,
  narrowTransformationFill: false,
  optimizeAggregateWindow: true,
  optimizeSetTransformation: false,
  optimizeUnionTransformation: false,
  prettyError: false,
  queryConcurrencyIncrease: 0,
  salsaDatabase: false,
  unusedSymbolWarnings: false,
};

/** What a testcase starts from, as under `flux test`. */
export const TESTCASE_FEATURES: Features = { ...SCRIPT_FEATURES, labelPolymorphism: true, strictNullLogicalOps: true };
