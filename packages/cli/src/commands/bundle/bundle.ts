import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";
import { CheckedSources } from "../../shared/compile/checked-sources.js";
import { compile } from "../../shared/compile/compile.js";
import type { Module } from "../../shared/modules/module.js";
import { report } from "../../shared/compile/diagnostics.js";
import { wrongCall } from "../../shared/base/failure.js";
import { sourcePath } from "../../shared/base/source-path.js";
import { printResult } from "../../shared/base/terminal.js";
import { asTypeScript } from "./as-typescript.js";
import { assemble, SIGNATURE } from "./assemble.js";
import { JUDGES, sizeWarning, type Judge } from "./judges.js";
import { lackingIn } from "./library.js";
import { link, type Part } from "./link.js";
import { forOlderNode } from "./older-node.js";
import { linkPackages, type PackageUse } from "./packages.js";
import { placeOf, refusalsIn, unexpanded } from "./refusals.js";
import { markerLeftIn } from "./runtime-uses.js";
import { linkRuntime } from "./runtime.js";

export interface BundleOptions {
  readonly out?: string;
  readonly target: keyof typeof JUDGES;
}

/** The program's modules, once it is known that they keep their meaning in a bundle for the judge. */
function checkedModules(file: string, { library }: Judge): Module[] {
  // Node's types say in their doc comments which version has each thing.
  const sources = new CheckedSources(ts.sys, { readsDocComments: library !== undefined });
  const modules = compile(sourcePath(file), "commonjs", sources, {
    options: { removeComments: false },
    after: forOlderNode,
  });
  for (const warning of sources.warnings) console.error(warning);
  const code = modules
    .filter(({ format }) => format !== "data")
    .map((module) => ({ module, ...sources.open(module.path) }));
  report([
    ...code.flatMap(({ module, file: source }, i) => refusalsIn(module, source, i === 0)),
    ...(library ? lackingIn(code, library) : []),
  ]);
  return modules;
}

async function checkedPackages(uses: readonly PackageUse[]): Promise<Part[]> {
  if (uses.length === 0) return [];
  const { part, files } = await linkPackages(uses);
  const marker = markerLeftIn(part.code);
  if (marker !== undefined) {
    const [path = "", text = ""] =
      [...files].find(([, each]) => each.includes(marker) && each.includes("inputln")) ?? [];
    report([
      unexpanded(
        marker,
        placeOf(marker, ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)),
      ),
    ]);
  }
  return [part];
}

function write(out: string, text: string): void {
  const stats = statSync(out, { throwIfNoEntry: false });
  const head = stats?.isFile() ? readFileSync(out, "utf8").trim().split("\n", 3).join("\n") : "";
  if (head !== "" && !head.includes(SIGNATURE)) {
    throw wrongCall(
      `${out} is not a bundle, and would be overwritten. Delete it, or choose another name`,
    );
  }
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, text);
}

export async function bundle(file: string, { out, target }: BundleOptions): Promise<void> {
  const judge: Judge = JUDGES[target];
  const { parts: own, packages } = link(checkedModules(file, judge));
  const program = [...own, ...(await checkedPackages(packages))];
  const parts = [...program, await linkRuntime(program, judge.stdin)];

  const isTypeScript = /\.[cm]?ts$/.test(out ?? "");
  const text = assemble(
    isTypeScript ? parts.map((part) => ({ ...part, code: asTypeScript(part) })) : parts,
    isTypeScript,
  );
  const warning = sizeWarning(text, judge);
  if (warning !== undefined) console.error(warning);
  if (out === undefined) printResult(text);
  else write(out, text);
}
