// Each judge's limits and version of Node, as reported. docs/judges.md says how far that can be
// trusted.

export interface JudgeLibrary {
  /** As in "Codeforces' Node 15.8". */
  readonly name: string;
  readonly node: readonly [major: number, minor: number];
  /** Matches the compiler's `lib` files whose APIs the judge lacks. */
  readonly missingLibs: RegExp;
  /**
   * Globals and methods that the judge lacks, though an older `lib`, or Node's types with no
   * `@since`, may declare them.
   */
  readonly missingNames: readonly string[];
  readonly missingRegExpFlags: string;
}

export interface Judge {
  /** The runtime's module that gives stdin. */
  readonly stdin: string;
  readonly sizeLimit?: {
    readonly judge: string;
    readonly max: number;
    readonly unit: "bytes" | "characters";
  };
  readonly library?: JudgeLibrary;
}

export const JUDGE_STDIN = "sources/judge.js";

export const JUDGES = {
  node: { stdin: JUDGE_STDIN },
  codingame: {
    stdin: "sources/codingame.js",
    sizeLimit: { judge: "CodinGame", max: 100_000, unit: "characters" },
  },
  codeforces: {
    stdin: JUDGE_STDIN,
    sizeLimit: { judge: "Codeforces", max: 65_535, unit: "bytes" },
    library: {
      name: "Codeforces' Node 15.8",
      node: [15, 8],
      missingLibs: /^(es20(2[2-9]|[3-9]\d)|esnext|dom)\b/,
      missingNames: [
        "at",
        "structuredClone",
        "fetch",
        "performance",
        "atob",
        "btoa",
        "crypto",
        "Blob",
        "navigator",
      ],
      missingRegExpFlags: "dv",
    },
  },
  atcoder: {
    stdin: JUDGE_STDIN,
    sizeLimit: { judge: "AtCoder", max: 512 * 1024, unit: "bytes" },
    library: {
      name: "AtCoder's Node 22.19",
      node: [22, 19],
      missingLibs:
        /^es(202[5-9]|next)\.(promise|float16|regexp|error|typedarrays|temporal|date|sharedmemory)$|^es2026\.(math|collection|iterator)$|^es20(2[7-9]|[3-9]\d)|^dom\b/,
      missingNames: [
        "DisposableStack",
        "AsyncDisposableStack",
        "SuppressedError",
        "getOrInsert",
        "getOrInsertComputed",
      ],
      missingRegExpFlags: "",
    },
  },
} as const satisfies Record<string, Judge>;

export function sizeWarning(text: string, { sizeLimit }: Judge): string | undefined {
  if (!sizeLimit) return undefined;
  const { judge, max, unit } = sizeLimit;
  const length = unit === "bytes" ? Buffer.byteLength(text) : [...text].length;
  const [actual, allowed] = [length, max].map((count) => count.toLocaleString("en"));
  return length > max
    ? `warning: the bundle has ${actual ?? ""} ${unit}, and ${judge} takes at most ${allowed ?? ""}`
    : undefined;
}
