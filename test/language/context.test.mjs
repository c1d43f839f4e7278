// A marker with no type argument, and brands. Each row must also pass strict `tsc` once expanded.
import { fails, testTable } from "../support/table.mjs";

const prelude = `
import { existsSync } from "node:fs";
import { format } from "node:url";
type UserId = string & { readonly brand: "UserId" };
type Cents = int & { readonly brand: "Cents" };
type Brand<T, B> = T & { readonly brand: B };
const take = <T>(_sample: T, get: (old: T) => T) => get(_sample);
const either = (value: string | number) => value;
function ignore(): void { return $input(); }
function localBrand() { type Id = number & { brand: 1 }; const ids: Id[] = $readParse(); return ids; }`;

testTable(
  [
    ["encodeURIComponent($input())", "007", "007"],
    ["new Date($input()).getUTCFullYear()", "2031-08-09", 2031],
    ["existsSync($input())", "/no such file", false],
    ["Buffer.from($input()).length", "1 2", 3],
    ['"a1b".split($input())', "1", ["a", "b"]],
    ["new RegExp($input()).source", "007", "007"],
    ['format({ hostname: "h", port: $input() })', "007", "h:007"],
    ['"ab".repeat($input())', "2", "abab"],
    ["either($input())", "007", 7],
    ["((all: (number | string)[]) => (all.push($read()), all))([])", "007", [7]],
    ["take<string | null>(null, () => $input())", "a b", "a b"],
    ["take<int | boolean | null>(null, () => $input())", "yes", true],
    ["take<int | null | undefined>(null, () => $input())", "\n", undefined],
    ["take<(int | null)[]>([], () => $lines(2))", "1\n2", [1, 2]],
    ["take<int | Promise<int>>(0, () => $input())", "1.5", fails()],
    ["[(async (): Promise<int[]> => $readParse())(), $input()][1]", "1 2\nnext", "next"],
    [
      "[(async () => { const n: u8 = await $input(); return n; })(), $input()][1]",
      "1\nnext",
      "next",
    ],
    ["[[1].forEach(() => $input()), ignore(), $input()][2]", "a b\n\nnext", "next"],
    ["take<{}>(0, () => $input())", "1 2", "1 2"],

    ["take(new Int32Array(0), () => $read(2))", "1 2", Int32Array.of(1, 2)],
    [
      "take({ rows: [new Float32Array(0)] }, () => $read(1, 1))",
      "1",
      { rows: [Float32Array.of(1)] },
    ],
    ["$read<Columns<{ a: Uint8Array<ArrayBuffer> }>[]>(1, 1)", "1", [{ a: Uint8Array.of(1) }]],
    ["take(0 as Cents, () => $input())", "1.5", fails({ expected: "an integer" })],
    ["take<Set<Cents>>(new Set(), () => $read())", "1 2", new Set([1, 2])],
    ["localBrand()", "1 2.5", [1, 2.5]],
    ["[$input<UserId>(), $readParse<[UserId, Cents]>()]", "a b\nu 2", ["a b", ["u", 2]]],
    [
      "$read<{ n: Cents; ids: Vec<UserId, 'n'>; rest: [UserId][] }>()",
      "1 a b",
      { n: 1, ids: ["a"], rest: [["b"]] },
    ],
    ["$lines<UserId | Cents>(2)", "1\n1 a", [1, "1 a"]],
    [
      '$read<[Brand<boolean, 1>, Brand<"a" | "b", 2>, Brand<Index1, 3>, Brand<bigint, 4>]>()',
      "y b 1 2",
      [true, "b", 0, 2n],
    ],
    ['$input<"a" | (string & {})>()', "b c", "b c"],
  ],
  { prelude },
);
