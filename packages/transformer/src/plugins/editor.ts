import type ts from "typescript";
import { languageOf, rewriteCalls } from "../5-rewrite/rewrite-text.js";
import type { TypeScript } from "../compiler.js";
import { toTypeScriptDiagnostic } from "../diagnostics/diagnostic.js";
import { isOfCall, type CallExpansion } from "../plan/expansion.js";
import { cachedPlan, type Plan } from "../plan/plan-file.js";

function hoverTextFor(
  ts: TypeScript,
  plan: Plan,
  { kind, node, expression, helpers = [] }: CallExpansion,
): string {
  const language = languageOf(plan.file);
  const expanded =
    kind === "call"
      ? expression.render(language, (index) => node.arguments[index]?.getText() ?? "")
      : rewriteCalls(ts, plan, language).slice(node.getStart(), node.end);
  const blocks = [expanded, ...helpers.map((helper) => helper.render(language))];
  return `\n\nExpands to:\n\`\`\`ts\n${blocks.join("\n\n")}\n\`\`\``;
}

/** Wraps a language service to add the markers' diagnostics, and their expansions to hovers. */
export function decorateLanguageService(
  ts: TypeScript,
  service: ts.LanguageService,
): ts.LanguageService {
  function planOf(fileName: string): Plan | undefined {
    const program = service.getProgram();
    const file = program?.getSourceFile(fileName);
    return program && file && cachedPlan(ts, program, file);
  }

  return {
    ...service,
    getSemanticDiagnostics(fileName) {
      const { errors = [], warnings = [] } = planOf(fileName) ?? {};
      return [
        ...service.getSemanticDiagnostics(fileName),
        ...[...errors, ...warnings].map((diagnostic) => toTypeScriptDiagnostic(ts, diagnostic)),
      ];
    },
    getQuickInfoAtPosition(fileName, position, ...rest) {
      const info = service.getQuickInfoAtPosition(fileName, position, ...rest);
      const plan = planOf(fileName);
      const expansion = plan?.expansions
        .filter(isOfCall)
        .find(
          ({ node: { expression } }) =>
            expression.getStart() <= position && position <= expression.end,
        );
      if (!info || !plan || !expansion) return info;
      return {
        ...info,
        documentation: [
          ...(info.documentation ?? []),
          { kind: "text", text: hoverTextFor(ts, plan, expansion) },
        ],
      };
    },
  };
}
