import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import { expect } from "vitest";

/** An X display with a window manager, for real windows and real keys. */
export async function startDisplay() {
  const flags = ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp", "-noreset"];
  const server = spawn("Xvfb", flags, { stdio: ["ignore", "pipe", "ignore"] });
  const display = `:${String((await once(server.stdout, "data"))[0]).trim()}`;
  const env = { ...process.env, DISPLAY: display };
  const manager = spawn("openbox", ["--sm-disable"], { env, stdio: "ignore" });
  const xdotool = async (...args: string[]) =>
    (await promisify(execFile)("xdotool", args, { env })).stdout.trim();
  await expect.poll(() => xdotool("get_num_desktops")).toBeTruthy();
  return {
    display,
    xdotool,
    /** Waits until the window in front has this in its title. */
    showing: (title: string) =>
      expect
        .poll(() => xdotool("getactivewindow", "getwindowname"), { timeout: 90_000 })
        .toContain(title),
    close: () => void [manager.kill(), server.kill()],
  };
}
