import type { CallContext } from "../../../interpreter/callContext.js";
import type { HttpRequest, HttpResponse } from "../../../interpreter/network.js";
import { normaliseHeaders } from "./headers.js";
import { formatUrl, parseUrl } from "./parseUrl.js";

export type RequestParts = Pick<HttpRequest, "method" | "url"> & Partial<HttpRequest>;

/** Puts a request into the form in which the reference sends it, and hands it to the host. */
export function sendRequest(context: CallContext, parts: RequestParts): HttpResponse {
  const request = {
    ...parts,
    url: formatUrl(parseUrl(parts.url)),
    headers: normaliseHeaders(parts.headers ?? []),
    body: parts.body ?? new Uint8Array(),
  };
  return context.host.network.request(request, context.runtime.settings.isUnderTest === true);
}
