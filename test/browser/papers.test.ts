import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { notesFolder } from "../companion/files/notes-folder";
import { jsonLines, runBaleen } from "../companion/run-baleen";
import { click, textOf, valueOf } from "./harness/forms";
import { longPdf, MARKED, PAPER_TITLE, paperPdf, scanPdf, servedPdf } from "./harness/paper";
import { clickToast, toastText } from "./harness/shadow";
import { article, html, startSite } from "./harness/site";
import { chooseFromMenu } from "./harness/ways-in";
import { FAMILIES, startWorld, type World } from "./harness/world";

const has = (text: string) => expect.stringContaining(text);
const PAPERS = {
  type: "paper",
  file: "{{citekey}}.md",
  template: "paper",
  bibliography: "all.bib",
} as const;
const GRAY = "Gray Whales on the Sea Floor";
const abstractPage = (pdf: string, doi = "") =>
  article(
    GRAY,
    Object.entries({ title: GRAY, author: "Lee, Ada", date: "2020", pdf_url: pdf, doi })
      .map(([name, value]) => `<meta name="citation_${name}" content="${value}">`)
      .join(""),
  );

describe.each(FAMILIES)("PDFs in %s", (family) => {
  let world: World;
  beforeAll(async () => {
    const pages = {
      "/login": {
        body: html("Welcome"),
        headers: { "Set-Cookie": "user=ada; HttpOnly; SameSite=Strict" },
      },
      "/private/42": { ...servedPdf(paperPdf()), cookie: "user=ada" },
      "/linked.pdf": servedPdf(paperPdf("10.5555/linked", "The Plates of the Bowhead Whale")),
      "/abstract": abstractPage("/files/7"),
      "/files/7": servedPdf(paperPdf("10.5555/gray", GRAY)),
      "/scan.pdf": servedPdf(scanPdf()),
      "/long.pdf": servedPdf(longPdf()),
      "/list": html(
        "List",
        ["linked", "scan", "long"].map((id) => `<p><a id=${id} href=/${id}.pdf>PDF</a>`).join(""),
      ),
    };
    world = await startWorld(family, { pages });
  });
  afterAll(() => world.close());
  beforeEach(async () => {
    await world.closeTabs();
    await world.send("saveRules", { rules: [] });
  });

  /** Firefox's driver never reports that its viewer has loaded. */
  async function openPdf(url: string) {
    await world.control.evaluate((address) => void chrome.tabs.create({ url: address }), url);
    await world.control.waitForFunction(
      async (address) =>
        (await chrome.tabs.query({ status: "complete" })).some((tab) => tab.url === address),
      { polling: 50 },
      url,
    );
  }
  const captureLink = async (id: string) => {
    const page = await world.openTab("/list");
    await chooseFromMenu(world, page, `#${id}`, { id: "pdf", label: "Capture the linked PDF" });
    return page;
  };

  test("a paper behind a login goes from its tab to a note with its BibTeX entry in one click", async () => {
    const settings = await world.openOwn("options.html#rules");
    await click(settings, "Add a rule for papers");
    await click(settings, "Keep a copy of each captured PDF in the attachments folder");
    await expect.poll(() => world.send("rules", {})).toMatchObject({ rules: [{}], savePdfs: true });
    const own = "@book{vanbeneden2019lunge, title = {Another work}}\n";
    world.write("references.bib", own);
    await world.openTab("/login");
    const url = world.site.url("/private/42");
    await openPdf(url);
    const popup = await world.openOwn("popup.html");
    await expect.poll(() => valueOf(popup, "Title")).toBe(PAPER_TITLE);
    await click(popup, "Save");
    const note = () => world.read(`Papers/${PAPER_TITLE}.md`);
    await expect.poll(note).toContain("through the plates that hang from its upper jaw.");
    expect(note()).toContain(
      `## Highlights\n\n> ${MARKED}\n\nCheck this figure\n\n` +
        `[Go to passage (page 1, green)](${url}#page=1&:~:text=Each%20lunge`,
    );
    const [, copy] = /^\[PDF\]\((.+)\)$/m.exec(note())!;
    expect(fs.readFileSync(join(world.notes, "Papers", copy!))).toEqual(paperPdf());
    expect(world.site.requests.filter((path) => path === "/private/42").length).toBeLessThan(3);
    expect(note()).toContain('citekey: "vanbeneden2019lungea"');
    expect(world.read("references.bib")).toBe(`${own}
@article{vanbeneden2019lungea,
  author = {van Beneden, Ada and Lacepede, Kim},
  title = {${PAPER_TITLE}},
  journal = {Journal of Baleen Studies},
  year = {2019},
  volume = {12},
  pages = {101--102},
  doi = {10.5555/lunge.2019},
  url = {${url}},
}
`);
    await world.send("savePdfsSetting", { on: false });
  });

  test("an abstract page and its PDF are one note and one entry, which Undo takes out", async () => {
    await world.send("saveRules", { rules: [PAPERS] });
    const { id: tabId } = await world.tabOf(await world.openTab("/abstract"));
    const first = await world.send("capture", { kind: "article", tabId });
    const note = () => world.read("lee2020gray.md");
    await expect.poll(note).toContain('authors: ["Ada Lee"]');
    const url = world.site.url("/files/7");
    const second = await world.send("capture", { kind: "article", url, pdf: { at: url } });
    await expect.poll(note).toMatch(/Hundreds of plates[^]*suction cups[^]*## Highlights/);
    expect(await world.send("capture", { kind: "article", url, pdf: { at: url } })).toMatchObject({
      duplicate: { file: "lee2020gray.md" },
    });
    expect(world.read("all.bib").match(/@.*/g)).toEqual(["@misc{lee2020gray,"]);
    for (const { id } of [second, first]) await world.send("undo", { id, force: false });
    expect(note() + world.read("all.bib")).toBe("");
  });

  test("a bibliography that cannot be written holds up no note", async () => {
    world.write("all.bib", "@misc{open, title = {");
    await world.send("saveRules", {
      rules: [{ ...PAPERS, type: "default", file: "{{title}}.md" }],
    });
    const { id } = await world.send("capture", {
      kind: "link",
      url: "https://a.example/",
      title: "A",
    });
    await expect
      .poll(async () => (await world.send("summaries", { ids: [id] }))[0])
      .toMatchObject({ state: "filed", notices: [has("line 1 of all.bib is never closed")] });
  });

  test("a linked PDF joins the note of its link, and Undo takes it out again", async () => {
    const url = world.site.url("/linked.pdf");
    await world.send("capture", { kind: "link", url: `${url}#page=2`, title: "Later" });
    await expect.poll(() => world.read("inbox.md")).toContain("[Later]");
    const before = world.read("inbox.md");
    const page = await captureLink("linked");
    await expect.poll(() => toastText(world, page)).toContain("Filed in inbox.md");
    const added = world.read("inbox.md").slice(before.length);
    expect(added).toMatch(/suction cups[^]*### Highlights\n\n> Each lunge[^]*#page=1&/);
    expect(added).not.toContain("baleen:");
    await clickToast(world, page, "Undo");
    await expect.poll(() => world.read("inbox.md")).toBe(before);
  });

  test.each(["md", "org"])("an update adds only a file's new highlights, in %s", async (format) => {
    await world.send("saveRules", { rules: [{ type: "paper", file: `marked.${format}` }] });
    const [url, at] = [`file:///papers/${format}.pdf`, world.site.url("/marked.pdf")];
    const note = () => world.read(`marked.${format}`);
    for (const pinned of ["", "Ask about this"]) {
      world.site.pages["/marked.pdf"] = servedPdf(paperPdf("none", PAPER_TITLE, pinned));
      await world.send("capture", { kind: "article", url, pdf: { at }, update: true });
      await expect.poll(note).toContain(pinned || "Check this figure");
    }
    expect(note().match(/suction cups|Highlights|Check this|Ask about this/g)).toEqual([
      ...["suction cups", "Highlights", "Check this", "Ask about this"],
    ]);
  });

  test("a scan keeps its link and says why", async () => {
    const page = await captureLink("scan");
    await expect.poll(() => toastText(world, page)).toMatch(/Filed.*Only the link.*it is a scan/);
    expect(world.read("inbox.md")).toContain(`[scan.pdf](${world.site.url("/scan.pdf")})`);
  });

  test("a long PDF shows its progress, and cancelling keeps its link", async () => {
    const page = await captureLink("long");
    await expect.poll(() => toastText(world, page)).toMatch(/^Reading page \d+ of 1900/);
    await clickToast(world, page, "Cancel");
    await expect.poll(() => toastText(world, page)).toMatch(/Filed.*You cancelled/);
    expect(world.read("inbox.md")).toContain("[long.pdf]");
    expect(world.read("inbox.md")).not.toContain("long report");
  });

  test("a file is chosen in place of a PDF that the browser keeps from Baleen", async () => {
    const path = join(world.folder, "on disk.pdf");
    fs.writeFileSync(path, paperPdf("10.5555/disk", "The Song of the Humpback Whale"));
    const url = pathToFileURL(path).href;
    const query = new URLSearchParams({ url, warning: "It cannot be read." });
    const page = await world.openOwn(`add-pdf.html?${query}`);
    await expect.poll(() => textOf(page)).toContain("It cannot be read.");
    await page.$eval(
      "input[type=file]",
      (input, bytes) => {
        const chosen = new DataTransfer();
        chosen.items.add(new File([new Uint8Array(bytes)], "on disk.pdf"));
        input.files = chosen.files;
        input.dispatchEvent(new Event("change", { bubbles: true }));
      },
      [...fs.readFileSync(path)],
    );
    await expect.poll(() => textOf(page, ".pdf-list")).toMatch(/Song of the Humpback.*Filed/);
    expect(world.read("inbox.md")).toContain(`(${url}#page=1&`);
  });

  test("files that are dropped on the library are captured one by one", async () => {
    const library = await world.openOwn("library.html");
    await library.waitForSelector(".pdf-button");
    const files = {
      "a.pdf": [...paperPdf("10.5555/drop", "The Calves of the Fin Whale")],
      "b.txt": [65],
      "c.pdf": [...scanPdf()],
    };
    await library.evaluate((all) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of all)
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }, Object.entries(files));
    await expect
      .poll(() => textOf(library, ".pdf-tray"))
      .toMatch(/Calves of the Fin.*Filed.*b\.txt.*not a PDF.*c\.pdf.*it is a scan.*Done/);
    expect(world.read("inbox.md")).toContain("The Calves of the Fin Whale `file:///");
  });
});

