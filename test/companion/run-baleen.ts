import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";

/** The built command, with `home` for the user's home and working folder. */
export function startBaleen(home: string, args: string[], more: object = {}) {
  const { PATH, BALEEN_CHROMIUM, BALEEN_FIREFOX, EMACS_SOCKET_NAME } = process.env;
  const env = {
    PATH,
    BALEEN_CHROMIUM,
    BALEEN_FIREFOX,
    EMACS_SOCKET_NAME,
    HOME: home,
    TZ: "UTC",
    ...more,
  };
  const program = resolve(".output/companion/baleen.js");
  const child = spawn(process.execPath, [program, ...args], {
    cwd: home,
    env,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  return { child, output, ended: once(child, "close").then(([status]) => ({ status, ...output })) };
}

export const runBaleen = (home: string, args: string[], more?: object) =>
  startBaleen(home, args, more).ended;

export const jsonLines = (stdout: string) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
