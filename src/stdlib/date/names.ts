import { type Constant, defineConstant } from "../../interpreter/define.js";

export const Sunday = numbered("weekDay", "Sunday", 0n);
export const Monday = numbered("weekDay", "Monday", 1n);
export const Tuesday = numbered("weekDay", "Tuesday", 2n);
export const Wednesday = numbered("weekDay", "Wednesday", 3n);
export const Thursday = numbered("weekDay", "Thursday", 4n);
export const Friday = numbered("weekDay", "Friday", 5n);
export const Saturday = numbered("weekDay", "Saturday", 6n);

export const January = numbered("month", "January", 1n);
export const February = numbered("month", "February", 2n);
export const March = numbered("month", "March", 3n);
export const April = numbered("month", "April", 4n);
export const May = numbered("month", "May", 5n);
export const June = numbered("month", "June", 6n);
export const July = numbered("month", "July", 7n);
export const August = numbered("month", "August", 8n);
export const September = numbered("month", "September", 9n);
export const October = numbered("month", "October", 10n);
export const November = numbered("month", "November", 11n);
export const December = numbered("month", "December", 12n);

function numbered(reader: string, name: string, value: bigint): Constant {
  return defineConstant({ signature: "int", summary: `What \`${reader}\` gives for ${name}.`, value });
}
