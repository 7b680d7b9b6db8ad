import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { provideTools } from "../scripts/tools";
import type { Row } from "./row";

type Suite = () => Promise<{ measure: (options: { pages?: string }) => Promise<Row[]> }>;

const SUITES: Record<string, Suite> = {
  capture: () => import("./capture"),
  folder: () => import("./folder"),
  templates: () => import("./templates"),
  vault: () => import("./vault"),
  insertion: () => import("./insertion"),
  emacs: () => import("./emacs"),
  conversion: () => import("./conversion"),
  pdf: () => import("./pdf"),
  dictionary: () => import("./dictionary"),
  inflections: () => import("./inflections"),
  stopped: () => import("./stopped-worker"),
  restyle: () => import("./restyle"),
  keys: () => import("./keys"),
  highlights: () => import("./highlights"),
  library: () => import("./library"),
  search: () => import("./search-command"),
  relevance: () => import("./relevance"),
  transfer: () => import("./transfer"),
};

const figure = (value: number): string => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

function line({ name, ours, peerName, peer, unit, target, isScore }: Row): string {
  const ratio = ours / peer;
  const [sign, isMet] = isScore ? ["≥", ratio >= (target ?? 0)] : ["≤", ratio <= (target ?? 0)];
  const verdict = target === undefined ? "" : `${sign} ${target}, ${isMet ? "met" : "missed"}`;
  const cells = [name, `${figure(ours)} ${unit}`, peerName, `${figure(peer)} ${unit}`];
  return `| ${[...cells, figure(ratio), verdict].join(" | ")} |`;
}

const { values, positionals } = parseArgs({
  options: { only: { type: "string" } },
  allowPositionals: true,
});
const names = values.only?.split(",") ?? Object.keys(SUITES);
const pages = positionals[0] && resolve(process.env.INIT_CWD ?? ".", positionals[0]);
await provideTools();

const rows: Row[] = [];
for (const name of names) {
  const suite = SUITES[name];
  if (!suite) throw new Error(`There is no suite "${name}": ${Object.keys(SUITES).join(", ")}.`);
  console.error(`Measuring ${name}…`);
  rows.push(...(await (await suite()).measure({ pages })));
}
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
console.log("| Measure | Baleen | Peer | Peer's figure | Ratio | Target |");
console.log("| --- | --- | --- | --- | --- | --- |");
console.log(rows.map(line).join("\n"));
