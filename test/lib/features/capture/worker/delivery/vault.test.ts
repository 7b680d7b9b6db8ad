import { expect, test, vi } from "vitest";
import { NO_APP } from "../../../../../../lib/core/notes/vault/app";
import { pluginsOf } from "../../../../../../lib/features/capture/worker/delivery/vault";
import { ask } from "../../../../../../lib/platform/hosts/ask";

vi.mock("../../../../../../lib/platform/hosts/ask", () => ({ ask: vi.fn() }));
vi.mock("../../../../../../lib/platform/hosts/connection", () => ({}));
vi.mock("../../../../../../lib/platform/store/changes", () => ({}));
vi.mock("../../../../../../lib/platform/store/notes-folder", () => ({
  knownApp: { get: () => NO_APP },
}));

test("a companion of 1.0 still files, and any other refusal makes the capture wait", async () => {
  vi.mocked(ask).mockImplementation(async (op) => {
    throw new Error(`The companion is too old for "${op}". Update it.`);
  });
  expect(await pluginsOf("inbox.md")).toEqual({});
  vi.mocked(ask).mockRejectedValue(new Error("The companion stopped."));
  await expect(pluginsOf("inbox.md")).rejects.toThrow("stopped");
});
