import { mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { name } from "../../package.json";
import { ROOT } from "../sources.js";

function leadsHere(path: string): boolean {
  try {
    return realpathSync(path) === realpathSync(ROOT);
  } catch {
    return false;
  }
}

/**
 * Mends `npm install -g GIT-URL`. npm prepares its temporary clone with a second `npm install`,
 * which inherits `-g` and so puts a link to the clone where the package belongs. The first would
 * unpack through that link and then delete the clone. It gets its empty folder back.
 */
export function unlinkClone(): void {
  const { _PACOTE_NO_PREPARE_: inClone, npm_config_global_prefix: prefix } = process.env;
  if (!inClone || !prefix) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (!leadsHere(place)) return;
  unlinkSync(place);
  mkdirSync(place);
}
