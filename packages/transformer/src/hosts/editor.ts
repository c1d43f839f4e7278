import type ts from "typescript";
import { languageOf } from "../5-rewrite/rewrite-text.js";
import type { TypeScript } from "../compiler.js";
import { toDiagnostic } from "../diagnostics/problem.js";
import type { Expansion } from "../plan/plan-call.js";
import { cachedPlan, type Plan } from "../plan/plan-file.js";

function describe({ call, expression, helpers = [] }: Expansion): string {
  const language = languageOf(call.getSourceFile());
  const parts = [
    expression.render(language, (index) => call.arguments[index]?.getText() ?? ""),
    ...helpers.map((helper) => helper.render(language)),
  ];
  return `\n\nExpands to:\n\`\`\`ts\n${parts.join("\n\n")}\n\`\`\``;
}

/** The service, with marker errors among a file's errors and the expansion in a marker's hover. */
export function withMarkers(ts: TypeScript, service: ts.LanguageService): ts.LanguageService {
  function planOf(fileName: string): Plan | undefined {
    const program = service.getProgram();
    const file = program?.getSourceFile(fileName);
    return program && file && cachedPlan(ts, program, file);
  }

  return {
    ...service,
    getSemanticDiagnostics(fileName) {
      const { problems = [], warnings = [] } = planOf(fileName) ?? {};
      return [
        ...service.getSemanticDiagnostics(fileName),
        ...[...problems, ...warnings].map((problem) => toDiagnostic(ts, problem)),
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
