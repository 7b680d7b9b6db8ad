import { crc32, deflateSync } from "node:zlib";
import type { World } from "./world";

/** A picture that fades from one colour to another. */
function png(width: number, height: number, from: number[], to: number[]) {
  const chunk = (name: string, data: Buffer) => {
    const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
    whole.writeUInt32BE(data.length);
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
    return whole;
  };
  const head = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  head.writeUInt32BE(width);
  head.writeUInt32BE(height, 4);
  const rows = Array.from({ length: height }, (_, y) => {
    const colour = from.map((start, at) => start + ((to[at]! - start) * y) / height);
    return Buffer.from([0, ...Array(width).fill(colour).flat()]);
  });
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", head),
    chunk("IDAT", deflateSync(Buffer.concat(rows))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

const RECIPE = `---
aliases: [V60]
tags: [coffee, recipes]
rating: 5
created: 2024-03-02
related:
  - "[[Grind size]]"
---
# Pour-over recipe

My weekday brew. ==Rinse the paper first==, or the cup tastes of cardboard. %%Ask Sam for the kettle.%%
The right [[Grind size#Filter|grind]] matters more than the [[Kettles I want|kettle]].

![[dripper.png|320]]

> [!tip] Bloom for 45 seconds
> Fresh beans need longer. See [[#Steps]].

> [!warning]- If it stalls
> Grind coarser.

## Steps

- [x] Weigh 15 g of beans, at $18 or $22 a bag
- [ ] Pour to 250 g #morning

| Pour | Water |
| ---- | ----- |
| Bloom | 45 g |
| Main | 205 g |

![[Grind size#Espresso]]

![The scale](../../Attachments/kitchen%20scale.png) ![[lost.png]]

A page once told me <b onclick="alert(1)">this</b>.
`;

const filler = (count: number, words: string) =>
  Array.from({ length: count }, (_, n) => `Part ${n + 1}. ${`${words} `.repeat(4)}`).join("\n\n");

const clipping = (url: string, day: string, tags: string, text: string) =>
  `---\nsource: ${url}\nauthor: Staff writer\ncreated: ${day}\ntags: [${tags}]\n---\n\n${text}\n`;

const NOTES = {
  ".obsidian/templates.json": `{"folder": "Templates"}`,
  "Templates/Recipe.md": "---\ntags: [recipes]\n---\n# {{title}}\n",
  "Areas/Coffee/Pour-over recipe.md": RECIPE,
  "Areas/Coffee/Grind size.md":
    "---\ntags: [coffee]\n---\nHow fine to grind coffee beans for each brew. Back to the [[V60]].\n\n" +
    `## Espresso\n\nAs fine as table salt.\n\n## History\n\n${filler(12, "Burr mills came to kitchens late.")}\n\n` +
    `## Filter\n\nLike coarse sand.\n\n${filler(12, "A sieve shows how even the grounds are.")}\n`,
  "Areas/Coffee/Water for coffee.md": clipping(
    "https://www.brewers.example/water",
    "2024-05-11",
    "coffee",
    "![[cup.png]]\n\nCoffee is mostly water, so its minerals decide which flavours leave the " +
      "ground beans. Soft water gives a flat brew, and hard water a bitter one.",
  ),
  "Areas/Garden/Tomatoes.md":
    "---\ntags: [garden]\n---\nSow tomato seeds in March, and pinch out the side shoots.\n",
  "Clippings/The night train to Narvik.md": clipping(
    "https://rails.example/narvik",
    "2024-09-20",
    "travel, trains",
    `![[fjord.png]]\n\n${filler(260, "The sleeper climbs through birch forest towards the fjord.")}\n\nThe end of the line.`,
  ),
  "Clippings/A week in Lisbon.md": clipping(
    "https://cities.example/lisbon",
    "2023-06-02",
    "travel",
    `![Trams](https://cities.example/tram.jpg)\n\n${filler(30, "Yellow trams squeal up the hills.")}`,
  ),
  "Daily/2024-10-01.md": "- Tried the [[V60]] with new beans\n- [ ] Book the sleeper\n",
  "pages/Sourdough.md":
    "tags:: baking\nsource-book:: [[Bread notes]]\n\n- DONE Feed the starter\n  collapsed:: true\n" +
    "\t- It doubled in ^^four hours^^\n\t  id:: 65a1b2c3-0000-4000-8000-000000000001\n- TODO Bake\n",
  "Org/knots.org":
    "#+title: Knots\n#+filetags: :sailing:\n* TODO Bowline :rope:\nIt makes a /fixed/ loop; see [[*Hitch][below]].\n* Hitch\n- [X] Learn it\n",
  "Locked.md": Buffer.from([0, 1, 2, 0]),
  "Attachments/dripper.png": png(640, 300, [214, 170, 120], [92, 54, 32]),
  "Attachments/kitchen scale.png": png(200, 90, [200, 210, 215], [110, 125, 135]),
  "Attachments/cup.png": png(700, 240, [150, 200, 220], [60, 90, 120]),
  "Attachments/fjord.png": png(900, 380, [250, 190, 150], [30, 80, 100]),
};

/** A small Obsidian vault, with a Logseq page and an Org file in it. */
export function writeVault(world: World) {
  for (const [file, content] of Object.entries(NOTES)) world.write(file, content);
}
