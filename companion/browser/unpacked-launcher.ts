import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shellScript } from "../script-words";

/** Each architecture has a folder of libraries, in which PulseAudio has one of its own. */
function libraryFolders(root: string): string[] {
  return ["lib", "usr/lib"]
    .map((name) => join(root, name))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => [folder, ...readdirSync(folder).map((name) => join(folder, name))])
    .filter((folder) => /\/(lib|[^/]+-linux-gnu[^/]*)$/.test(folder))
    .flatMap((folder) => [folder, join(folder, "pulseaudio")])
    .filter((folder) => existsSync(folder));
}

/** Its paths start at its own folder. Chromium stops at a page's first text if it finds no font. */
const FONTS = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">usr/share/fonts</dir>
  <include ignore_missing="yes" prefix="relative">etc/fonts/conf.d</include>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

/** Writes a script that starts a program with the libraries and fonts of unpacked packages. */
export function unpackedLauncher(root: string, program: string): string {
  const [fonts, launcher] = [join(root, "fonts.conf"), join(root, "chromium")];
  writeFileSync(fonts, FONTS);
  const variables = [
    `LD_LIBRARY_PATH=${libraryFolders(root).join(":")}`,
    `FONTCONFIG_FILE=${fonts}`,
  ];
  writeFileSync(launcher, shellScript(["env", ...variables, program]), { mode: 0o755 });
  return launcher;
}
