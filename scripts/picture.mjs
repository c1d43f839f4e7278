// Draws the README's picture from what `inputln expand --diff` prints for the README's program.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const [, program] = /Save this as[^]*?```ts\n([^]*?)```/.exec(
  readFileSync(join(root, "README.md"), "utf8"),
);

const cwd = mkdtempSync(join(tmpdir(), "inputln-picture-"));
writeFileSync(join(cwd, "main.ts"), program);
const args = ["expand", "--diff", "main.ts"];
const env = { ...process.env, FORCE_COLOR: "1", NO_COLOR: "" };
const output = execFileSync(process.execPath, [join(root, "packages/cli/dist/bin.js"), ...args], {
  cwd,
  env,
  encoding: "utf8",
});
rmSync(cwd, { recursive: true });

const COLORS = { 31: "#ff7b72", 32: "#7ee787", 36: "#79c0ff" };
const lines = [`$ inputln ${args.join(" ")}`, ...output.trimEnd().split("\n")].map((line) => {
  const [, code, text = line] = /^.\[(\d+)m(.*).\[39m$/.exec(line) ?? [];
  return { text, color: COLORS[code] ?? "#e6edf3" };
});

const escape = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const width = Math.ceil(Math.max(...lines.map(({ text }) => text.length)) * 7.9) + 32;
const height = lines.length * 19 + 26;
const rows = lines.map(
  ({ text, color }, i) =>
    `<text x="16" y="${27 + i * 19}" fill="${color}" xml:space="preserve">${escape(text)}</text>`,
);
writeFileSync(
  join(root, "docs/images/expand-diff.svg"),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.join("\n")}
</svg>
`,
);
