import { isUtf8 } from "node:buffer";

const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/**
 * Decodes UTF-8. Each invalid byte becomes a lone surrogate of its own, so that different outputs
 * stay different.
 */
export function decodeOutput(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(UTF8_SEQUENCE, (text) => {
    const sequence = Buffer.from(text, "latin1");
    return isUtf8(sequence)
      ? sequence.toString()
      : Array.from(sequence, (byte) => String.fromCharCode(0xdc00 + byte)).join("");
  });
}

/**
 * Decodes UTF-8, or UTF-16 by its byte order mark, as an editor or a shell on Windows may save it.
 */
export function decodeTextFile(bytes: Buffer): string {
  const bom = bytes.length >= 2 ? bytes.readUInt16BE() : 0;
  if (bom !== 0xfffe && bom !== 0xfeff) return decodeOutput(bytes).replace(/^\ufeff/, "");
  return new TextDecoder(bom === 0xfffe ? "utf-16le" : "utf-16be").decode(bytes);
}
