import { afterAll, afterEach, vi } from "vitest";
import { startEmacs } from "./daemon";

/** One Emacs for a file's tests, which the companion's code finds by EMACS_SOCKET_NAME. */
export async function sharedEmacs() {
  const emacs = await startEmacs();
  vi.stubEnv("EMACS_SOCKET_NAME", emacs.socket);
  afterEach(async () => {
    emacs.thaw();
    await emacs.discard();
  });
  afterAll(() => emacs.close());
  return emacs;
}
