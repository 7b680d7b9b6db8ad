import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const NOWHERE = join(tmpdir(), `baleen-absent-${process.pid}`);
const SLOW = { testTimeout: 120_000, hookTimeout: 120_000 };
/** These install packages and build from nothing, which takes minutes. */
const RELEASE = {
  extends: true as const,
  test: {
    name: "release",
    include: ["test/package/release/*.test.ts"],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    // No test may reach the Emacs or the settings of whoever runs it.
    env: { EMACS_SOCKET_NAME: join(NOWHERE, "emacs"), BALEEN_HOME: NOWHERE },
    expect: { poll: { timeout: 30_000, interval: 50 } },
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["test/{lib,companion,docs}/**/*.test.ts"], ...SLOW },
      },
      { extends: true, test: { name: "page", include: ["test/page/**/*.test.ts"], ...SLOW } },
      { extends: true, test: { name: "browser", include: ["test/browser/**/*.test.ts"], ...SLOW } },
      {
        extends: true,
        test: { name: "package", include: ["test/package/*.test.ts"], ...SLOW },
      },
      ...(process.env.BALEEN_FULL ? [RELEASE] : []),
    ],
  },
});
