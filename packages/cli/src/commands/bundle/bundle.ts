import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";
import { CheckedSources } from "../../shared/compile/checked-sources.js";
import { compile } from "../../shared/compile/compile.js";
import type { CompiledModule } from "../../shared/modules/module.js";
import { reportDiagnostics } from "../../shared/compile/diagnostics.js";
import { usageError } from "../../shared/base/errors.js";
import { resolveSourcePath } from "../../shared/base/source-path.js";
import { printResult } from "../../shared/base/terminal.js";
import { asTypeScript } from "./as-typescript.js";
import { assemble, SIGNATURE } from "./assemble.js";
import { JUDGES, sizeWarning, type Judge } from "./judges.js";
import { findUnsupportedApis } from "./unsupported-apis.js";
import { link, type BundleModule, type PackageUse } from "./link.js";
import { downlevelClasses } from "./downlevel.js";
import { linkPackages } from "./packages.js";
import { firstUseOf, findUnbundlable, unexpandedMarkerError } from "./unbundlable.js";
import { findUnexpandedMarker } from "./runtime-uses.js";
import { linkRuntime } from "./runtime.js";

export interface BundleOptions {
  readonly out?: string;
  readonly target: keyof typeof JUDGES;
}

/**
 * Compiles the program, and ends the command if a module would not keep its meaning in a bundle for
 * the judge.
 */
function compileAndCheck(file: string, { library }: Judge): CompiledModule[] {
  // Node's types say in their doc comments which version added each API.
  const sources = new CheckedSources(ts.sys, { readsDocComments: library !== undefined });
  const modules = compile(resolveSourcePath(file), "commonjs", sources, {
    options: { removeComments: false },
    after: downlevelClasses,
  });
  for (const warning of sources.warnings) console.error(warning);
  const codeModules = modules
    .filter(({ format }) => format !== "data")
    .map((module) => ({ module, ...sources.open(module.path) }));
  reportDiagnostics([
    ...codeModules.flatMap(({ module, file: source }, i) =>
      findUnbundlable(module, source, i === 0),
    ),
    ...(library ? findUnsupportedApis(codeModules, library) : []),
  ]);
  return modules;
}

async function bundleAndCheckPackages(uses: readonly PackageUse[]): Promise<BundleModule[]> {
  if (uses.length === 0) return [];
  const { module, files } = await linkPackages(uses);
  const marker = findUnexpandedMarker(module.code);
  if (marker !== undefined) {
    const [path = "", text = ""] =
      [...files].find(([, each]) => each.includes(marker) && each.includes("inputln")) ?? [];
    reportDiagnostics([
      unexpandedMarkerError(
        marker,
        firstUseOf(marker, ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)),
      ),
    ]);
  }
  return [module];
}

function writeBundle(out: string, text: string): void {
  const stats = statSync(out, { throwIfNoEntry: false });
  const head = stats?.isFile() ? readFileSync(out, "utf8").trim().split("\n", 3).join("\n") : "";
  if (head !== "" && !head.includes(SIGNATURE)) {
    throw usageError(
      `${out} is not a bundle, and would be overwritten. Delete it, or choose another name`,
    );
  }
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, text);
}

export async function bundle(file: string, { out, target }: BundleOptions): Promise<void> {
  const judge: Judge = JUDGES[target];
  const { linked: own, packages } = link(compileAndCheck(file, judge));
  const program = [...own, ...(await bundleAndCheckPackages(packages))];
  const modules = [...program, await linkRuntime(program, judge.stdin)];

  const isTypeScript = /\.[cm]?ts$/.test(out ?? "");
  const text = assemble(
    isTypeScript ? modules.map((module) => ({ ...module, code: asTypeScript(module) })) : modules,
    isTypeScript,
  );
  const warning = sizeWarning(text, judge);
  if (warning !== undefined) console.error(warning);
  if (out === undefined) printResult(text);
  else writeBundle(out, text);
}
