import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

/** On macOS the usual name is a link, and on Windows it may be shortened. Tests compare paths. */
const TEMPORARY = realpathSync.native(tmpdir());
const NOWHERE = join(TEMPORARY, `baleen-absent-${process.pid}`);

const SYSTEM = "test/**/*.system.test.ts";
const RELEASE = "test/package/release/*.test.ts";
/** Firefox takes twice as long, so the other journeys run in it only in `npm run test:full`. */
const ALSO_IN_FIREFOX = [
  "test/**/{menu-and-shortcut,one-note,papers,script-power,updating}.test.ts",
];

const project = (
  name: string,
  test: TestProjectInlineConfiguration["test"],
): TestProjectInlineConfiguration => ({
  extends: true,
  test: { name, testTimeout: 120_000, hookTimeout: 120_000, ...test },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    env: {
      // No test may reach the Emacs or the settings of whoever runs it.
      EMACS_SOCKET_NAME: join(NOWHERE, "emacs"),
      BALEEN_HOME: NOWHERE,
      TMPDIR: TEMPORARY,
      TEMP: TEMPORARY,
    },
    expect: { poll: { timeout: 30_000, interval: 50 } },
    projects: [
      // These need only Node and a Chromium.
      project("portable", {
        include: ["test/**/*.test.ts"],
        exclude: [SYSTEM, RELEASE],
        env: { BALEEN_PORTABLE: "1" },
        globalSetup: process.platform === "win32" ? "test/windows-registry.ts" : [],
      }),
      // The work on notes has one suite, which so runs in the browser too.
      project("portable, in a chosen folder", {
        include: ["test/lib/core/folder/*.test.ts"],
        env: { BALEEN_PORTABLE: "1", BALEEN_HOST: "browser" },
      }),
      project("system", { include: [SYSTEM] }),
      process.env.BALEEN_FULL
        ? // These install packages and build from nothing, which takes minutes.
          project("release", { include: [RELEASE], testTimeout: 900_000, hookTimeout: 900_000 })
        : project("firefox", { include: ALSO_IN_FIREFOX, env: { BALEEN_FAMILY: "firefox" } }),
    ],
  },
});
