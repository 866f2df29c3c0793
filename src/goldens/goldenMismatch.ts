import type { Difference } from "../compare/difference.js";
import type { Location } from "../syntax/diagnostic.js";

/** One way in which a golden is not what a test produced. It is plain data. */
export interface GoldenMismatch {
  /** The golden's path. */
  readonly golden: string;
  /** One line, such as `result "_result" differs from the golden: 1 of 3 tables differs`. */
  readonly message: string;
  /** The testcase, or the place in the source whose syntax tree differs. */
  readonly location?: Location;
  /** The golden is its "want" side. */
  readonly difference?: Difference;
  /** How to accept the change. */
  readonly hint: string;
}
