/** Text as one word of a script, whatever signs it holds. */

export function shellWord(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Between quotes only `%` acts. A program would take a last backslash for the quote's escape. */
export function batchWord(word: string): string {
  const text = word.replace(/[\r\n]+/g, " ").replace(/["%]/g, "$&$&");
  return `"${text.replace(/\\+$/, "$&$&")}"`;
}

/** A batch file that is silent, reads as UTF-8, and leaves its input for the program. */
export function batchFile(lines: string[]): string {
  const start = ["@echo off", "setlocal DisableDelayedExpansion", "chcp 65001 >nul 2>&1 <nul"];
  return [...start, ...lines, ""].join("\r\n");
}

/** A shell script that becomes this command, with its own arguments added. */
export function shellScript(command: string[]): string {
  return `#!/bin/sh\nexec ${command.map(shellWord).join(" ")} "$@"\n`;
}
