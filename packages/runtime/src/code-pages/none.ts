// `inputln bundle` puts this in the place of pages.ts, unless the program can name an encoding.
function none(): undefined {
  return undefined;
}

export { none as codePageDecoder, none as codePageNamed };
