import { accessSync, constants, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import ts from "typescript";
import { RUNTIME_DIRECTORY } from "#transformer";
import { expandedSources, hasTopLevelAwait, link, RUNTIME_MODULES } from "../linking.js";
import { report, openProgram, type Program } from "../projects.js";
import { cacheStem, findCached, stampOf, store, type Compiled } from "./cache.js";
import { launch } from "./launch.js";
import { pinLocations } from "./locations.js";

/** Leaves packages for Node to load, by paths that hold wherever the output is. */
function installedPackages(isEsm: boolean, onPackage: (path: string) => void): esbuild.Plugin {
  return {
    name: "packages",
    setup(build) {
      build.onResolve(
        { filter: /^[^./]/ },
        async ({ path, kind, resolveDir, importer, pluginData }) => {
          if (pluginData === build || kind === "entry-point" || isBuiltin(path)) return undefined;
          const isImported = isEsm && kind !== "require-call";
          const runtime = RUNTIME_MODULES.exec(path);
          const found = runtime
            ? join(RUNTIME_DIRECTORY, `${runtime[1] ?? "index"}.${isImported ? "mjs" : "cjs"}`)
            : (await build.resolve(path, { kind, resolveDir, importer, pluginData: build })).path;
          if (!runtime && !/[\\/]node_modules[\\/].*(?<!\.[cm]?tsx?|\.json)$/.test(found)) {
            return undefined;
          }
          onPackage(found);
          return { path: isImported ? pathToFileURL(found).href : found, external: true };
        },
      );
    },
  };
}

function needsEsm({ project, entry }: Program): boolean {
  const options = {
    module: ts.ModuleKind.NodeNext,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
  };
  const isModule =
    ts.getImpliedNodeFormatForFile(entry.fileName, undefined, ts.sys, options) ===
    ts.ModuleKind.ESNext;
  return isModule || project.ownFiles.some(hasTopLevelAwait);
}

/** Where the output goes: in the cache or, if that cannot be written, in a folder for this run. */
function writableStem(source: string): string {
  try {
    const stem = cacheStem(source);
    if (stem !== undefined) {
      mkdirSync(dirname(stem), { recursive: true, mode: 0o700 });
      accessSync(dirname(stem), constants.W_OK);
      return stem;
    }
  } catch {
    // Slower, but it runs.
  }
  const directory = mkdtempSync(join(tmpdir(), "inputln-"));
  process.on("exit", () => {
    rmSync(directory, { recursive: true, force: true });
  });
  return join(directory, "main");
}

async function compile(file: string): Promise<Compiled> {
  // Each stamp is taken before the file is read, so an edit during the build is not missed.
  const stamps = new Map([[__filename, stampOf(__filename)]]);
  const note = (path: string): void => {
    if (!stamps.has(resolve(path))) stamps.set(resolve(path), stampOf(path));
  };
  const program = openProgram(file, (path) => {
    // The libraries' hundreds of declarations change with their package.json.
    if (
      !/\/node_modules\/(typescript|@types\/node|inputln|inputln-node-types|undici-types)\/.*\.d\.ts$/.test(
        path,
      )
    ) {
      note(path);
    }
    return ts.sys.readFile(path);
  });
  report(program.project.allDiagnostics());

  const source = resolve(program.entry.fileName);
  note(join(dirname(source), "package.json"));
  const isEsm = needsEsm(program);
  const stem = writableStem(source);
  const compiled = { source, output: `${stem}.${isEsm ? "mjs" : "cjs"}` };
  const { code, inputs } = await link({
    entryPoints: [source],
    outfile: compiled.output,
    format: isEsm ? "esm" : "cjs",
    target: `node${process.versions.node}`,
    sourcemap: "inline",
    sourcesContent: false,
    // As Node resolves, without the bundlers' "module" condition.
    conditions: [],
    banner: {
      js: isEsm
        ? `import { createRequire as inputlnRequire } from "node:module"; const require = inputlnRequire(${JSON.stringify(source)});`
        : '"use strict";',
    },
    plugins: [installedPackages(isEsm, note), expandedSources(program, pinLocations)],
  });
  await esbuild.stop();
  inputs.forEach(note);
  store(stem, compiled, code, stamps);
  return compiled;
}

export async function run(file: string, args: readonly string[]): Promise<void> {
  const compiled = findCached(file) ?? (await compile(file));
  // Outside this promise, what the program throws is reported as Node reports it.
  setImmediate(launch, compiled, args);
}
