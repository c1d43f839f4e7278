// What the report and the starter say of a problem that uses files in place of stdin or stdout.
import { escapeInvisible } from "../../shared/base/terminal.js";

/** A name is empty if the extension gave none. */
export interface NamedFiles {
  readonly input: string | undefined;
  /** `input` is a regular expression for the name of a file that the contestant downloads. */
  readonly isInputPattern: boolean;
  readonly output: string | undefined;
}

/** No file system takes a longer name. */
const MAX_NAME_LENGTH = 255;

/** `test` runs the source, and so never takes a stray input.txt in the place of a case. */
const IS_BUNDLE = '!__filename.endsWith(".ts")';

/** A string literal with no line end or control character, so it is safe in a comment and on a terminal. */
function quote(name: string): string {
  return escapeInvisible(JSON.stringify(name.slice(0, MAX_NAME_LENGTH)));
}

function describe({ input, isInputPattern, output }: NamedFiles): string {
  const file = (name: string, prefix = ""): string => (name ? prefix + quote(name) : "a file");
  const uses = [
    ...(input === undefined
      ? []
      : [`reads ${file(input, isInputPattern ? "a file that matches " : "")}`]),
    ...(output === undefined ? [] : [`writes ${file(output)}`]),
  ];
  return `This problem ${uses.join(" and ")}.`;
}

export function namedFilesNote(files: NamedFiles): string {
  return `${describe(files)} See the top of main.ts for what to do.`;
}

/**
 * Code that uses the files on the judge, and stdin and stdout under `test`. Reopening descriptors 0
 * and 1, as C's `freopen` does, would be shorter, but Node cannot close them on Windows.
 */
function adapterCode({ input, output }: NamedFiles): string[] {
  const literal = (name: string): string => quote(name || "see the statement");
  const imports = [
    ...(input === undefined ? [] : ["existsSync"]),
    ...(output === undefined ? [] : ["writeFileSync"]),
  ];
  const inputLines = (name: string): string[] => [
    'import { withInput } from "inputln";',
    `const inputFile = ${literal(name)};`,
    `const onJudge = ${IS_BUNDLE} && existsSync(inputFile);`,
    "const judgeInput = <T>(read: () => T): T =>",
    "  onJudge ? withInput({ file: inputFile }, read) : read();",
  ];
  const outputLines = (name: string): string[] => [
    "const judgeOutput = (text: string): unknown =>",
    `  onJudge ? writeFileSync(${literal(name)}, text) : process.stdout.write(text);`,
  ];
  return [
    `import { ${imports.join(", ")} } from "node:fs";`,
    ...(input === undefined ? [`const onJudge = ${IS_BUNDLE};`] : inputLines(input)),
    ...(output === undefined ? [] : outputLines(output)),
  ];
}

/** The lines of the starter's comment, which names each file once. */
export function namedFilesComment(files: NamedFiles): string[] {
  const { input, isInputPattern, output } = files;
  if (isInputPattern) {
    return [
      describe(files),
      "Keep to stdin and stdout, and redirect them: npx inputln run main.ts < INPUT > OUTPUT",
    ];
  }
  const uses = [
    ...(input === undefined ? [] : ["reads its input from a file"]),
    ...(output === undefined ? [] : ["writes its output to a file"]),
  ];
  return [
    `On the judge, the program ${uses.join(" and ")}.`,
    "`inputln test` uses stdin and stdout. To serve both, uncomment the code below, and submit a .js bundle.",
    ...(input === undefined
      ? []
      : ["Put all the reading in one call, as in judgeInput(() => $readAll<Input>())."]),
    ...(output === undefined ? [] : ["Give all the output to one call of judgeOutput."]),
    ...adapterCode(files).map((line) => `  ${line}`),
  ];
}
