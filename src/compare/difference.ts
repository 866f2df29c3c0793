/** How two lists of tables differ. It is plain data. */
export interface Difference {
  /** One line, such as "1 of 3 tables differs". */
  readonly summary: string;
}
