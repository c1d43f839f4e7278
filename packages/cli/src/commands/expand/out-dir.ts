import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { parse } from "jsonc-parser";
import ts from "typescript";
import {
  findConfig,
  installedVersion,
  isInNodeModules,
  Project,
  readConfig,
  rewriteText,
  RUNTIME_DIRECTORY,
  type Config,
} from "#transformer";
import { reportDiagnostics } from "../../shared/compile/diagnostics.js";
import { commandError, usageError } from "../../shared/base/errors.js";
import { isInside } from "../../shared/base/directories.js";
import { configFor, sourcesUnder, withConfigErrors } from "../../shared/compile/projects.js";
import { resolveSourcePath } from "../../shared/base/source-path.js";

/**
 * Starts the generated tsconfig.json, and so marks its folder as one that a later run may
 * overwrite.
 */
const HEADER =
  "// Written by `inputln expand --out-dir`, with the files that it lists. Edit the originals.\n";

function commonDirectory(start: string, paths: readonly string[]): string {
  let directory = start;
  while (!paths.every((path) => isInside(directory, path)) && directory !== dirname(directory)) {
    directory = dirname(directory);
  }
  return directory;
}

/** The configuration and files that the argument stands for: a source, a folder or a tsconfig. */
function selectProject(argument = "."): {
  config: Config | undefined;
  roots: string[];
  projectFolder: string;
} {
  const isDirectory = statSync(argument, { throwIfNoEntry: false })?.isDirectory() ?? false;
  const file = isDirectory || argument.endsWith(".json") ? undefined : resolveSourcePath(argument);
  const config = file
    ? configFor(file)
    : withConfigErrors(() =>
        isDirectory ? findConfig(realpathSync(argument)) : readConfig(resolve(argument)),
      );
  const projectFolder = config
    ? dirname(config.path)
    : file
      ? commonDirectory(process.cwd(), [file])
      : realpathSync(argument);
  const listed = config?.fileNames ?? (file ? [] : sourcesUnder(projectFolder));
  return { config, roots: file ? [file, ...listed] : listed, projectFolder };
}

/** The files that an earlier run wrote, or `undefined` if there was no such run. */
function previousFiles(configPath: string): string[] | undefined {
  if (!existsSync(configPath)) return undefined;
  const text = readFileSync(configPath, "utf8");
  if (!text.startsWith(HEADER)) {
    throw usageError(`${relative(".", configPath)} would be overwritten. Choose another --out-dir`);
  }
  const { files = [] } = parse(text) as { files?: string[] };
  return files
    .map((file) => resolve(dirname(configPath), file))
    .filter((path) => isInside(dirname(configPath), path));
}

/** A tsconfig.json under which the copies compile as the originals would, to the same output folder. */
function copyConfig(
  config: Config | undefined,
  sources: readonly string[],
  outDir: string,
  copyOf: (path: string) => string,
): object {
  const fromOutDir = (path: string): string =>
    relative(outDir, path)
      .replaceAll(sep, "/")
      .replace(/^(?!\.\.\/)/, "./");
  const copy = (path: string): string => fromOutDir(isInNodeModules(path) ? path : copyOf(path));
  const files = sources.map(copy);
  if (!config) {
    return {
      compilerOptions: { strict: true, target: "es2022", module: "nodenext", skipLibCheck: true },
      files,
    };
  }

  const { rootDir, baseUrl, paths, pathsBasePath } = config.options;
  const emitted = sources.filter((path) => !/\.d\.[cm]?ts$/.test(path));
  const projectFolder = dirname(config.path);
  const hasOwnRoot = config.options.composite === true || usesConfigAsRoot(projectFolder);
  const base = baseUrl ?? (typeof pathsBasePath === "string" ? pathsBasePath : projectFolder);
  const compilerOptions = {
    plugins: [],
    rootDir: copy(
      rootDir ??
        commonDirectory(hasOwnRoot ? projectFolder : dirname(emitted[0] ?? projectFolder), emitted),
    ),
    baseUrl: baseUrl && copy(baseUrl),
    paths:
      paths &&
      Object.fromEntries(
        Object.entries(paths).map(([key, targets]) => [
          key,
          targets.map((target) => (baseUrl ? target : copy(resolve(base, target)))),
        ]),
      ),
  };
  const references = config.projectReferences?.map(({ path }) => ({ path: fromOutDir(path) }));
  return { extends: fromOutDir(config.path), compilerOptions, files, include: [], references };
}

/** From TypeScript 6, `rootDir` defaults to the folder of the tsconfig.json. */
function usesConfigAsRoot(projectFolder: string): boolean {
  return parseInt(installedVersion("typescript", projectFolder) ?? ts.version) >= 6;
}

/** Writes the whole project, expanded, for a compiler that cannot run transformers. */
export function expandProject(argument: string | undefined, target: string): void {
  const outDir = existsSync(target) ? realpathSync(target) : resolve(target);
  const configPath = join(outDir, "tsconfig.json");
  const previous = previousFiles(configPath);
  const { config, roots, projectFolder } = selectProject(argument);
  const project = new Project({
    config,
    roots: roots.filter((root) => !previous?.includes(resolve(root))),
  });
  const files = project.userFiles.filter(({ fileName }) => !isInside(RUNTIME_DIRECTORY, fileName));
  const sources = files.map(({ fileName }) => resolve(fileName));
  if (files.length === 0) {
    const [referenced] = config?.projectReferences ?? [];
    const advice =
      referenced &&
      `. Name the project that has them, as in: inputln expand --out-dir ${target} ${relative(".", referenced.path)}`;
    throw commandError(`there are no TypeScript files to expand here${advice ?? ""}`);
  }
  if (sources.some((path) => isInside(outDir, path))) {
    throw usageError(`${target} holds sources of the project. Choose another --out-dir`);
  }
  reportDiagnostics(files.flatMap((file) => project.markerDiagnostics(file)));

  const root = commonDirectory(projectFolder, sources);
  const copyOf = (path: string): string => join(outDir, relative(root, path));
  const copies = new Set(sources.map(copyOf));
  const conflict = [...copies].find(
    (path) => lstatSync(path, { throwIfNoEntry: false }) && !previous?.includes(path),
  );
  if (conflict !== undefined) {
    throw usageError(`${relative(".", conflict)} would be overwritten. Choose another --out-dir`);
  }
  for (const path of previous ?? []) {
    if (!copies.has(path)) rmSync(path, { force: true });
  }
  for (const file of files) {
    const path = copyOf(file.fileName);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, rewriteText(ts, project.plan(file)).toString());
  }
  writeFileSync(
    configPath,
    `${HEADER}${JSON.stringify(copyConfig(config, sources, outDir, copyOf), undefined, 2)}\n`,
  );
  console.error(
    `Wrote ${files.length} file${files.length === 1 ? "" : "s"} to ${target}. Compile with: tsc -p ${target}`,
  );
}
