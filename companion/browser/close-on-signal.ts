/** Closes the browser in good order at Ctrl+C, so that its store is complete on disk. */
export function closeOnSignal(close: () => unknown): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => void Promise.resolve(close()).catch(() => undefined));
  }
}
