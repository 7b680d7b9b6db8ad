// Runs under Wine in a browser's place: starts the launcher, sends it C:\calls, and prints the replies.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");

const [launcher, caller] = process.argv.slice(2);
const frames = JSON.parse(fs.readFileSync("C:/calls", "utf8")).flatMap(([op, args], call) => {
  const [length, body] = [Buffer.alloc(4), Buffer.from(JSON.stringify({ call, op, args }))];
  length.writeUInt32LE(body.length);
  return [length, body];
});
const { stdout, stderr } = spawnSync(`"${launcher}" ${caller}`, {
  shell: true,
  input: Buffer.concat(frames),
});
const replies = [];
for (let at = 0; at < stdout.length; at += 4 + stdout.readUInt32LE(at)) {
  replies.push(JSON.parse(stdout.subarray(at + 4, at + 4 + stdout.readUInt32LE(at)).toString()));
}
fs.writeSync(1, JSON.stringify(replies.length ? replies : stderr.toString()));
