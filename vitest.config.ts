import { defineConfig } from "vitest/config";

const SLOW = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    maxWorkers: 2,
    expect: { poll: { timeout: 30_000, interval: 50 } },
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["test/{lib,companion}/**/*.test.ts"], ...SLOW },
      },
      { extends: true, test: { name: "page", include: ["test/page/**/*.test.ts"], ...SLOW } },
      { extends: true, test: { name: "browser", include: ["test/browser/**/*.test.ts"], ...SLOW } },
    ],
  },
});
