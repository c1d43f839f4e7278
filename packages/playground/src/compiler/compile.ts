// Checks, expands and emits the source in the editor.
import { cachedPlan, emitFile, rewriteText } from "inputln/in-browser";
import ts from "typescript";
import { mapMarkers, type MarkerMapping, type Span } from "./marker-mappings.js";
import { MAIN_PATH, serviceFor } from "./service.js";

export type Language = "ts" | "js";

export interface Diagnostic extends Span {
  readonly severity: "error" | "warning";
  readonly message: string;
}

export interface ExpandedFile {
  readonly text: string;
  readonly markerMappings: readonly MarkerMapping[];
}

export interface CompileResult {
  readonly diagnostics: readonly Diagnostic[];
  /** `undefined` after a syntax error or an error in a marker. Other type errors do not stop `inputln expand` either. */
  readonly expansion: ExpandedFile | undefined;
}

/** TypeScript's errors for a name such as `process`. They advise installing Node's types, which cannot help here. */
const MISSING_NODE_GLOBAL_CODES = [2580, 2591];

function toDiagnostic({
  start = 0,
  length = 0,
  category,
  code,
  messageText,
}: ts.Diagnostic): Diagnostic {
  const text = ts.flattenDiagnosticMessageText(messageText, "\n");
  const name = MISSING_NODE_GLOBAL_CODES.includes(code) ? /'[^']*'/.exec(text)?.[0] : undefined;
  const message = name
    ? `This page has no Node, and so no ${name}. Read with a marker, and write with println or console.log.`
    : text;
  return {
    from: start,
    to: start + length,
    severity: category === ts.DiagnosticCategory.Error ? "error" : "warning",
    message: `${message} (${code})`,
  };
}

function openProject(source: string): {
  service: ts.LanguageService;
  project: Parameters<typeof emitFile>[0];
  file: ts.SourceFile;
} {
  const service = serviceFor(source);
  const program = service.getProgram();
  const file = program?.getSourceFile(MAIN_PATH);
  if (!program || !file) throw new Error("The compiler has no program");
  return {
    service,
    file,
    project: { program, config: undefined, plan: (each) => cachedPlan(ts, program, each) },
  };
}

export function compile(source: string, language: Language): CompileResult {
  const { service, project, file } = openProject(source);
  const syntaxErrors = service.getSyntacticDiagnostics(MAIN_PATH);
  if (syntaxErrors.length > 0) {
    return { diagnostics: syntaxErrors.map(toDiagnostic), expansion: undefined };
  }
  const diagnostics = service
    .getSemanticDiagnostics(MAIN_PATH)
    .map(toDiagnostic)
    .sort((a, b) => a.from - b.from);
  const plan = project.plan(file);
  if (plan.errors.length > 0) return { diagnostics, expansion: undefined };

  const expandedFile = (text: string, { mappings }: { mappings: string }): ExpandedFile => ({
    text,
    markerMappings: mapMarkers(plan, text, mappings),
  });
  if (language === "ts") {
    const text = rewriteText(ts, plan);
    return {
      diagnostics,
      expansion: expandedFile(text.toString(), text.generateMap({ hires: true })),
    };
  }
  const { code, map } = emitFile(project, file);
  return { diagnostics, expansion: expandedFile(code, JSON.parse(map) as { mappings: string }) };
}

/** Returns `undefined` if the source has any error, since `inputln run` refuses such a program too. */
export function compileToCommonJs(source: string): string | undefined {
  if (compile(source, "ts").diagnostics.some(({ severity }) => severity === "error")) {
    return undefined;
  }
  const { project, file } = openProject(source);
  return emitFile(project, file, { format: "commonjs" }).code;
}
