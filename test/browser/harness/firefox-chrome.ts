import type { Browser } from "puppeteer-core";

/** Runs a function in Firefox's own window, where its menus and the extension's state live. */
export async function inFirefoxChrome(browser: Browser, source: string, ...args: unknown[]) {
  const { connection } = browser as never as {
    connection: { send: (method: string, params: object) => Promise<{ result: never }> };
  };
  const tree = await connection.send("browsingContext.getTree", { "moz:scope": "chrome" });
  const { contexts } = tree.result as { contexts: { context: string; url: string }[] };
  const { context } = contexts.find(({ url }) => url.endsWith("browser.xhtml"))!;
  const reply = await connection.send("script.evaluate", {
    expression: `(async () => JSON.stringify((await (${source})(...${JSON.stringify(args)})) ?? null))()`,
    target: { context },
    awaitPromise: true,
  });
  const outcome = reply.result as {
    result?: { value: string };
    exceptionDetails?: { text: string };
  };
  if (!outcome.result) throw new Error(outcome.exceptionDetails?.text);
  return JSON.parse(outcome.result.value);
}
