// What the tests of `inputln test` share. Each takes `folderOf`, which decides where its stack is from.
/** Its input is code, so that one compilation serves every case. */
export const MAIN = `import { $input, println } from "inputln";
const depth = (n: number): number => (n === 0 ? 0 : 1 + depth(n - 1));
new Function("println", "depth", "process", "require", $input())(println, depth, process, require);`;

export const says = (text) => `process.stdout.write(${JSON.stringify(text)})`;

/** A program that is killed at once may have no figure for its memory. */
export const timeless = (text) => text.replace(/ +\d+ ms( +\d+ MB)?/g, " T");

export function verdictsIn(stdout) {
  const lines = stdout.matchAll(/^(AC|WA|RE|TLE|MLE|[-?]) +(\S+)/gm);
  return Object.fromEntries(Array.from(lines, ([, verdict, name]) => [name, verdict]));
}

/** Each case is its code and its expected output. */
export function judgedIn(folderOf, cases, args = [], { files, ...options } = {}) {
  const saved = Object.entries(cases).flatMap(([name, [code, expected]]) => [
    [`test/${name}.in`, code],
    ...(expected === undefined ? [] : [[`test/${name}.out`, expected]]),
  ]);
  const folder = folderOf({ "main.ts": MAIN, ...Object.fromEntries(saved), ...files });
  const result = folder.precompile("main.ts").inputln(["test", "main.ts", ...args], options);
  return {
    ...result,
    folder,
    raw: result.stdout,
    stdout: timeless(result.stdout),
    verdicts: verdictsIn(result.stdout),
  };
}
