// What is reported of each judge. docs/judges.md says how far that can be trusted.

export interface Library {
  /** As in "Codeforces' Node 15.8". */
  readonly name: string;
  readonly node: readonly [major: number, minor: number];
  /** The compiler's `lib` files whose contents it lacks. */
  readonly lacksLibs: RegExp;
  /** What it lacks though an older `lib`, or Node's types with no `@since`, may declare it. */
  readonly lacksNames: readonly string[];
  readonly lacksFlags: string;
}

export interface Judge {
  /** The runtime's module that gives stdin. */
  readonly stdin: string;
  readonly size?: {
    readonly judge: string;
    readonly most: number;
    readonly unit: "bytes" | "characters";
  };
  readonly library?: Library;
}

export const JUDGE_STDIN = "sources/judge.js";

export const JUDGES = {
  node: { stdin: JUDGE_STDIN },
  codingame: {
    stdin: "sources/codingame.js",
    size: { judge: "CodinGame", most: 100_000, unit: "characters" },
  },
  codeforces: {
    stdin: JUDGE_STDIN,
    size: { judge: "Codeforces", most: 65_535, unit: "bytes" },
    library: {
      name: "Codeforces' Node 15.8",
      node: [15, 8],
      lacksLibs: /^(es20(2[2-9]|[3-9]\d)|esnext|dom)\b/,
      lacksNames: [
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
      lacksFlags: "dv",
    },
  },
  atcoder: {
    stdin: JUDGE_STDIN,
    size: { judge: "AtCoder", most: 512 * 1024, unit: "bytes" },
    library: {
      name: "AtCoder's Node 22.19",
      node: [22, 19],
      lacksLibs:
        /^es(202[5-9]|next)\.(promise|float16|regexp|error|typedarrays|temporal|date|sharedmemory)$|^es2026\.(math|collection|iterator)$|^es20(2[7-9]|[3-9]\d)|^dom\b/,
      lacksNames: [
        "DisposableStack",
        "AsyncDisposableStack",
        "SuppressedError",
        "getOrInsert",
        "getOrInsertComputed",
      ],
      lacksFlags: "",
    },
  },
} as const satisfies Record<string, Judge>;

export function sizeWarning(text: string, { size }: Judge): string | undefined {
  if (!size) return undefined;
  const { judge, most, unit } = size;
  const length = unit === "bytes" ? Buffer.byteLength(text) : [...text].length;
  const [has, takes] = [length, most].map((count) => count.toLocaleString("en"));
  return length > most
    ? `warning: the bundle has ${has ?? ""} ${unit}, and ${judge} takes at most ${takes ?? ""}`
    : undefined;
}
