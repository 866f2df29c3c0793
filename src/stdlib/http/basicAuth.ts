import { define } from "../../interpreter/define.js";

export const basicAuth = define({
  signature: "(p: string, u: string) => string",
  summary: "The value of an Authorization header for a user name and a password.",
  call: ({ u, p }) => basicCredentials(u, p),
});

export function basicCredentials(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}
