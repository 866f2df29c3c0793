import type { Message } from "../../interpreter/message.js";
import type { HttpRequest, HttpResponse, Network, Read, ReplyRule, ResponseRule } from "../../interpreter/network.js";
import type { Table } from "../../tables/table.js";
import { fromUtf8 } from "../../values/utf8.js";
import { answersRead, answersRequest } from "./rules.js";
import { unansweredRead, unansweredRequest } from "./unanswered.js";

/** Records all that is sent, and answers from the test's rules. */
export class SandboxNetwork implements Network {
  readonly messages: Message[] = [];
  private readonly responses: ResponseRule[] = [];
  private readonly replies: ReplyRule[] = [];

  request(request: HttpRequest, isUnderTest: boolean): HttpResponse {
    const { method, url, headers, body } = request;
    this.messages.push({ method, url, headers, body: fromUtf8(body) });
    const rule = this.responses.findLast((candidate) => answersRequest(candidate, request));
    if (rule) return rule.response;
    if (isUnderTest) throw unansweredRequest(request, this.responses);
    return { status: 200, headers: [], body };
  }

  write(message: Message): void {
    this.messages.push(message);
  }

  read(read: Read): readonly Table[] {
    const rule = this.replies.findLast((candidate) => answersRead(candidate, read));
    if (!rule) throw unansweredRead(read);
    return rule.tables;
  }

  addResponse(rule: ResponseRule): void {
    this.responses.push(rule);
  }

  addReply(rule: ReplyRule): void {
    this.replies.push(rule);
  }
}
