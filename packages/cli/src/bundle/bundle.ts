import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type * as esbuild from "esbuild";
import { wrongCall } from "../failure.js";
import { expandedSources, link } from "../linking.js";
import { report, openProgram, type Program } from "../projects.js";
import { printResult } from "../terminal.js";
import { toFunctionBody, type Body } from "./function-body.js";
import { linkRuntime } from "./link-runtime.js";

export interface BundleOptions {
  readonly out?: string;
  readonly target: "node" | "codingame";
}

const CODINGAME_LIMIT = 100_000;

/** Codeforces lists Node 15.8. Modules are linked as ESM, and then made the bodies of functions. */
const LINKING: esbuild.BuildOptions = {
  format: "esm",
  target: "node15.8",
  supported: {
    "top-level-await": true,
    "import-meta": false,
    "optional-chain": true,
    "regexp-unicode-property-escapes": true,
  },
  legalComments: "inline",
};

/** Works in a script, where there is `require`, and in a module, as Deno takes a .js file to be. */
const LOAD_BUILTIN =
  '(name) => typeof require === "function" ? require(name) : process.getBuiltinModule(name)';

async function linkProgram(program: Program): Promise<Body & { inputs: string[] }> {
  const source = resolve(program.entry.fileName);
  const { code, inputs } = await link({
    ...LINKING,
    entryPoints: [source],
    absWorkingDir: dirname(source),
    external: ["inputln", "inputln/primitives"],
    plugins: [expandedSources(program)],
  });
  return { ...toFunctionBody(code), inputs };
}

function assemble(name: string, program: Body, runtime: Body, isTypeScript: boolean): string {
  return [
    ...(isTypeScript
      ? ["// @ts-nocheck: checked before it was bundled, and now plain JavaScript."]
      : []),
    `// ${name.replace(/[\p{Cc}\u2028\u2029]/gu, " ")}, bundled by inputln. The program comes first, and the reader after it.`,
    `(${program.isAsync ? "async " : ""}function (${program.parameter}) {`,
    '"use strict";',
    program.text,
    "})((function () {",
    "// ---- The parts of inputln that the program uses (MIT licence) ----",
    '"use strict";',
    `const builtin = ${LOAD_BUILTIN};`,
    runtime.text,
    `return { ${["builtin", ...runtime.exports].join(", ")} };`,
    "})());",
    "",
  ].join("\n");
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) =>
    statSync(path, { throwIfNoEntry: false, bigint: true }),
  );
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

export async function bundle(file: string, { out, target }: BundleOptions): Promise<void> {
  const program = openProgram(file);
  report(program.project.allDiagnostics());
  const linked = await linkProgram(program);
  const inputs = [...linked.inputs, ...program.project.ownFiles.map(({ fileName }) => fileName)];
  if (out !== undefined && inputs.some((input) => isSameFile(input, out))) {
    throw wrongCall(`${out} is a source of the program, and would be overwritten`);
  }

  const text = assemble(
    basename(file),
    linked,
    await linkRuntime(linked, LINKING, target === "codingame"),
    /\.[cm]?ts$/.test(out ?? ""),
  );
  const size = Buffer.byteLength(text);
  if (target === "codingame" && size > CODINGAME_LIMIT) {
    console.error(
      `warning: the bundle has ${size.toLocaleString("en")} bytes, and CodinGame takes at most ${CODINGAME_LIMIT.toLocaleString("en")}`,
    );
  }
  if (out === undefined) {
    printResult(text);
  } else {
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, text);
  }
}
