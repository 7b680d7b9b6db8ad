import fs from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { startSite } from "../../browser/harness/site";
import { steady } from "../../browser/harness/world";
import { notesFolder } from "../../companion/files/notes-folder";
import type { Section } from "../pages";
import { replay } from "../shell";

export async function settingSession({ blocks: [session] }: Section) {
  expect(await replay(session, notesFolder().outside)).toBe(session);
}

export async function searchSession({ blocks: [note, session] }: Section) {
  expect(await replay(session, notesFolder({ "wiki/emacs.org": note }).outside)).toBe(session);
}

export async function clipSession({ blocks: [block] }: Section) {
  const page = fs.readFileSync("examples/pages/whales.html", "utf8");
  const site = await startSite({ "/whales": page });
  onTestFinished(site.close);
  const { outside, read } = notesFolder();
  fs.writeFileSync(join(outside, "saved.html"), page);
  const session = block.replaceAll("https://example.org", site.url(""));
  expect(steady(await replay(session, outside))).toBe(steady(session));
  expect(read("sea.org")).toMatch(/^\* Articles\n\*\* \[\[http.*\n[^]*A baleen whale has no teeth/);
}
