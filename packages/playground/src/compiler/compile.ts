import { cachedPlan, emitFile, rewriteText } from "inputln/in-browser";
import ts from "typescript";
import { originsOf, type Origin, type Span } from "./origins.js";
import { MAIN, serviceFor } from "./service.js";

export type Language = "ts" | "js";

export interface Problem extends Span {
  readonly severity: "error" | "warning";
  readonly message: string;
}

export interface Expansion {
  readonly text: string;
  readonly origins: readonly Origin[];
}

export interface Compiled {
  readonly problems: readonly Problem[];
  /** As with `inputln expand`, a syntax error or a marker error leaves none. */
  readonly expansion: Expansion | undefined;
}

/** The compiler's advice for these is to install Node's types. */
const OF_NODE = [2580, 2591];

function problemOf({ start = 0, length = 0, category, code, messageText }: ts.Diagnostic): Problem {
  const text = ts.flattenDiagnosticMessageText(messageText, "\n");
  const name = OF_NODE.includes(code) ? /'[^']*'/.exec(text)?.[0] : undefined;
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

function open(source: string): {
  service: ts.LanguageService;
  project: Parameters<typeof emitFile>[0];
  file: ts.SourceFile;
} {
  const service = serviceFor(source);
  const program = service.getProgram();
  const file = program?.getSourceFile(MAIN);
  if (!program || !file) throw new Error("The compiler has no program");
  return {
    service,
    file,
    project: { program, config: undefined, plan: (each) => cachedPlan(ts, program, each) },
  };
}

export function compile(source: string, language: Language): Compiled {
  const { service, project, file } = open(source);
  const syntax = service.getSyntacticDiagnostics(MAIN);
  if (syntax.length > 0) return { problems: syntax.map(problemOf), expansion: undefined };
  const problems = service
    .getSemanticDiagnostics(MAIN)
    .map(problemOf)
    .sort((a, b) => a.from - b.from);
  const plan = project.plan(file);
  if (plan.problems.length > 0) return { problems, expansion: undefined };

  const expansionOf = (text: string, { mappings }: { mappings: string }): Expansion => ({
    text,
    origins: originsOf(plan, text, mappings),
  });
  if (language === "ts") {
    const text = rewriteText(ts, plan);
    return { problems, expansion: expansionOf(text.toString(), text.generateMap({ hires: true })) };
  }
  const { code, map } = emitFile(project, file);
  return { problems, expansion: expansionOf(code, JSON.parse(map) as { mappings: string }) };
}

/** The program as CommonJS or, as with `inputln run`, `undefined` if it has an error. */
export function runnable(source: string): string | undefined {
  if (compile(source, "ts").problems.some(({ severity }) => severity === "error")) return undefined;
  const { project, file } = open(source);
  return emitFile(project, file, { format: "commonjs" }).code;
}
