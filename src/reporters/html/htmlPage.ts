import { type Markup, markup } from "../markup.js";
import { styleSheet } from "./pageAssets.js";

/** A page that needs no other file and no network. */
export function htmlPage(title: string, body: Markup): Markup {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title}</title>
${styleSheet()}
</head>
<body>
${body}
</body>
</html>
`;
}

export function htmlTable(headings: readonly string[], rows: readonly (readonly string[])[]): Markup {
  const top = headings.map((heading) => markup`<th>${heading}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<div class="scroll"><table><tr>${top}</tr>\n${body}</table></div>`;
}
