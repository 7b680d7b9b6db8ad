import { spawnSync } from "node:child_process";
import { provideTools } from "./tools";

await provideTools();
const vitest = ["node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, vitest, { stdio: "inherit" }).status ?? 1;