test.each(FAMILIES)(
  "in %s the command takes several PDFs, from files and addresses",
  async (family) => {
    const site = await startSite({ "/get": servedPdf(paperPdf("10.5555/web", "From the Web")) });
    const { notes, write, read } = notesFolder({ "page.pdf": html("Log in"), "none.pdf": "" });
    write("my paper.pdf", paperPdf());
    write("same title.pdf", paperPdf("none"));
    write("scan.pdf", scanPdf());
    write("cut.pdf", paperPdf().subarray(0, 200));
    const inputs = [
      "my paper.pdf",
      "same title.pdf",
      "scan.pdf",
      "cut.pdf",
      "page.pdf",
      "none.pdf",
      site.url("/get"),
    ];
    const options = ["--json", "--notes", "out", "--format", "org", "--save-pdf"];
    const run = await runBaleen(notes.folder, ["clip", "--browser", family, ...options, ...inputs]);
    site.close();
    expect(run.status, run.stderr).toBe(0);
    expect(run.stdout).not.toContain('"duplicate"');
    expect(jsonLines(run.stdout)).toMatchObject([
      { title: PAPER_TITLE, body: has("The tags were fixed with suction cups") },
      { title: PAPER_TITLE, entry: has("same%20title.pdf") },
      { title: "scan.pdf", warning: has("it is a scan") },
      { title: "cut.pdf", warning: has("damaged") },
      { title: "page.pdf", body: "", warning: has("a web page, not a PDF") },
      { title: "none.pdf", body: "", warning: has("not a PDF") },
      { title: "From the Web", url: site.url("/get"), body: has("suction cups") },
    ]);
    expect(read("out/inbox.org")).toMatch(
      /\[\[\.\/attachments\/\w+\.pdf::1\]\[Go to passage \(page 1, green\)\]\]/,
    );
  },
);

test("the notes alone tell a later run that a PDF belongs to an abstract page, by its DOI", async () => {
  const { notes, write, read, list } = notesFolder({
    "page.html": abstractPage("", "10.5555/GRAY"),
    "rules.json": JSON.stringify({ version: 1, rules: [PAPERS] }),
  });
  write("a.pdf", paperPdf("10.5555/gray", GRAY));
  const clip = (...inputs: string[]) =>
    runBaleen(notes.folder, [
      "clip",
      "--json",
      "--notes",
      "out",
      "--rules",
      "rules.json",
      ...inputs,
    ]);
  await clip("page.html", "--url", "https://journal.example/7");
  const [joined, again] = jsonLines((await clip("a.pdf", "a.pdf")).stdout);
  expect([joined.file, joined.duplicate, again.duplicate]).toEqual([
    "lee2020gray.md",
    undefined,
    true,
  ]);
  expect(read("out/lee2020gray.md")).toContain("suction cups");
  expect(list().filter((file) => file.startsWith("out/"))).toHaveLength(2);
  expect(read("out/all.bib").match(/@/g)).toHaveLength(1);
});
