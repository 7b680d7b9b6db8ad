import fc from "fast-check";
import { expect, test } from "vitest";
import { wordsOf } from "../../../../lib/core/notes/text/tree";
import { PDF_LIMITS, PdfRefusal } from "../../../../lib/core/pages/pdf-refusal";
import { convertPdf } from "../../../../lib/extract/pdf/convert-pdf";
import { column, line, makePdf } from "./make-pdf";
import { tags, TAGS } from "./samples";

const PAGE = [column(72, 200, TAGS)];
const PICTURE = ["0.5 g 72 72 400 600 re f"];
const KEY = `<${"5a".repeat(32)}>`;
const LOCKED = {
  objects: [`<</Filter/Standard/V 1/R 2/P -4/O${KEY}/U${KEY}>>`],
  trailer: `/Encrypt 3 0 R/ID[${KEY}${KEY}]`,
};
const stamped = (at: number) => [
  ...PICTURE,
  line(72, 770, `Downloaded from the library, page ${at}`, 8),
];

test.each([
  ["notPdf", () => Buffer.from("<!doctype html><title>Log in</title>")],
  ["notPdf", () => Buffer.alloc(0)],
  ["damaged", () => makePdf([PAGE]).subarray(0, 200)],
  ["password", () => makePdf([PAGE], LOCKED)],
  ["scan", () => makePdf([PICTURE, PICTURE])],
  ["scan", () => makePdf([1, 2, 3].map(stamped))],
  ["bytes", () => Buffer.alloc(PDF_LIMITS.bytes + 1)],
  ["pages", () => makePdf(Array(PDF_LIMITS.pages + 1).fill([]))],
])("a file is refused as %s", async (reason, bytes) => {
  await expect(convertPdf(bytes())).rejects.toMatchObject({ name: "Refusal", reason });
});

test("a page with no text is named, and the rest is kept", async () => {
  const { tree, notices, pages } = await convertPdf(makePdf([PAGE, PICTURE]));
  expect([wordsOf(tree), pages]).toEqual([tags, 2]);
  expect(notices).toEqual(["Page 2 has no text: it is blank or a picture."]);
});

test("bytes before the header do no harm, and the caller keeps its own", async () => {
  const bytes = Buffer.concat([Buffer.from("\ufeff\r\n"), makePdf([PAGE])]);
  const copy = Buffer.from(bytes);
  expect(wordsOf((await convertPdf(bytes)).tree)).toBe(tags);
  expect(bytes).toEqual(copy);
});

test("progress is told page by page, and cancelling stops it", async () => {
  const controller = new AbortController();
  const told: string[] = [];
  function onProgress(read: number, pages: number) {
    if (told.push(`${read}/${pages}`) === 2) controller.abort(new Error("Cancelled"));
  }
  const converting = convertPdf(makePdf(Array(5).fill(PAGE)), {
    signal: controller.signal,
    onProgress,
  });
  await expect(converting).rejects.toThrow("Cancelled");
  expect(told).toEqual(["1/5", "2/5"]);
});

test("only the first pages are read when that is asked", async () => {
  const { tree, pages } = await convertPdf(makePdf([PAGE, PAGE]), { firstPages: 1 });
  expect([wordsOf(tree), pages]).toEqual([tags, 2]);
});

test("type too small to see is still text", async () => {
  const { tree } = await convertPdf(makePdf([[line(72, 100, "Krill", 0.01)]]));
  expect(wordsOf(tree)).toBe("Krill");
});

test("a file with any byte changed is converted or refused", async () => {
  const whole = makePdf([[line(72, 100, "{B Tags}", 18), ...PAGE], PAGE]);
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
      const result = await convertPdf(whole.with(at, byte)).catch((error: unknown) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(PdfRefusal);
      else expect(result).toHaveProperty("tree.type", "root");
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("no word is lost or doubled, however a page is laid out", async () => {
  const piece = fc.record({
    x: fc.constantFrom(72, 84, 150, 240, 320),
    y: fc.integer({ min: 15, max: 40 }).map((row) => 12 * row),
    size: fc.constantFrom(8, 10, 10, 10, 14),
    shape: fc.constantFrom(
      "#",
      "{B #}",
      "{C #}",
      "• #",
      "1. #",
      "{^ 1}#",
      "#{^ 1}",
      "Table 1: #",
      "2.1 {B #.} so",
      "# and so on for a while",
    ),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(piece, { minLength: 1, maxLength: 40, size: "max" }),
      async (pieces) => {
        const words = pieces.map((_, at) => `Word${at + 10}x`);
        const page = pieces.map(({ x, y, size, shape }, at) =>
          line(x, y, shape.replace("#", words[at]!), size),
        );
        const { title, tree } = await convertPdf(makePdf([page]));
        expect((title + wordsOf(tree)).match(/Word\d+x/g)?.sort()).toEqual(words);
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});
