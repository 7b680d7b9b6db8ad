import type { CaptureRequest } from "../lib/core/protocol/capture-request";
import type { World } from "../test/browser/harness/world";

interface Answer<T> {
  result: T;
}

/** From the request, through the search for a duplicate, until the capture is in its file. */
export function timeCapture({ control }: World, request: CaptureRequest): Promise<number> {
  return control.evaluate(async (args) => {
    const changes = new BroadcastChannel("baleen");
    const start = performance.now();
    const made = await chrome.runtime.sendMessage<unknown, Answer<{ id: string }>>({
      name: "capture",
      args,
    });
    const question = { name: "summaries", args: { ids: [made.result.id] } };
    for (let isFiled = false; !isFiled;) {
      const changed = new Promise((resume) => (changes.onmessage = resume));
      const { result } = await chrome.runtime.sendMessage<unknown, Answer<{ state: string }[]>>(
        question,
      );
      isFiled = result[0]?.state === "filed";
      if (!isFiled) await changed;
    }
    changes.close();
    return performance.now() - start;
  }, request);
}
