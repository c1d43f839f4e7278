import ts from "typescript";
import type { Project } from "#transformer";
import { warningsOrThrow } from "./diagnostics.js";
import { openSource, type OpenOptions, type ProjectFile } from "./projects.js";

/** The files of a program, each in the project that has checked it. */
export class CheckedSources {
  readonly warnings = new Set<string>();
  readonly projects: Project[] = [];

  constructor(
    readonly system: ts.System,
    private readonly options: Omit<OpenOptions, "system">,
  ) {}

  /**
   * Returns a file with its project, and checks it if it is new. Most files are in the entry's
   * project. A file that the compiler did not reach, or will not emit since it is in a package,
   * gets a project of its own.
   */
  open(path: string): ProjectFile {
    let isChecked = false;
    for (const project of this.projects) {
      const file = project.getSourceFile(path);
      if (file && !project.program.isSourceFileFromExternalLibrary(file)) return { project, file };
      isChecked ||= file !== undefined;
    }
    const source = openSource(path, {
      ...this.options,
      system: this.system,
      checks: isChecked ? undefined : "once",
    });
    const { project } = source;
    const diagnostics = isChecked
      ? project.program.getSourceFiles().flatMap((file) => project.markerDiagnostics(file))
      : project.allDiagnostics();
    for (const warning of warningsOrThrow(diagnostics)) this.warnings.add(warning);
    this.projects.push(project);
    return source;
  }
}
