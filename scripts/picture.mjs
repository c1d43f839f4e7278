// Draws the README's pictures of a terminal from what the commands really print.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

const root = fileURLToPath(new URL("..", import.meta.url));

const PLAIN = "#e6edf3";
const COLORS = {
  2: "#8b949e",
  31: "#ff7b72",
  32: "#7ee787",
  33: "#e3b341",
  35: "#d2a8ff",
  36: "#79c0ff",
};

const escape = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function spansOf(line) {
  const [first, ...styled] = line.split("\x1b[");
  let color = PLAIN;
  const spans = styled.map((part) => {
    const [, code, text] = /^(\d+)m(.*)/.exec(part);
    if (code !== "1") color = COLORS[code] ?? PLAIN;
    return text && `<tspan fill="${color}">${escape(text)}</tspan>`;
  });
  return escape(first) + spans.join("");
}

function draw(name, args, cwd) {
  const env = { ...process.env, FORCE_COLOR: "1", NO_COLOR: "" };
  const bin = join(root, "packages/cli/dist/bin.js");
  const { stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd,
    env,
    encoding: "utf8",
  });
  if (stdout === "") throw new Error(stderr);
  const lines = [`$ inputln ${args.join(" ")}`, ...stdout.trimEnd().split("\n")];
  const width =
    Math.ceil(Math.max(...lines.map((line) => stripVTControlCharacters(line).length)) * 7.9) + 32;
  const height = lines.length * 19 + 26;
  const rows = lines.map(
    (line, i) =>
      `<text x="16" y="${27 + i * 19}" fill="${PLAIN}" xml:space="preserve">${spansOf(line)}</text>`,
  );
  writeFileSync(
    join(root, "docs/images", name),
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.join("\n")}
</svg>
`,
  );
}

const [, program] = /If you compete[^]*?```ts\n([^]*?)```/.exec(
  readFileSync(join(root, "README.md"), "utf8"),
);
const folder = mkdtempSync(join(tmpdir(), "inputln-picture-"));
writeFileSync(join(folder, "main.ts"), program);
draw("expand-diff.svg", ["expand", "--diff", "main.ts"], folder);
rmSync(folder, { recursive: true });

draw("test.svg", ["test", "main.ts"], join(root, "examples/samples"));
