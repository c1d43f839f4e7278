import { DOS_PAGES } from "./dos.js";
import { koreanDecoder } from "./korean.js";
import { byteDecoder, legacyDecoder, type Decoder } from "./legacy.js";

/** The code pages that `TextDecoder` knows under a name with no number in it. */
const NAMED_PAGES: Partial<Record<string, string>> = {
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  874: "windows-874",
  20866: "koi8-r",
  54936: "gb18030",
  65001: "utf-8",
};

/** The encoding that a label such as `cp850` or `ibm437` names, if `TextDecoder` does not know it. */
export function codePageNamed(label: string): string | undefined {
  const [, page = ""] = /^\s*(?:cp|ibm|windows)-?(\d+)\s*$/i.exec(label) ?? [];
  return DOS_PAGES[`cp${page}`] ? `cp${page}` : NAMED_PAGES[page];
}

/** A decoder for an encoding that `TextDecoder` lacks, or has only a part of. */
export function codePageDecoder(encoding: string): Decoder | undefined {
  if (encoding === "euc-kr") return koreanDecoder();
  if (encoding === "gbk") return legacyDecoder("gb18030");
  const upperHalf = DOS_PAGES[encoding];
  return upperHalf === undefined ? undefined : byteDecoder(upperHalf);
}
