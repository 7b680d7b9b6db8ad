import type { NotesApp } from "../../notes/vault/app";

const compiled = new WeakMap<NotesApp, RegExp[]>();

/** Obsidian passes over a pattern that it cannot read, too. */
function compile(pattern: string): RegExp[] {
  try {
    return [new RegExp(pattern, "i")];
  } catch {
    return [];
  }
}

/** Whether a note is one of the app's templates or excluded files. */
export function isLeftOut(app: NotesApp, file: string): boolean {
  const patterns = compiled.get(app) ?? app.leftOut.flatMap(compile);
  compiled.set(app, patterns);
  const path = (app.inside + file).normalize("NFC");
  return patterns.some((pattern) => pattern.test(path));
}
