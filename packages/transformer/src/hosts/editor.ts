import type ts from "typescript";
import { languageOf } from "../5-rewrite/rewrite-text.js";
import type { TypeScript } from "../compiler.js";
import { toDiagnostic } from "../diagnostics/problem.js";
import type { Expansion } from "../plan/plan-call.js";
import { planFile, type Plan } from "../plan/plan-file.js";

function describe({ call, expression, helper }: Expansion): string {
  const language = languageOf(call.getSourceFile());
  const parts = [
    expression.render(language, (index) => call.arguments[index]?.getText() ?? ""),
    helper?.render(language),
  ];
  return `\n\nExpands to:\n\`\`\`ts\n${parts.filter(Boolean).join("\n\n")}\n\`\`\``;
}

/** The service, with marker errors among a file's errors and the expansion in a marker's hover. */
export function withMarkers(ts: TypeScript, service: ts.LanguageService): ts.LanguageService {
  const plans = new WeakMap<ts.Program, Map<string, Plan>>();

  function planOf(fileName: string): Plan | undefined {
    const program = service.getProgram();
    const file = program?.getSourceFile(fileName);
    if (!program || !file) return undefined;
    const known = plans.get(program) ?? new Map<string, Plan>();
    const plan =
      known.get(fileName) ??
      planFile(
        { ts, checker: program.getTypeChecker(), options: program.getCompilerOptions() },
        file,
      );
    plans.set(program, known.set(fileName, plan));
    return plan;
  }

  return {
    ...service,
    getSemanticDiagnostics(fileName) {
      const problems = planOf(fileName)?.problems ?? [];
      return [
        ...service.getSemanticDiagnostics(fileName),
        ...problems.map((problem) => toDiagnostic(ts, problem)),
      ];
    },
    getQuickInfoAtPosition(fileName, position, ...rest) {
      const info = service.getQuickInfoAtPosition(fileName, position, ...rest);
      const expansion = planOf(fileName)?.expansions.find(
        ({ call: { expression } }) =>
          expression.getStart() <= position && position <= expression.end,
      );
      if (!info || !expansion) return info;
      return {
        ...info,
        documentation: [...(info.documentation ?? []), { kind: "text", text: describe(expansion) }],
      };
    },
  };
}
