import { isUtf8 } from "node:buffer";

const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** As UTF-8. A byte that is invalid becomes a lone surrogate of its own, so that no two texts merge. */
export function decodeOutput(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(SEQUENCE, (text) => {
    const part = Buffer.from(text, "latin1");
    return isUtf8(part)
      ? part.toString()
      : Array.from(part, (byte) => String.fromCharCode(0xdc00 + byte)).join("");
  });
}

/** A file as an editor or a shell of Windows may have saved it. */
export function decodeSample(bytes: Buffer): string {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE() : 0;
  if (mark !== 0xfffe && mark !== 0xfeff) return decodeOutput(bytes).replace(/^\ufeff/, "");
  return new TextDecoder(mark === 0xfffe ? "utf-16le" : "utf-16be").decode(bytes);
}
