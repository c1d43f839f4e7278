import { resolve } from "node:path";
import ts from "typescript";
import { compilerOf, isOwnFile } from "../compiler.js";
import { toDiagnostic } from "../diagnostics/problem.js";
import { cachedPlan, planFile, type Plan } from "../plan/plan-file.js";
import type { Tap } from "../plan/taps.js";
import type { Config } from "./config.js";
import { open, type ProjectOptions } from "./create-program.js";
import type { PendingVerdict } from "./native/check.js";
import { asDisagreement } from "./native/disagreement.js";

export type { ProjectOptions };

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
