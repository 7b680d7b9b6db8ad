export const code = (text: string): string => `\`${text}\``;

/** Help texts start in lower case and have no full stop. */
export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [head, head.map(() => "-"), ...rows].map(line).join("\n");
}

/** Names in code type, wrapped by hand since Prettier leaves paragraphs as they are. */
export function nameList(names: string[]): string {
  return `${names.map(code).join(", ")}.`.replace(/(.{1,99})(?: |$)/g, "$1\n").trimEnd();
}
