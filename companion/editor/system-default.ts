/** The command that opens a file in the program that the system has for its kind. */
export function systemCommand(path: string): string[] {
  if (process.platform === "darwin") return ["open", path];
  // `start` is a part of the shell, which would read signs in the name.
  return process.platform === "win32" ? ["explorer.exe", path] : ["xdg-open", path];
}
