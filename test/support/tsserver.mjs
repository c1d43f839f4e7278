import { expect, vi } from "vitest";
import { PATIENTLY } from "./project.mjs";

/** Opens a file with a marker in the folder's tsserver, hovers over it, and then types a fault, a slip and a macro. */
export async function tryEditor(folder, args = []) {
  const file = folder
    .write({ "edited.ts": 'import { $input } from "inputln";\n$input<number>("Age: ");\n' })
    .path("edited.ts");
  const server = folder.start(process.execPath, [
    "node_modules/typescript/lib/tsserver.js",
    "--disableAutomaticTypingAcquisition",
    ...args,
  ]);
  let seq = 0;
  const send = (command, rest) =>
    server.send(
      `${JSON.stringify({ seq: ++seq, type: "request", command, arguments: { file, ...rest } })}\n`,
    );
  function request(command, rest) {
    send(command, rest);
    return vi.waitFor(() => {
      const line = server.stdout
        .split("\n")
        .slice(0, -1)
        .find((each) => each.includes(`"request_seq":${seq},`));
      expect(line).toBeDefined();
      return JSON.parse(line).body;
    }, PATIENTLY);
  }
  try {
    send("open");
    const hover = (await request("quickinfo", { line: 2, offset: 3 })).documentation;
    const errorsBefore = await request("semanticDiagnosticsSync");
    send("change", { line: 2, offset: 8, endLine: 2, endOffset: 14, insertString: "any" });
    const errorsAfter = await request("semanticDiagnosticsSync");
    send("change", {
      line: 2,
      offset: 1,
      endLine: 2,
      endOffset: 12,
      insertString: "export const [a] = $input",
    });
    const warnings = await request("semanticDiagnosticsSync");
    const insertString = "const $one = <T>() => $input<T>();\n$one<bigint>();\n";
    send("change", { line: 3, offset: 1, endLine: 3, endOffset: 1, insertString });
    const macroHover = (await request("quickinfo", { line: 4, offset: 2 })).documentation;
    return { hover, macroHover, errorsBefore, errorsAfter, warnings };
  } finally {
    server.child.kill();
  }
}
