// Writes docs/functions.md from the library's declarations. With --check, fails if that file is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { library } from "../src/stdlib/library.js";
import { type NamedMember, publicMembers } from "./libraryMembers.js";

const PAGE = "docs/functions.md";

function row({ name, member }: NamedMember): string {
  const cells = [`${member.isOption ? "option " : ""}\`${name}\``, `\`${member.signature}\``, member.summary];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

const members = publicMembers();
const paths = [...new Set(members.map(({ path }) => path))];
const sections = paths.map((path) => {
  const rows = members.filter((member) => member.path === path).map(row);
  return [`## ${path}`, "", "| Name | Type | Does |", "|---|---|---|", ...rows].join("\n");
});
const page = `# Functions

<!-- Written by \`npm run docs\` from the declarations in src/stdlib. Edit those instead. -->

The ${members.length} names that a script can use, in ${paths.length} packages. In a type, \`?\` marks an optional parameter and
\`<-\` the one that takes the pipe. These need no import: ${library.prelude.map((path) => `\`${path}\``).join(", ")}.
The package \`fluxtest\` is our own; [Compatibility](compatibility.md) lists where the others differ from the reference.

${sections.join("\n\n")}
`;

if (!process.argv.includes("--check")) {
  writeFileSync(PAGE, page);
} else if (readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n") !== page) {
  console.error(`${PAGE} is out of date: run "npm run docs"`);
  process.exitCode = 1;
}
