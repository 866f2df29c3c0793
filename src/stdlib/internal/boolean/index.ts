import { defineConstant } from "../../../interpreter/define.js";

const truth = defineConstant({ signature: "bool", summary: "The boolean that holds.", value: true });
const falsehood = defineConstant({ signature: "bool", summary: "The boolean that does not hold.", value: false });

export { falsehood as false, truth as true };
