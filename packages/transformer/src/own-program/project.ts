import { resolve } from "node:path";
import ts from "typescript";
import { compilerOf, isOwnFile } from "../compiler.js";
import { toDiagnostic } from "../diagnostics/problem.js";
import { cachedPlan, planFile, type Plan } from "../plan/plan-file.js";
import type { Tap } from "../plan/taps.js";
import { compilerHost } from "./compiler-host.js";
import type { Config } from "./config.js";
import { CONSOLE_PATH, isEnough, lightSystem } from "./light-program.js";
import { startCheck, type PendingVerdict } from "./native/check.js";
import { nativeCompilerOf } from "./native/compiler.js";
import { asDisagreement } from "./native/disagreement.js";
import { Libraries } from "./native/libraries.js";
import { nativeOptions } from "./native/options.js";
import { lightestProgram, type CreateProgram } from "./native/program.js";
import { checkRequest } from "./native/request.js";
import { nodeTypesFor } from "./node-types.js";
import { optionsFor } from "./options.js";

export interface ProjectOptions {
  readonly config: Config | undefined;
  readonly roots: readonly string[];
  /** The code is to be run by us, on Node, whatever the project's own module set-up is. */
  readonly isForNode?: boolean;
  /** Parsing them takes time, and few commands look at them. */
  readonly readsDocComments?: boolean | undefined;
  /** Its diagnostics will be asked for, `"again"` after each change. A native compiler then starts on them at once. */
  readonly checks?: "once" | "again" | undefined;
  /** Stands in for the file system. */
  readonly system?: ts.System | undefined;
  /** An earlier state of the same project, whose unchanged files are not parsed again. */
  readonly previous?: Project | undefined;
}

interface Opened {
  readonly program: ts.Program;
  readonly pending?: PendingVerdict | undefined;
}

function openLone(create: CreateProgram, roots: readonly string[], system: ts.System): ts.Program {
  const [root] = roots;
  if (root === undefined) return create([], system);
  const light = create([CONSOLE_PATH], lightSystem(system, roots));
  return isEnough(light) ? light : create(nodeTypesFor(root, system), system, light);
}

function open(given: ProjectOptions): Opened {
  const {
    config,
    roots,
    isForNode = false,
    readsDocComments = false,
    system = ts.sys,
    previous,
    checks,
  } = given;
  const options = optionsFor(config, roots, system);
  // It would refuse `import` in a CommonJS file. What it means for the output, `emitFile` keeps.
  if (isForNode && options.verbatimModuleSyntax) {
    Object.assign(options, { verbatimModuleSyntax: false, preserveConstEnums: true });
  }
  const [root] = roots;
  const rootNames = [
    ...roots,
    ...(config?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? []),
    // A project mostly brings Node's types itself.
    ...(config && isForNode && root !== undefined ? nodeTypesFor(root, system) : []),
  ];
  const native = config && nativeCompilerOf(config, system);
  const libraries = native && new Libraries(native.directory);
  const create: CreateProgram = (added, files, ...others) => {
    const earlier = previous ? [previous.program, ...others] : others;
    const host = compilerHost(options, files, earlier, readsDocComments);
    return ts.createProgram({
      rootNames: [...rootNames, ...added],
      options,
      host: libraries?.serve(host) ?? host,
    });
  };
  if (!config) return { program: openLone(create, roots, system) };
  if (!native || !libraries) return { program: create([], system) };

  const request = checkRequest(config, rootNames, options, {
    isForNode,
    staysWarm: checks === "again",
  });
  const pending = checks && startCheck(native, request);
  Object.assign(options, nativeOptions(config, native, libraries));
  return {
    program: checks ? lightestProgram(create, roots, native, system) : create([], system),
    pending,
  };
}

/** A program and its plans, for the hosts that have no compiler of their own: commands and bundlers. */
export class Project {
  readonly program: ts.Program;
  readonly config: Config | undefined;

  private pending: PendingVerdict | undefined;
  private verdict: readonly ts.Diagnostic[] | undefined;

  constructor(given: ProjectOptions) {
    const { program, pending } = open(given);
    this.config = given.config;
    this.program = program;
    this.pending = pending;
  }

  /** The errors that the project's own compiler finds, those of its options too, if that is a native one. */
  nativeErrors(): readonly ts.Diagnostic[] | undefined {
    this.verdict ??= this.pending?.(this.program);
    this.pending = undefined;
    return this.verdict;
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

  /** What there is to say of a file in which the project's native compiler finds no error. */
  private whereAccepted(file: ts.SourceFile): readonly ts.Diagnostic[] {
    const { Error, Warning } = ts.DiagnosticCategory;
    const [unparsed] = this.program.getSyntacticDiagnostics(file);
    if (unparsed) return [asDisagreement(unparsed, Error)];
    const hasMarkers = this.plan(file).expansions.length > 0;
    const refused = hasMarkers ? this.program.getSemanticDiagnostics(file).slice(0, 1) : [];
    return [
      ...this.markerDiagnostics(file),
      ...refused.map((each) => asDisagreement(each, Warning)),
    ];
  }

  /** Type errors, and marker errors and warnings, in all the user's files. */
  allDiagnostics(): readonly ts.Diagnostic[] {
    const { program } = this;
    const files = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
    if (this.nativeErrors()?.length === 0) return files.flatMap((file) => this.whereAccepted(file));
    const ofMarkers = files.flatMap((file) => this.markerDiagnostics(file));
    const ofTypes = this.nativeErrors() ?? [
      ...program.getGlobalDiagnostics(),
      ...files.flatMap((file) => program.getSemanticDiagnostics(file)),
    ];
    return ts.sortAndDeduplicateDiagnostics([...ofMarkers, ...ofTypes]);
  }
}
