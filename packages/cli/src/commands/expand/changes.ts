import { relative } from "node:path";
import ts from "typescript";
import { rewriteCalls, type Language, type Plan, type Project } from "#transformer";
import type { Colors } from "../../shared/base/terminal.js";

/** A run of lines that holds markers, as it was and as it became. */
export interface Change {
  /** From 1. */
  readonly firstLine: number;
  readonly lastLine: number;
  readonly before: string;
  /** Includes the helper functions that were generated for these lines. */
  readonly after: string;
}

function dedent(text: string): string {
  const margin = /^[ \t]*/.exec(text)?.[0] ?? "";
  return text
    .split(/\r?\n/)
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
    .join("\n");
}

export function changesIn(plan: Plan, language: Language): Change[] {
  const { file } = plan;
  const lineOf = (offset: number): number => file.getLineAndCharacterOfPosition(offset).line;
  const groups: { first: number; last: number; helpers: string[] }[] = [];
  for (const { node, helpers = [] } of plan.expansions) {
    const [first, last] = [lineOf(node.getStart()), lineOf(node.end)];
    let group = groups.at(-1);
    if (!group || first > group.last) groups.push((group = { first, last, helpers: [] }));
    group.last = Math.max(group.last, last);
    group.helpers.push(...helpers.map((helper) => helper.render(language)));
  }

  const rewritten = rewriteCalls(ts, plan, language);
  return groups.map(({ first, last, helpers }) => {
    const start = file.getPositionOfLineAndCharacter(first, 0);
    const end = file.getLineEndOfPosition(file.getPositionOfLineAndCharacter(last, 0));
    const after = [dedent(rewritten.slice(start, end)), ...helpers].join("\n\n");
    return {
      firstLine: first + 1,
      lastLine: last + 1,
      before: dedent(file.text.slice(start, end)),
      after,
    };
  });
}

/** The definitions of the macros that a file calls, and that other files hold. */
export function importedDefinitions(
  project: Project,
  plan: Plan,
  language: Language,
): { fileName: string; change: Change }[] {
  return [...new Set(plan.macros)].flatMap((macro) => {
    const file = macro.getSourceFile();
    const line = file.getLineAndCharacterOfPosition(macro.getStart()).line + 1;
    const changes = file === plan.file ? [] : changesIn(project.plan(file), language);
    return changes
      .filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine)
      .map((change) => ({ fileName: relative(".", file.fileName), change }));
  });
}

export function renderDiff(
  fileName: string,
  { firstLine, before, after }: Change,
  colors: Colors,
): string {
  const mark = (text: string, sign: string, paint: (line: string) => string): string[] =>
    text.split("\n").map((line) => paint(`${sign} ${line}`.trimEnd()));
  return [
    colors.cyan(`${fileName}:${firstLine}`),
    ...mark(before, "-", colors.red),
    ...mark(after, "+", colors.green),
    "",
  ].join("\n");
}
