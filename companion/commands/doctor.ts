import { accessSync, constants, existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PROTOCOL_VERSION } from "../../lib/core/protocol/notes";
import { messageOf } from "../../lib/core/refusal";
import { FAMILIES, findBrowser } from "../browser/find-browser";
import { extensionFolder } from "../built-files";
import { configPath, dataFolder, notesIn, readConfig } from "../config";
import { onDisk } from "../files/disk-folder";
import { greet } from "../connect/greet";
import { launcherPath } from "../connect/launcher";
import { browserNames, otherRegistrations, userRegistrations } from "../connect/register";
import { flatpaks, sandboxObstacles } from "../connect/sandboxes";
import { askEmacs } from "../emacs/ask-emacs";
import { findClient, findServers } from "../emacs/find-server";
import { listNotes } from "../../lib/core/folder/list-notes";

/** `look` returns what works, or throws what does not. */
interface Check {
  name: string;
  look: () => string | Promise<string>;
  fix: string;
}

const CONNECT = "baleen connect --notes DIR";

function fail(problem: string): never {
  throw new Error(problem);
}

function pointsAt(manifest: string, launcher: string): boolean {
  try {
    return (JSON.parse(readFileSync(manifest, "utf8")) as { path?: string }).path === launcher;
  } catch {
    return false;
  }
}

/** A browser that has never been run has no folder, and needs no registration. */
function checkRegistration(): string {
  const places = [...userRegistrations(), ...otherRegistrations(readConfig(configPath()))];
  const launcher = launcherPath(dataFolder());
  const done = [
    ...places.filter(({ manifest }) => pointsAt(manifest, launcher)),
    ...flatpaks().filter(({ manifest, relay }) => pointsAt(manifest, relay)),
  ];
  const missing = [...places, ...flatpaks()].filter(
    (place) =>
      !done.some(({ manifest }) => manifest === place.manifest) &&
      ("relay" in place || existsSync(dirname(dirname(place.manifest)))),
  );
  if (missing.length) fail(`not registered with ${browserNames(missing)}`);
  return browserNames(done) || fail("not registered with any browser");
}

const CHECKS: Check[] = [
  {
    name: "Extension",
    look: () =>
      FAMILIES.map(extensionFolder)
        .map((folder) => (existsSync(join(folder, "manifest.json")) ? folder : fail("not built")))
        .join(", "),
    fix: "install Baleen again; in a checkout, npm run build",
  },
  {
    name: "Browser",
    look: () =>
      FAMILIES.flatMap((family) => findBrowser(family)?.path ?? []).join(", ") ||
      fail("none found"),
    fix: "install Chromium or Firefox, or set BALEEN_CHROMIUM or BALEEN_FIREFOX to its path",
  },
  {
    name: "Notes folder",
    look: async () => {
      const notes = readConfig(configPath()).notes ?? fail("none is connected");
      if (!existsSync(notes)) fail(`${notes} is missing`);
      const { length } = await listNotes(onDisk(notesIn(notes)));
      accessSync(notes, constants.W_OK);
      return `${notes}, writable, with ${length} ${length === 1 ? "note" : "notes"}`;
    },
    fix: `make the folder available and writable, or run ${CONNECT}`,
  },
  {
    name: "Registration",
    look: checkRegistration,
    fix: CONNECT,
  },
  {
    name: "Companion",
    look: async () => {
      const launcher = launcherPath(dataFolder());
      const { version, protocol } = await greet(
        existsSync(launcher) ? launcher : fail("not set up"),
      );
      if (protocol !== PROTOCOL_VERSION) fail(`version ${version} speaks another protocol`);
      return `version ${version} answers`;
    },
    fix: `${CONNECT} (again, if Baleen has moved)`,
  },
  {
    name: "Emacs",
    look: async () => {
      const config = readConfig(configPath());
      const reply = await askEmacs(config, { op: "unsaved" });
      if (reply === "busy") fail("its server does not answer");
      if (reply !== "away") return "its server answers";
      if (findClient(config)) return "no server runs; to use Emacs, run M-x server-start in it";
      return findServers(config).length ? fail("emacsclient is not found") : "not needed";
    },
    fix: "press C-g in Emacs, or name the program with baleen set emacsclient PATH",
  },
];

/** Says what works, what does not, and the fix. Exit status 1 if anything does not. */
export async function doctor(): Promise<void> {
  const sandboxes = sandboxObstacles().map(({ browser, cause, fix }) => ({
    name: browser,
    look: () => fail(cause),
    fix,
  }));
  for (const { name, look, fix } of [...CHECKS, ...sandboxes]) {
    try {
      console.log(`ok       ${name}: ${await look()}`);
    } catch (error) {
      console.log(`PROBLEM  ${name}: ${messageOf(error)}\n         Fix: ${fix}`);
      process.exitCode = 1;
    }
  }
}
