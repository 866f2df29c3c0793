import { BuiltinFunction } from "../../src/interpreter/builtinFunction.js";
import type { Member } from "../../src/interpreter/define.js";
import { Runtime } from "../../src/interpreter/runtime.js";

/** The members used so far, each with the parameters that it has been given. */
export type Usage = Map<Member, Set<string>>;

/** From now on, notes each call that a script makes, and each constant or option that it reads or sets. */
export function watchLibrary(): Usage {
  const usage: Usage = new Map();
  function note(member: Member, parameters: readonly string[] = []): void {
    usage.set(member, new Set([...(usage.get(member) ?? []), ...parameters]));
  }

  const { apply } = BuiltinFunction.prototype;
  BuiltinFunction.prototype.apply = function (values) {
    const given = this.parameters.filter((_, index) => values[index] !== undefined);
    note(this.definition, given);
    return apply.call(this, values);
  };
  const { memberValue, setOption } = Runtime.prototype;
  Runtime.prototype.memberValue = function (member) {
    if (!("call" in member)) note(member);
    return memberValue.call(this, member);
  };
  Runtime.prototype.setOption = function (member, value) {
    note(member);
    setOption.call(this, member, value);
  };
  return usage;
}
