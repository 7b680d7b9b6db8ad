import { spawnSync } from "node:child_process";
import { provideTools } from "./tools";

await provideTools();
const args = process.argv.slice(2);
if (args[0] === "--full") process.env.BALEEN_FULL = args.shift();
const vitest = ["node_modules/vitest/vitest.mjs", "run", ...args];
process.exitCode = spawnSync(process.execPath, vitest, { stdio: "inherit" }).status ?? 1;
