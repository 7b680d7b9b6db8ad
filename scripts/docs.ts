import { readFileSync, writeFileSync } from "node:fs";
import { withKeyTable } from "./key-table";

writeFileSync("docs/keys.md", await withKeyTable(readFileSync("docs/keys.md", "utf8")));
