import { basename } from "node:path";
import { Refusal } from "../../lib/core/refusal";

/** How an editor that is named with no {file} takes a file and a line. */
const USUAL_ARGUMENTS: [program: RegExp, args: string[]][] = [
  [/^(code|codium|code-insiders|cursor)$/, ["--goto", "{file}:{line}"]],
  [/^(subl|zed|hx)$/, ["{file}:{line}"]],
  [/^(emacs|emacsclient|gvim|mvim|vim|nvim|gedit|nano|kak)$/, ["+{line}", "{file}"]],
  [/^(kate|idea|mate)$/, ["--line", "{line}", "{file}"]],
];

/** The words of a command, with quotes as a shell reads them. Nothing is expanded. */
export function splitCommand(command: string): string[] {
  const word = /(?:"[^"]*"|'[^']*'|\\ |[^\s"'])+/g;
  if (command.replace(word, "").trim()) throw new Refusal("A quote in the command is not closed.");
  const unquoted = (text: string): string =>
    text.replace(/"([^"]*)"|'([^']*)'|\\( )/g, (...parts: string[]) => parts.slice(1, 4).join(""));
  return (command.match(word) ?? []).map(unquoted);
}

/** An editor's command for a file and a line. The path is absolute, so it is never an option. */
export function fillCommand(words: string[], path: string, line: number): string[] {
  const name = basename(words[0] ?? "").replace(/\.(exe|com|cmd|bat)$/i, "");
  const usual = USUAL_ARGUMENTS.find(([program]) => program.test(name.toLowerCase()))?.[1] ?? [
    "{file}",
  ];
  const values: Record<string, string> = {
    file: path,
    line: String(line),
    uri: encodeURIComponent(path),
  };
  const whole = words.some((word) => /\{(file|uri)\}/.test(word)) ? words : [...words, ...usual];
  return whole.map((word) =>
    word.replace(/\{(file|line|uri)\}/g, (_, key: string) => values[key] ?? ""),
  );
}
