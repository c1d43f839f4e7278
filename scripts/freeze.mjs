// npm run freeze [-- COMMIT]. Keeps what a release expands, what that gives, and its runtime, for test/releases.
// With no commit it keeps the working tree's expansion as "next", which the primitives that are not yet released need.
import { execFileSync, execSync, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { builtinModules, createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import ts from "typescript";
import { outcomesOf } from "../test/releases/outcomes.cjs";
import { PRELUDE, READS } from "../test/releases/reads.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const [commit] = process.argv.slice(2);
const work = mkdtempSync(join(tmpdir(), "inputln-freeze-"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

function builtAt(revision) {
  const folder = join(work, "release");
  execFileSync("git", ["clone", "--quiet", "--no-checkout", ROOT, folder]);
  execFileSync("git", ["checkout", "--quiet", revision], { cwd: folder });
  execSync("npm ci --include=dev", { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  return folder;
}

const release = commit ? builtAt(commit) : ROOT;
const { version } = JSON.parse(readFileSync(join(release, "package.json"), "utf8"));
const target = join(ROOT, "test/releases/frozen", commit ? version : "next");
if (commit && existsSync(target)) {
  console.error(`Version ${version} is frozen already, and must stay as it is.`);
  process.exit(1);
}

const project = join(work, "project");
mkdirSync(join(project, "node_modules"), { recursive: true });
symlinkSync(release, join(project, "node_modules/inputln"), "junction");
const compilerOptions = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  module: "node16",
  types: [],
};
writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
const require = createRequire(join(project, "main.js"));

const declarations = readFileSync(join(release, "packages/runtime/dist/types/index.d.ts"), "utf8");
const types = declarations.match(/(?<=export type \{)[^}]*/g).flatMap((list) => list.match(/\w+/g));
const names = [...Object.keys(require("inputln")), ...types.map((name) => `type ${name}`)];

/** Runs a command of the release on a program with one part on each line, from the second. */
function inputln(command, prelude, reads) {
  const members = reads.map(([code]) => `  () => ${code},`);
  const lines = [`import { ${names.join(", ")} } from "inputln";`, ...prelude];
  lines.push("export const reads: (() => unknown)[] = [", ...members, "];\n");
  writeFileSync(join(project, "main.ts"), lines.join("\n"));
  const args = [join(release, "packages/cli/dist/bin.js"), command, "main.ts"];
  return spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });
}

/** Leaves out the lines that the release refuses, until it refuses none. */
function accepted(prelude, reads) {
  const { status, stderr } = inputln("check", prelude, reads);
  if (status === 0) return [prelude, reads];
  const refused = new Set(Array.from(stderr.matchAll(/main\.ts:(\d+)/g), ([, line]) => line - 2));
  const left = [
    prelude.filter((_, i) => !refused.has(i)),
    reads.filter((_, i) => !refused.has(prelude.length + 1 + i)),
  ];
  if (!commit || left.flat().length === prelude.length + reads.length) throw new Error(stderr);
  return accepted(...left);
}

const [prelude, reads] = accepted(PRELUDE.split("\n"), READS);
const expansion = inputln("expand", prelude, reads).stdout;
writeFileSync(
  join(project, "main.js"),
  ts.transpile(expansion, { target: "es2022", module: "commonjs" }),
);
const inputs = reads.map(([, input]) => input);
const outcomes = outcomesOf(require("./main.js").reads, inputs, require("inputln"));

mkdirSync(target, { recursive: true });
const origin = commit
  ? `release ${version}, at ${commit}. It must stay as it is`
  : "the working tree";
const header = `// Frozen by \`npm run freeze\` from ${origin}.\n`;
writeFileSync(join(target, "expansion.ts"), header + expansion);
const rows = reads.map(([read, input], i) => ({ read, input, outcome: outcomes[i] }));
writeFileSync(join(target, "outcomes.json"), `${JSON.stringify(rows, undefined, 2)}\n`);
if (commit) {
  buildSync({
    entryPoints: [require.resolve("inputln")],
    outfile: join(target, "runtime.cjs"),
    banner: { js: header },
    bundle: true,
    platform: "node",
    external: builtinModules,
    minify: true,
    lineLimit: 200,
  });
  // The release now has the primitives that "next" stood in for.
  rmSync(join(target, "../next"), { recursive: true, force: true });
}
console.error(`Froze ${reads.length} of ${READS.length} reads in ${target}.`);
