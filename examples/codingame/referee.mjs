// node referee.mjs PROGRAM.js: plays three turns, and sends each only once the last is answered.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

const player = spawn(process.execPath, process.argv.slice(2), {
  stdio: ["pipe", "pipe", "inherit"],
});
const exit = once(player, "exit");
const answers = createInterface({ input: player.stdout })[Symbol.asyncIterator]();

player.stdin.write("5 1\n#   #\n");
for (let turn = 1; turn <= 3; turn++) {
  player.stdin.write(`${turn} 0 ${1 - turn / 4}\n1\n3 0 10\n`);
  console.log(`Turn ${turn}: ${(await answers.next()).value}`);
}
player.stdin.end();
[process.exitCode] = await exit;
