import t from "tap";
import type { Message } from "../interpreter/host/message.js";
import { compareOutputs } from "./compareOutputs.js";
import { type Output, outputOf } from "./output.js";

function agree(want: Output, got: Output, sharesWording = true) {
  return compareOutputs(want, got, { sharesWording }).length === 0;
}

function result(types: string, labels: string, cells: string): Output {
  const lines = [
    `#datatype,string,long,${types}`,
    "#group,false,false,false,false",
    "#default,r,,,",
    `,result,table,${labels}`,
    `,,0,${cells}`,
  ];
  return [{ kind: "result", title: "r", lines }];
}

const points = (line: string): Output => [{ kind: "points", title: "b", lines: [line] }];

t.test("columns are compared by name, and floats within 1e-9 relative", async (t) => {
  const want = result("double,long", "a,b", "1000,1");
  t.ok(agree(want, result("long,double", "b,a", "1,1000.0000009")));
  t.notOk(agree(want, result("double,long", "a,b", "1000.000002,1")));
  t.notOk(agree(want, result("double,double", "a,b", "1000,1")));
});

t.test('"" differs from null, except from another engine', async (t) => {
  const [want, got] = ['"","a,"",b"', ',"a,"",b"'].map((cells) => result("string,string", "a,b", cells));
  t.notOk(agree(want, got));
  t.ok(agree(want, got, false));
  t.notOk(agree(want, result("string,string", "a,b", ',"a,,b"'), false));
});

t.test("only the float fields of a point have a tolerance", async (t) => {
  const want = points("m,v=1.1 f=1000,n=10000000000i 1");
  t.ok(agree(want, points("m,v=1.1 f=1000.0000009,n=10000000000i 1")));
  t.notOk(agree(want, points("m,v=1.1 f=1000.000002,n=10000000000i 1")));
  t.notOk(agree(want, points("m,v=1.10 f=1000,n=10000000000i 1")));
  t.notOk(agree(want, points("m,v=1.1 f=1000,n=10000000001i 1")));
  t.notOk(agree(want, points("m,v=1.1 f=1000,n=10000000000i 2")));
});

t.test("every part of a request counts, and so does the order of requests", async (t) => {
  const first = { method: "POST", url: "http://example.com/a", headers: [["X-Level", "crit"]], body: "up" } as const;
  const second = { ...first, url: "http://example.com/b" };
  const sent = (...messages: Message[]) => outputOf({ results: [], writes: [], messages });
  t.ok(agree(sent(first, second), sent(first, second)));
  t.notOk(agree(sent(first, second), sent(second, first)));
  const changes: Partial<Message>[] = [
    { method: "PUT" },
    { url: second.url },
    { headers: [["X-Level", "ok"]] },
    { headers: [] },
    { body: "down" },
    { body: "" },
  ];
  for (const change of changes) t.notOk(agree(sent(first), sent({ ...first, ...change })), JSON.stringify(change));
});

t.test("a table that was edited into bad CSV is named", async (t) => {
  const [{ message }] = compareOutputs(result("long,long", "a,b", "x,1"), result("long,long", "a,b", "1,1"), {
    sharesWording: true,
  });
  t.match(message, 'the golden of result "r" is damaged in line 5 of its CSV');
});

t.test("a JSON body is diffed by key, and still held to its exact text", async (t) => {
  const sent = (body: string): Output => [
    { kind: "request", title: "POST https://example.com", lines: [] },
    { kind: "body", title: "", lines: [body] },
  ];
  const against = (body: string) =>
    compareOutputs(sent('{"a":{"at":1710072000000000001},"b":1}'), sent(body), { sharesWording: true });
  t.match(against('{"a":{"at":1710072000000000002},"b":1}'), [
    {
      message: "the body of request 1, POST https://example.com, differs at a.at",
      difference: { changes: [{ want: /^1710072000000000001$/, got: /^1710072000000000002$/ }] },
    },
  ]);
  for (const body of ['{"b":1,"a":{"at":1710072000000000001}}', "no JSON"]) {
    t.match(against(body), [{ difference: { kind: "lines" } }]);
  }
});
