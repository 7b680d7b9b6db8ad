import { resolve } from "node:path";
import { expect, test } from "vitest";
import { readBatch, toInput } from "../../../companion/clip/inputs";

const A = '{"file": "a.html", "url": "https://a.org/"}';
const B = '{"url": "b.org/x"}';

test.each([
  `${A}\n${B}\n`,
  `\ufeff\r\n${A}\r\n\r\n${B}`,
  `// saved on Monday\n${A},\n${B.replace("}", ",}")}`,
  `\`\`\`jsonl\n${A}\n${B}\n\`\`\`\n`,
  `[\n  ${A.replace(", ", ",\n")},\n  ${B}\n]`,
  `${A.replace("file", "File")}\n${B.replace("url", "URL")}`,
])("reads batch %#", (text) => {
  expect(readBatch(Buffer.from(text), "batch")).toEqual([
    { name: "a.html", path: resolve("a.html"), url: "https://a.org/" },
    { name: "b.org/x", address: "https://b.org/x" },
  ]);
});

test("a bad line is an input that fails, by its number", () => {
  expect(readBatch(Buffer.from(`\n{"file": 3}\n{}\n${B}`), "batch")).toMatchObject([
    { error: 'batch, line 2: "file" and "url" must be text.' },
    { error: 'batch, line 3: it needs a "file" or a "url".' },
    { address: "https://b.org/x" },
  ]);
});

test("only what says that it is an address becomes a request", () => {
  expect(toInput("example.org")).toMatchObject({ path: resolve("example.org") });
  expect(toInput("javascript:1")).toMatchObject({
    error: expect.stringContaining("does not open"),
  });
});
