// node judge.mjs GAMES PROGRAM.js: answers the program's guesses, and allows 10 in a game.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

const [games, ...program] = process.argv.slice(2);
const player = spawn(process.execPath, program, { stdio: ["pipe", "pipe", "inherit"] });
const lines = createInterface({ input: player.stdout })[Symbol.asyncIterator]();

let exchanges = 0;
player.stdin.write(`${games}\n`);
for (let game = 0; game < Number(games); game++) {
  const secret = 1 + ((game * 617) % 1000);
  player.stdin.write("1 1000\n");
  for (let tries = 1, guess; guess !== secret; tries++, exchanges++) {
    const { value: line } = await lines.next();
    if (tries > 10 || !/^\? \d+$/.test(line)) {
      player.kill();
      throw new Error(`Wrong answer in game ${game + 1}: ${line}`);
    }
    guess = Number(line.slice(2));
    player.stdin.write(guess === secret ? "correct\n" : guess > secret ? "lower\n" : "higher\n");
  }
}
console.log(`Accepted: ${games} games, ${exchanges} exchanges`);
