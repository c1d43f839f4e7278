import { resolve } from "node:path";
import ts from "typescript";
import { compilerOf, isOwnFile } from "../compiler.js";
import { toDiagnostic } from "../diagnostics/problem.js";
import { cachedPlan, planFile, type Plan } from "../plan/plan-file.js";
import type { Tap } from "../plan/taps.js";
import { compilerHost } from "./compiler-host.js";
import type { Config } from "./config.js";
import { CONSOLE_PATH, isEnough, lightSystem } from "./light-program.js";
import { nodeTypesFor } from "./node-types.js";
import { optionsFor } from "./options.js";

export interface ProjectOptions {
  readonly config: Config | undefined;
  readonly roots: readonly string[];
  /** The code is to be run by us, on Node, whatever the project's own module set-up is. */
  readonly isForNode?: boolean;
  /** Parsing them takes time, and few commands look at them. */
  readonly readsDocComments?: boolean | undefined;
  /** Stands in for the file system. */
  readonly system?: ts.System | undefined;
  /** An earlier state of the same project, whose unchanged files are not parsed again. */
  readonly previous?: Project | undefined;
}

function createProgram({
  config,
  roots,
  isForNode = false,
  readsDocComments = false,
  system = ts.sys,
  previous,
}: ProjectOptions): ts.Program {
  const options = optionsFor(config, roots, system);
  // It would refuse `import` in a CommonJS file. What it means for the output, `emitFile` keeps.
  if (isForNode && options.verbatimModuleSyntax) {
    Object.assign(options, { verbatimModuleSyntax: false, preserveConstEnums: true });
  }
  const ambient = config?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? [];
  const create = (
    added: readonly string[],
    files: ts.System,
    ...earlier: ts.Program[]
  ): ts.Program =>
    ts.createProgram({
      rootNames: [...roots, ...ambient, ...added],
      options,
      host: compilerHost(
        options,
        files,
        previous ? [previous.program, ...earlier] : earlier,
        readsDocComments,
      ),
    });

  const [root] = roots;
  if (root === undefined || (config && !isForNode)) return create([], system);
  // A project mostly brings Node's types itself, and its libraries may be any.
  if (config) return create(nodeTypesFor(root, system), system);
  const light = create([CONSOLE_PATH], lightSystem(system, roots));
  return isEnough(light) ? light : create(nodeTypesFor(root, system), system, light);
}

/** A program and its plans, for the hosts that have no compiler of their own: commands and bundlers. */
export class Project {
  readonly program: ts.Program;
  readonly config: Config | undefined;

  constructor(given: ProjectOptions) {
    this.config = given.config;
    this.program = createProgram(given);
  }

  /** The user's own files, declarations included. */
  get ownFiles(): ts.SourceFile[] {
    const { program } = this;
    return program.getSourceFiles().filter((file) => isOwnFile(program, file));
  }

  fileAt(path: string): ts.SourceFile | undefined {
    return this.program.getSourceFile(resolve(path));
  }

  plan(file: ts.SourceFile, tap?: Tap): Plan {
    const { program } = this;
    return tap
      ? planFile({ ...compilerOf(ts, program), tap }, file)
      : cachedPlan(ts, program, file);
  }

  /** What stops a file from being expanded. */
  expansionErrors(file: ts.SourceFile): readonly ts.Diagnostic[] {
    const syntax = this.program.getSyntacticDiagnostics(file);
    return syntax.length > 0
      ? syntax
      : this.plan(file).problems.map((problem) => toDiagnostic(ts, problem));
  }

  /** What stops a file from being expanded, and the warnings about its markers. */
  markerDiagnostics(file: ts.SourceFile): readonly ts.Diagnostic[] {
    const warnings = this.plan(file).warnings.map((warning) => toDiagnostic(ts, warning));
    return [...this.expansionErrors(file), ...warnings];
  }

  /** Type errors, and marker errors and warnings, in all the user's files. */
  allDiagnostics(): readonly ts.Diagnostic[] {
    const { program } = this;
    const files = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
    const errors = files.flatMap((file) => [
      ...this.markerDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
    return ts.sortAndDeduplicateDiagnostics([...program.getGlobalDiagnostics(), ...errors]);
  }
}
