import { spawnSync } from "node:child_process";
import { Refusal } from "../../lib/notes/refusal";
import { onPath } from "./find-browser";

export function canInstallPackages(): boolean {
  return process.getuid?.() === 0 && onPath("apt-get") !== undefined;
}

export function installPackages(names: string[]): void {
  console.error(`Installing ${names.join(", ")}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const apt = (...args: string[]): ReturnType<typeof spawnSync> =>
    spawnSync("apt-get", ["-qq", "-o", "DPkg::Lock::Timeout=300", ...args], {
      env,
      maxBuffer: 1e8,
    });
  apt("update");
  const { status, stderr } = apt("install", "-y", "--no-install-recommends", ...names);
  if (status !== 0) throw new Refusal(`apt-get install ${names.join(" ")} failed:\n${stderr}`);
}
