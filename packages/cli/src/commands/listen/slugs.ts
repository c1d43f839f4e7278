// The name of a problem's folder. A slug has only letters with their marks, digits and `-`, so it
// cannot leave its folder and needs no quotes.

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** The rest of a longer name is not looked at. */
const MAX_NAME_LENGTH = 200;

function avoidDeviceName(slug: string): string {
  return WINDOWS_DEVICE.test(slug) ? `${slug}-problem` : slug;
}

export function slugOf(name: string): string {
  const words = name
    .slice(0, MAX_NAME_LENGTH)
    // Joiners and variation selectors stand inside words, and nobody could type them in a path.
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .toLowerCase()
    .normalize("NFC")
    .match(/(?:[\p{L}\p{Nd}][\p{Mn}\p{Mc}]*)+/gu);
  // 50 code points fit every file system's 255 bytes. The cut never parts a letter from its marks.
  const slug = /^.{1,50}(?!\p{M})/u.exec(words?.join("-") ?? "")?.[0] ?? "problem";
  return avoidDeviceName(slug.replace(/-$/, ""));
}

/** Earlier releases ended a word at each combining mark, and users keep the folders that those made. */
export function legacySlugOf(name: string): string {
  const words = name
    .slice(0, MAX_NAME_LENGTH)
    .toLowerCase()
    .match(/[\p{L}\p{Nd}]+/gu) ?? ["problem"];
  return avoidDeviceName([...words.join("-")].slice(0, 50).join("").replace(/-$/, ""));
}
