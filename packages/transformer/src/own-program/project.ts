import { resolve } from "node:path";
import ts from "typescript";
import { compilerOf, isUserFile } from "../compiler.js";
import { toTypeScriptDiagnostic } from "../diagnostics/diagnostic.js";
import { cachedPlan, planFile, type Plan } from "../plan/plan-file.js";
import type { Tap } from "../plan/taps.js";
import type { Config } from "./config.js";
import { createProjectProgram, type ProjectOptions } from "./create-program.js";
import type { PendingCheck } from "./native/check.js";
import { asDisagreement } from "./native/disagreement.js";

export type { ProjectOptions };

/** A program and its plans, for the hosts that have no compiler of their own: commands and bundlers. */
export class Project {
  readonly program: ts.Program;
  readonly config: Config | undefined;

  private pendingCheck: PendingCheck | undefined;
  private nativeResult: readonly ts.Diagnostic[] | undefined;

  constructor(settings: ProjectOptions) {
    const { program, pendingCheck } = createProjectProgram(settings);
    this.config = settings.config;
    this.program = program;
    this.pendingCheck = pendingCheck;
  }

  /**
   * The native compiler's diagnostics, those for its options included. The first call waits for
   * them. The result is `undefined` if the project has no native compiler, or that compiler was not
   * asked or gave no answer.
   */
  nativeDiagnostics(): readonly ts.Diagnostic[] | undefined {
    this.nativeResult ??= this.pendingCheck?.(this.program);
    this.pendingCheck = undefined;
    return this.nativeResult;
  }

  /** The user's own files, declarations included. */
  get userFiles(): ts.SourceFile[] {
    const { program } = this;
    return program.getSourceFiles().filter((file) => isUserFile(program, file));
  }

  getSourceFile(path: string): ts.SourceFile | undefined {
    return this.program.getSourceFile(resolve(path));
  }

  /** With `tap`, each marker is wrapped in a command's own call, so that plan is not cached. */
  plan(file: ts.SourceFile, tap?: Tap): Plan {
    const { program } = this;
    return tap
      ? planFile({ ...compilerOf(ts, program), tap }, file)
      : cachedPlan(ts, program, file);
  }

  /** The errors that stop a file from being expanded: its syntax errors, or else its markers'. */
  expansionErrors(file: ts.SourceFile): readonly ts.Diagnostic[] {
    const syntaxErrors = this.program.getSyntacticDiagnostics(file);
    return syntaxErrors.length > 0
      ? syntaxErrors
      : this.plan(file).errors.map((diagnostic) => toTypeScriptDiagnostic(ts, diagnostic));
  }

  /** The errors that stop a file from being expanded, and the warnings about its markers. */
  markerDiagnostics(file: ts.SourceFile): readonly ts.Diagnostic[] {
    const warnings = this.plan(file).warnings.map((warning) => toTypeScriptDiagnostic(ts, warning));
    return [...this.expansionErrors(file), ...warnings];
  }

  /**
   * For a file that the project's TypeScript 7 accepts: the diagnostics of its markers, and the
   * first error that only our own TypeScript finds.
   */
  private diagnosticsOfAcceptedFile(file: ts.SourceFile): readonly ts.Diagnostic[] {
    const { Error, Warning } = ts.DiagnosticCategory;
    const [syntaxError] = this.program.getSyntacticDiagnostics(file);
    if (syntaxError) return [asDisagreement(syntaxError, Error)];
    const hasMarkers = this.plan(file).expansions.length > 0;
    const typeErrors = hasMarkers ? this.program.getSemanticDiagnostics(file).slice(0, 1) : [];
    return [
      ...this.markerDiagnostics(file),
      ...typeErrors.map((each) => asDisagreement(each, Warning)),
    ];
  }

  /** The type errors, and the errors and warnings of markers, in all the user's files. */
  allDiagnostics(): readonly ts.Diagnostic[] {
    const { program } = this;
    const files = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
    if (this.nativeDiagnostics()?.length === 0) {
      return files.flatMap((file) => this.diagnosticsOfAcceptedFile(file));
    }
    const markerDiagnostics = files.flatMap((file) => this.markerDiagnostics(file));
    const typeDiagnostics = this.nativeDiagnostics() ?? [
      ...program.getGlobalDiagnostics(),
      ...files.flatMap((file) => program.getSemanticDiagnostics(file)),
    ];
    return ts.sortAndDeduplicateDiagnostics([...markerDiagnostics, ...typeDiagnostics]);
  }
}
