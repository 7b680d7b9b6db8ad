export interface Part {
  fileName: string;
  code: string;
  imports: string[];
  /** The source files that it was made from. */
  modules: Record<string, { renderedLength: number }>;
  isEntry: boolean;
  isDynamicEntry: boolean;
}

const HEAVY = 30_000;

/** Whether a part holds a large library, which most jobs can do without. */
function isHeavy({ code, modules }: Part): boolean {
  const ofLibraries = Object.entries(modules)
    .filter(([path]) => path.includes("node_modules"))
    .reduce((sum, [, { renderedLength }]) => sum + renderedLength, 0);
  return Math.min(code.length, ofLibraries) >= HEAVY;
}

/** A part, and all that must run before it. */
export function neededBy(part: Part, parts: Part[]): Part[] {
  const needed = new Set([part]);
  for (const { imports } of needed) {
    for (const other of parts) if (imports.includes(other.fileName)) needed.add(other);
  }
  return [...needed];
}

/**
 * Jobs that need no heavy part share the first pack, and each heavy part has another for the jobs
 * whose heaviest need it is. A part goes into the first pack that needs it.
 */
export function packsOf(entry: Part, parts: Part[]): Part[][] {
  const always = neededBy(entry, parts);
  // A library weighs as much as all that it needs.
  const weight = (part: Part): number =>
    neededBy(part, parts).reduce((sum, { code }) => sum + code.length, 0);
  const heavy = parts
    .filter((part) => isHeavy(part) && !always.includes(part))
    .sort((a, b) => weight(a) - weight(b));
  const jobs = parts
    .filter(({ isEntry, isDynamicEntry }) => isEntry || isDynamicEntry)
    .map((job) => neededBy(job, parts))
    .map((needs) => ({ needs, pack: heavy.findLastIndex((part) => needs.includes(part)) }));
  const packOf = (part: Part): number =>
    heavy.includes(part)
      ? heavy.indexOf(part)
      : Math.min(...jobs.filter(({ needs }) => needs.includes(part)).map(({ pack }) => pack));
  return [-1, ...heavy.keys()].map((at) => parts.filter((part) => packOf(part) === at));
}
