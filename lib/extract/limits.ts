/** Past these a page is refused, so that no capture can freeze its tab. */
export const LIMITS = {
  nodes: 500_000,
  characters: 3_000_000,
  depth: 400,
  tableCells: 200_000,
} as const;

const NAMES: Record<keyof typeof LIMITS, string> = {
  nodes: "elements and runs of text",
  characters: "characters of text",
  depth: "levels of nesting",
  tableCells: "table cells",
};

export function checkLimit(limit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[limit]) return;
  const most = `${LIMITS[limit].toLocaleString("en")} ${NAMES[limit]}`;
  throw new Error(`The page has more than ${most}. Select the part you want and capture that.`);
}
