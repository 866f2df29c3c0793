import type { Message } from "../../interpreter/message.js";
import type { HttpRequest, HttpResponse, Network } from "../../interpreter/network.js";
import { fromUtf8 } from "../../values/utf8.js";

/** Records each request, and answers it with its own body. */
export class SandboxNetwork implements Network {
  readonly messages: Message[] = [];

  request({ method, url, headers, body }: HttpRequest): HttpResponse {
    this.messages.push({ method, url, headers, body: fromUtf8(body) });
    return { status: 200, headers: [], body };
  }
}
