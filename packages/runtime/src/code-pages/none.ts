// `inputln bundle` substitutes this module for pages.ts, unless the program can name an encoding.
function none(): undefined {
  return undefined;
}

export { none as codePageDecoder, none as codePageNamed };
