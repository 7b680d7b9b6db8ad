import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, test } from "vitest";
import { expectWorkingCommand } from "../installed-command";
import { npm, run, scratchFolder } from "../run";

const folder = scratchFolder();
const repository = join(folder, "repository");
const url = `git+${pathToFileURL(repository)}`;

// A repository of the files as they are now, whether they are committed or not.
beforeAll(async () => {
  const listed = await run(".", "git", ["ls-files", "-z", "-co", "--exclude-standard"]);
  for (const file of listed.split("\0").filter(fs.existsSync)) {
    fs.cpSync(file, join(repository, file));
  }
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  await run(repository, "git", ["init"]);
  await run(repository, "git", ["add", "."]);
  await run(repository, "git", [...author, "commit", "--no-gpg-sign", "-qm", "Release"]);
});

test("an install from a git URL into a project gives a working baleen", async () => {
  const project = join(folder, "project");
  fs.mkdirSync(project);
  fs.writeFileSync(join(project, "package.json"), "{}");
  await npm(project, "install", url);
  const modules = join(project, "node_modules");
  const home = join(folder, "home");
  await expectWorkingCommand(join(modules, ".bin/baleen"), join(modules, "baleen"), home);
});

test("so does a global one", async () => {
  const prefix = join(folder, "prefix");
  await npm(folder, "install", "--global", "--prefix", prefix, url);
  const installed = join(prefix, "lib/node_modules/baleen");
  await expectWorkingCommand(join(prefix, "bin/baleen"), installed, join(folder, "other home"));
});
