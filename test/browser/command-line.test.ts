import fs from "node:fs";
import { resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { MAX_PAGE_BYTES } from "../../companion/clip/saved-page";
import { notesFolder } from "../companion/files/notes-folder";
import { jsonLines, runBaleen } from "../companion/run-baleen";
import { article, html, PROSE, startSite } from "./harness/site";
import { FAMILIES, steady } from "./harness/world";

const DRAWER = ":PROPERTIES:\n:ID:       ID\n:CAPTURED: [NOW]\n:END:\n";

test.each(FAMILIES)(
  "in %s the example rules route as written, and a repeat is not filed",
  async (family) => {
    const { notes, outside, read } = notesFolder({ "ent.org": "* Articles\n* Films\n" });
    const args = ["clip", "--browser", family, "--kind", "link", "--notes", notes.folder, "--json"];
    const batch = [
      "--batch",
      resolve("examples/pages.jsonl"),
      "--rules",
      resolve("examples/rules.json"),
    ];
    const first = await runBaleen(outside, [...args, ...batch]);
    expect(first.status, first.stderr).toBe(0);
    const entry = `** [[https://example.org/whales][How whales feed]]\n${DRAWER}`;
    expect(jsonLines(steady(first.stdout))[0]).toEqual({
      input: "pages/whales.html",
      title: "How whales feed",
      url: "https://example.org/whales",
      rule: { type: "default", file: "ent.org", heading: "Articles" },
      file: "ent.org",
      heading: "Articles",
      body: "",
      entry,
    });
    expect(steady(read("ent.org"))).toBe(`* Articles\n${entry}* Films\n`);
    expect(steady(read("wiki/emacs.org"))).toBe(
      "* Reddit\n** [[https://www.reddit.com/r/emacs/comments/sample/refiling/]" +
        `[How do you keep up with refiling?]]\n${DRAWER}` +
        "* Questions\n** [[https://emacs.stackexchange.com/questions/0/sample]" +
        `[Reload a buffer when its file changes]]\n${DRAWER}`,
    );

    const before = read("ent.org");
    const repeat = [
      resolve("examples/pages/whales.html"),
      "--url",
      "http://www.example.org/whales/#x",
    ];
    const second = await runBaleen(outside, [...args, ...repeat]);
    expect(jsonLines(second.stdout)).toMatchObject([
      { duplicate: true, file: "ent.org", heading: "Articles" },
    ]);
    expect(read("ent.org")).toBe(before);
  },
);

test.each(FAMILIES)("in %s a saved page runs no script and makes no request", async (family) => {
  const site = await startSite({ "/live": article("Live") });
  const spy = await startSite();
  onTestFinished(() => void [site.close(), spy.close()]);
  const url = spy.url("/x");
  const head =
    `<meta http-equiv="refresh" content="0;url=${url}"><link rel="preconnect" href="${url}">` +
    `<link rel="stylesheet" href="${url}"><link rel="prefetch" href="${url}">` +
    `<script>document.title = "Ran"</script><img src="${url}"><iframe src="${url}"></iframe>`;
  const { notes, list } = notesFolder({ "a.html": article("Saved", head) });
  const run = await runBaleen(notes.folder, [
    "clip",
    "--browser",
    family,
    "--json",
    "a.html",
    site.url("/live"),
  ]);
  expect(jsonLines(run.stdout)).toMatchObject([
    {
      title: "Saved",
      body: expect.stringContaining(PROSE),
      url: expect.stringMatching(/^file:.*a\.html$/),
    },
    { title: "Live", body: expect.stringContaining(PROSE), file: "inbox.md", rule: null },
  ]);
  expect(spy.connections()).toBe(0);
  expect(list()).toContain("a.html");
  expect(list()).not.toContain("inbox.md");
});

test("a batch goes on past what fails, and keeps the link of what cannot be read", async () => {
  const site = await startSite();
  onTestFinished(site.close);
  const page = article("Crème brûlée").replace('<meta charset="utf-8">', "");
  const pages = {
    "plain.html": page,
    "marked.html": `\ufeff${page}`,
    "wide.html": Buffer.from(`\ufeff${page}`, "utf16le"),
    "legacy.html": Buffer.from(
      page.replace("<title>", '<meta charset="windows-1252"><title>'),
      "latin1",
    ),
    "empty.html": html("Nothing here"),
    "paper.pdf": "%PDF-1.4\n",
    "huge.html": "",
    "deep.html": html("Deep", `${"<div>".repeat(5000)}${PROSE}`),
  };
  const lines = Object.keys(pages).map((file) =>
    JSON.stringify({ file, url: `https://a.org/${file}` }),
  );
  const bad = ["{oops", '{"file": "missing.html"}', JSON.stringify({ url: site.url("/gone") })];
  const { notes, path, read, write } = notesFolder(pages);
  fs.truncateSync(path("huge.html"), MAX_PAGE_BYTES + 1);
  write("batch.jsonl", Buffer.from(`\ufeff${[...bad, "", ...lines].join("\r\n")}`, "utf16le"));

  const args = ["clip", "--batch", "batch.jsonl", "--json", "--notes", "out", "--format", "org"];
  const run = await runBaleen(notes.folder, args, { NODE_OPTIONS: "--max-old-space-size=96" });
  const whole = { title: "Crème brûlée", body: expect.stringContaining("*lunges*") };
  const has = (text: string) => expect.stringContaining(text);
  expect(jsonLines(run.stdout)).toMatchObject([
    { input: "{oops", error: has("line 1: not JSON") },
    { input: "missing.html", error: has("no such file") },
    { error: has("404") },
    ...[whole, whole, whole, whole],
    { title: "Nothing here", body: "", warning: has("Only the link") },
    { title: "paper.pdf", body: "", warning: has("PDF is damaged") },
    { title: "huge.html", body: "", warning: has("64 MB") },
    { title: "Deep" },
  ]);
  expect(run).toMatchObject({ status: 1, stderr: has("11/11 done") });
  expect(read("out/inbox.org").match(/^\* \[\[https/gm)).toHaveLength(8);
});

test("--again files a repeat, a refusal is an error, and without --notes it only prints", async () => {
  const { notes, read, write } = notesFolder({
    "a.html": html("A [b]"),
    "n/x.md": "https://a.org/\n",
  });
  const args = [
    "clip",
    "a.html",
    "--url",
    "https://a.org/",
    "--kind",
    "link",
    "--file",
    "x.md",
    "--heading",
    "H",
  ];
  const entry = "### [A \\[b\\]](https://a.org/)\n<!-- baleen:ID -->\nNOW\n";
  expect(steady((await runBaleen(notes.folder, args)).stdout)).toBe(entry);
  const again = await runBaleen(notes.folder, [...args, "--notes", "n", "--again"]);
  expect(again.stdout).toBe("Filed in x.md › H: A [b]\n");
  expect(steady(read("n/x.md"))).toBe(`https://a.org/\n\n## H\n\n${entry}`);
  write("n/x.md", "\0\0");
  const refused = await runBaleen(notes.folder, [...args, "--notes", "n"]);
  expect(refused).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("x.md is a binary file"),
  });
});

test.each(FAMILIES)(
  "in %s a byte that is invalid in a page's encoding is noticed",
  async (family) => {
    const page = (charset: string, text: string) =>
      Buffer.from(
        `${charset && `<meta charset=${charset}>`}<title>T</title>\n<p>${text}`,
        "latin1",
      );
    const pages = {
      "utf8.html": page("utf-8", "caf\xe9 noir"),
      "undeclared.html": page("", "caf\xc3\xa9 cr\xc3\xa8me \xff"),
      "japanese.html": page("shift_jis", "\x8a\x43 \x81 a"),
      "utf16.html": Buffer.from("\ufeff<title>T</title>\n<p>a \ud800 b", "utf16le"),
      "korean.html": page("euc-kr", "\x81\x41"),
      "latin.html": page("iso-8859-1", "caf\xe9"),
      "meant.html": page("utf-8", "a \xef\xbf\xbd b"),
    };
    const { notes } = notesFolder(pages);
    const args = ["clip", "--browser", family, "--kind", "page", "--json", ...Object.keys(pages)];
    const lines = jsonLines((await runBaleen(notes.folder, args)).stdout);
    expect(
      lines.map(({ notices }) => notices?.[0].match(/valid (\S+), the first on line 2/)[1]),
    ).toEqual([
      ...["UTF-8", "UTF-8", "Shift_JIS", "UTF-16LE"],
      ...[undefined, undefined, undefined],
    ]);
    expect(lines[1].body).toBe("café crème \ufffd");
  },
);

test("a saved page past a limit keeps its title and its link", async () => {
  const { notes } = notesFolder({ "a.html": html("Big", "<p>a <b>b</b>".repeat(130_000)) });
  const run = await runBaleen(notes.folder, ["clip", "--json", "a.html"]);
  expect(jsonLines(run.stdout)).toMatchObject([
    { title: "Big", body: "", warning: expect.stringContaining("500,000 elements") },
  ]);
});

test("--images saves the diagrams of a saved page, and leaves its other images linked", async () => {
  const { notes, outside, read } = notesFolder({});
  const pictures = `<figure><svg width="300" height="100"><text y="50">Haul</text></svg></figure>
    <p><img src="https://sea.example/far.png" alt="Far" width="300" height="200"></p>`;
  const saved = resolve(outside, "page.html");
  fs.writeFileSync(
    saved,
    html("Nets", `<article><p>${PROSE}</p>${pictures}<p>${PROSE}</p></article>`),
  );
  const args = ["clip", saved, "--images", "--notes", notes.folder, "--json"];
  const { stdout, stderr } = await runBaleen(outside, args);
  expect(jsonLines(stdout)[0], stderr).not.toHaveProperty("notices");
  const [diagram = ""] = /attachments\/\w+\.svg/.exec(read("inbox.md")) ?? [];
  expect(read(diagram)).toContain(">Haul</text>");
  expect(read("inbox.md")).toContain("![Far](https://sea.example/far.png)");
});

test("an article fills in its link's entry once, and --again files it apart", async () => {
  const { outside, read } = notesFolder({ "../a.html": html("Short", "<p>Krill are small.</p>") });
  const args = "clip a.html --url https://a.org/krill --notes notes --json".split(" ");
  const clip = async (...more: string[]) =>
    jsonLines((await runBaleen(outside, [...args, ...more])).stdout)[0];
  await clip("--kind", "link");
  expect(await clip()).toMatchObject({ entry: "\nKrill are small.\n" });
  const filled = read("inbox.md");
  expect(filled.match(/baleen:|Krill are/g)).toEqual(["baleen:", "Krill are"]);
  expect(await clip()).toMatchObject({ duplicate: true });
  expect(read("inbox.md")).toBe(filled);
  await clip("--again");
  expect(read("inbox.md").match(/baleen:/g)).toHaveLength(2);
});
