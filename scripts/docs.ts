import { readFileSync, writeFileSync } from "node:fs";
import { referencePages } from "./reference/pages";

for (const [path, text] of await referencePages()) {
  if (text === readFileSync(path, "utf8")) continue;
  writeFileSync(path, text);
  console.log(`Wrote ${path}`);
}
