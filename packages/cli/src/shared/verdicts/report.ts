import { escapeInvisible, type Colors } from "../base/terminal.js";
import type { TestCase } from "./cases.js";
import { trimmedLines, type Difference } from "./compare.js";
import {
  excerptAround,
  firstLines,
  headOfFile,
  lastLines,
  programErrorLines,
  truncate,
} from "./excerpts.js";
import type { CaseResult } from "./verdict.js";

const VERDICT_COLORS = {
  AC: "green",
  WA: "red",
  RE: "magenta",
  TLE: "yellow",
  MLE: "yellow",
  "?": "cyan",
} as const;

type Section = readonly [label: string, lines: readonly string[]];

function differenceSections({ expected, found, offsets }: Difference, colors: Colors): Section[] {
  const show = (
    line: string | undefined,
    offset: number,
    paint: (text: string) => string,
  ): string => {
    if (!line) return colors.dim(line === undefined ? "(the end of the output)" : "(a blank line)");
    const [before, after] = excerptAround(line, offset);
    return before + paint(after);
  };
  return [
    ["expected", [show(expected, offsets[0], colors.green)]],
    ["got", [show(found, offsets[1], colors.red)]],
  ];
}

function sectionsOf({ input }: TestCase, result: CaseResult, colors: Colors): Section[] {
  const { difference, output, stderr, transcript, toolLog = "", unread } = result;
  const turns = transcript?.flatMap(({ speaker, text }) =>
    trimmedLines(text).map((line): Section => [speaker, [truncate(line)]]),
  );
  return [
    ...(difference ? differenceSections(difference, colors) : []),
    ...(turns?.slice(-6) ?? []),
    ["ruling", lastLines(programErrorLines(toolLog), 8)],
    ["output", firstLines(output ?? "", 20)],
    ["stderr", lastLines(programErrorLines(stderr), 12)],
    ["input", result.verdict === undefined ? [] : headOfFile(input, 5)],
    ["note", unread === undefined ? [] : [escapeInvisible(unread)]],
  ];
}

/** A case's line and, unless it was accepted, what is needed to see why. */
export function renderResult(
  testCase: TestCase,
  result: CaseResult,
  nameWidth: number,
  colors: Colors,
): string {
  const { verdict, milliseconds, megabytes, reason } = result;
  const label = verdict
    ? colors.bold(colors[VERDICT_COLORS[verdict]](verdict.padEnd(3)))
    : colors.dim("-  ");
  const memory = megabytes === undefined ? "" : ` ${String(Math.ceil(megabytes)).padStart(4)} MB`;
  const time = colors.dim(`${milliseconds.toFixed(0).padStart(5)} ms${memory}`);
  const head = `${label}  ${escapeInvisible(testCase.name).padEnd(nameWidth)} ${time}${reason ? `  ${reason}` : ""}`;
  const details = (verdict === "AC" ? [] : sectionsOf(testCase, result, colors)).flatMap(
    ([name, lines]) =>
      lines.map((line, i) => `     ${colors.dim(`${(i === 0 ? name : "").padEnd(8)} |`)} ${line}`),
  );
  return [head, ...details].map((line) => `${line}\n`).join("");
}

export function renderSummary(results: readonly CaseResult[], colors: Colors): string {
  const count = (wanted: CaseResult["verdict"]): number =>
    results.filter(({ verdict }) => verdict === wanted).length;
  const [passed, uncompared, unjudged] = [count("AC"), count(undefined), count("?")];
  const judged = results.length - uncompared - unjudged;
  const paint = passed === judged ? colors.green : colors.red;
  const slowest = results.reduce((max, { milliseconds }) => Math.max(max, milliseconds), 0);
  const phrases = [
    ...(judged > 0 ? [colors.bold(paint(`${passed} of ${judged} passed`))] : []),
    ...(uncompared > 0 ? [`${uncompared} not compared`] : []),
    ...(unjudged > 0 ? [colors.cyan(`${unjudged} not judged`)] : []),
    `slowest ${slowest.toFixed(0)} ms`,
  ];
  return `\n${phrases.join(", ")}\n`;
}
