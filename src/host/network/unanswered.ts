// These are run-time errors, which `@error` can expect. They are no `FluxError`s, so a script's
// own `catch` cannot hide that the test left something out.
import type { HttpRequest, Read, ResponseRule } from "../../interpreter/network.js";
import { DiagnosticError } from "../../syntax/diagnostic.js";
import { quote } from "../../values/quote.js";

export function unansweredRequest({ method, url }: HttpRequest, rules: readonly ResponseRule[]): DiagnosticError {
  const message = `unexpected request: ${method} ${url}`;
  const notes = rules.map((rule) => ({ message: `the test answers ${describeRule(rule)}` }));
  return new DiagnosticError({
    phase: "runtime",
    message,
    referenceMessage: message,
    hint: `if it is intended, answer it first: fluxtest.respond(url: ${quote(url)})`,
    ...(notes.length > 0 && { notes }),
  });
}

export function unansweredRead({ system, names }: Read): DiagnosticError {
  const message = `fluxtest cannot read from ${system}, and no reply matches ${quote(names[0])}`;
  return new DiagnosticError({
    phase: "runtime",
    message,
    referenceMessage: message,
    hint: `give the rows first: fluxtest.reply(to: ${quote(names[0])}, rows: [{…}])`,
  });
}

function describeRule({ method, url }: ResponseRule): string {
  return `${method ?? "any method"} on ${typeof url === "string" ? url : `/${url.source}/`}`;
}
