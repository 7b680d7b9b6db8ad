import fs from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { version } from "../../package.json";
import { article } from "../browser/harness/site";
import { startEmacs } from "../companion/emacs/daemon";
import { run } from "./run";

/** Uses an installed `baleen` as a new user would, in a home of its own. */
export async function expectWorkingCommand(command: string, installed: string, home: string) {
  fs.mkdirSync(home);
  const env = { HOME: home, BALEEN_HOME: join(home, "data"), XDG_CONFIG_HOME: join(home, "etc") };
  const baleen = (...args: string[]) => run(home, command, args, env);
  const read = (path: string) => fs.readFileSync(join(installed, path), "utf8");

  expect(fs.realpathSync(command)).toBe(join(installed, ".output/companion/baleen.js"));
  expect(await baleen("--help")).toContain("Usage: baleen");
  expect(await baleen("--version")).toBe(`${version}\n`);

  const advised = (await baleen("connect", "--notes", "notes")).match(/(?<=^ {4})\S.*/gm)!;
  expect(advised).toEqual(
    [".output/chrome-mv3", `.output/packages/baleen-${version}-firefox.zip`, "docs/install.md"].map(
      (path) => join(installed, path),
    ),
  );
  expect(advised.filter((path) => !fs.existsSync(path))).toEqual([]);
  const checked = await baleen("doctor");
  expect(checked).toContain(`Extension: ${installed}`);
  expect(checked).toContain(`version ${version}`);

  fs.writeFileSync(join(home, "saved.html"), article("How whales feed"));
  const where = ["--notes", "notes", "--file", "sea.org", "--heading", "Articles"];
  await baleen("clip", "saved.html", "--url", "https://example.org/whales", ...where);
  expect(fs.readFileSync(join(home, "notes/sea.org"), "utf8")).toContain("A blue whale *lunges*");
  const found = await baleen("search", "--notes", "notes", "--json", "whales feed");
  expect(JSON.parse(found)).toMatchObject({ file: "sea.org", title: "How whales feed" });

  // Emacs answers only once it has loaded the package's baleen.el.
  const emacs = await startEmacs();
  onTestFinished(() => emacs.close());
  const withEmacs = await run(home, command, ["doctor"], {
    ...env,
    EMACS_SOCKET_NAME: emacs.socket,
  });
  expect(withEmacs).toContain("Emacs: its server answers");

  expect(read(".output/companion/THIRD-PARTY-NOTICES.txt")).toMatch(/^commander \d/m);
  for (const build of ["chrome-mv3", "firefox-mv3"]) {
    expect(read(`.output/${build}/THIRD-PARTY-NOTICES.txt`)).toContain("WordNet 3.1 Copyright");
  }
}
