// A call is typed as a function whose parameters are the arguments given, so one rule serves calls and callbacks:
// all that the found side requires must be known to the expected side, and all that the expected side requires must
// be on the found side. Optional parameters that the other side lacks are ignored.

import { didYouMean } from "../base/nearMiss.js";
import type { Range } from "../syntax/ast.js";
import { LimitFault } from "./budget.js";
import type { FunctionType, Parameter, Type } from "./type.js";
import { placed, TypeFault } from "./typeFault.js";
import type { Unifier } from "./unifier.js";

/** Where a call and its arguments stand. */
export interface CallSite {
  readonly call: Range;
  argument(name: string): { readonly key: Range; readonly value: Range } | undefined;
}

/** `site` is given where `found` is a call; otherwise it is a function value. */
export function unifyFunctions(expected: FunctionType, found: FunctionType, unifier: Unifier, site?: CallSite): void {
  const expectedPipe = expected.parameters.find(isPipe);
  const foundPipe = found.parameters.find(isPipe);
  checkPipes(expectedPipe, foundPipe);

  // Two pipe parameters pair with each other, whatever they are called.
  const pairedPipe = expectedPipe && foundPipe;
  const expectedBy = byName(expected);
  const foundBy = byName(found);
  const offered: Lookup = (name) => (pairedPipe && name === expectedPipe.name ? pairedPipe : foundBy(name));
  for (const { name, role } of found.parameters) {
    if (role === "optional" || name === pairedPipe?.name || expectedBy(name)) continue;
    throw unexpectedArgument(name, expected, offered, site);
  }

  // Required parameters go first. The order decides only which side of a conflict is called the expected one.
  for (const parameter of expected.parameters) {
    if (parameter.role === "optional") continue;
    const argument = offered(parameter.name);
    if (!argument && parameter.omissible) continue;
    if (!argument) throw missingArgument(parameter, site);
    unifyArgument(parameter, argument.type, unifier, site);
  }
  for (const parameter of expected.parameters) {
    if (parameter.role !== "optional") continue;
    const type = offered(parameter.name)?.type ?? parameter.defaultLabel;
    if (type) unifyArgument(parameter, type, unifier, site);
  }
  try {
    unifier.unify(expected.result, found.result);
  } catch (error) {
    throw site ? error : within(error, "return type");
  }
}

type Lookup = (name: string) => Parameter | undefined;

/** Up to here, searching the list costs less than making a map. */
const FEW_PARAMETERS = 16;

function byName({ parameters }: FunctionType): Lookup {
  if (parameters.length <= FEW_PARAMETERS) return (name) => parameters.findLast((each) => each.name === name);
  const index = new Map(parameters.map((each) => [each.name, each]));
  return (name) => index.get(name);
}

function isPipe(parameter: Parameter): boolean {
  return parameter.role === "pipe";
}

/** A pipe parameter with a name may also be passed by that name; one without can only be piped. */
function checkPipes(expected: Parameter | undefined, found: Parameter | undefined): void {
  if (expected?.name && found?.name && expected.name !== found.name) {
    throw new TypeFault(`expected pipe argument ${expected.name} but found ${found.name}`);
  }
  if (!expected && found?.name === "") {
    const hint = "a value is piped into a function with no pipe parameter; declare one as in (tables=<-) => …";
    throw new TypeFault("missing pipe argument", undefined, hint);
  }
  if (expected?.name === "" && !found) {
    throw new TypeFault(
      "missing pipe argument",
      undefined,
      "this function is used with |>, so it needs a pipe argument",
    );
  }
}

function unifyArgument(parameter: Parameter, argument: Type, unifier: Unifier, site: CallSite | undefined): void {
  try {
    unifier.unify(parameter.type, argument);
  } catch (error) {
    const context = parameter.name ? `argument ${parameter.name}` : "pipe argument";
    throw placed(within(error, context), site?.argument(parameter.name)?.value);
  }
}

function within(error: unknown, context: string): unknown {
  if (error instanceof TypeFault && !(error instanceof LimitFault)) error.message += ` (${context})`;
  return error;
}

function missingArgument({ name, role }: Parameter, site: CallSite | undefined): TypeFault {
  const message = `missing required argument ${name}`;
  if (!site) return new TypeFault(message, undefined, `both functions must have a parameter named ${name}`);
  return new TypeFault(message, undefined, role === "pipe" ? "is a |> missing before this call?" : undefined);
}

function unexpectedArgument(
  name: string,
  expected: FunctionType,
  offered: Lookup,
  site: CallSite | undefined,
): TypeFault {
  const unused = expected.parameters.map((parameter) => parameter.name).filter((other) => other && !offered(other));
  const listed = unused.length > 0 ? `expected ${unused.length > 1 ? "one of " : ""}${unused.join(", ")}` : undefined;
  const hint = didYouMean(name, unused) ?? listed;
  return new TypeFault(`found unexpected argument ${name}`, site?.argument(name)?.key, hint);
}
