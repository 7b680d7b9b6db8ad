// Folders as Obsidian, Logseq and Denote leave them after some use.

const json = (value: unknown) => JSON.stringify(value, null, 2);
const clipping = (name: string) =>
  `---\ntitle: "${name}"\nsource: "https://example.org/${name}"\nauthor:\n  - "[[A Writer]]"\n` +
  `tags:\n  - "clippings"\n---\nSee [more](https://example.org/inside).\n`;

export const VAULT: Record<string, string> = {
  ".obsidian/app.json": json({ attachmentFolderPath: "Files", userIgnoreFilters: ["Archive/"] }),
  ".obsidian/daily-notes.json": json({
    folder: "Journal",
    format: "YYYY/YYYY-MM-DD",
    template: "Templates/Day",
  }),
  ".obsidian/templates.json": json({ folder: "Templates" }),
  ".obsidian/types.json": json({ types: { author: "multitext", created: "date", tags: "tags" } }),
  "Templates/Day.md": "---\ntags: [day]\n---\n# {{date:YYYY-MM-DD}}\n\n## Log\n",
  "Templates/Recipe.md": "## Ingredients\n",
  "Archive/Recipes of old.md": "",
  "Inbox.md": "- Buy a tide table\n",
  "Projects/Reading.md": "## Sea\n\n## Sky\n",
  "Projects/Recipes for disaster.md": "",
  "Sources/Web/Kelp.md": clipping("kelp"),
  "Sources/Web/Shore.md": clipping("shore"),
};

export const GRAPH: Record<string, string> = {
  "logseq/config.edn":
    '{:meta/version 1\n :preferred-workflow :now\n :hidden []\n ;; :pages-directory "x"\n}',
  "pages/contents.md": "-",
  "pages/Sea.md": "tags:: shore\n\n- ## Reading\n\t- LATER read the tide table\n- ## Other",
  "journals/2026_01_02.md": "- Walked to the [[Sea]]",
};

export const DENOTE: Record<string, string> = {
  "20260102T091500--rock-pools__sea.org":
    "#+title:      Rock pools\n#+identifier: 20260102T091500\n",
};

export function fillFolder(
  write: (file: string, text: string) => void,
  files: Record<string, string>,
) {
  for (const [file, text] of Object.entries(files)) write(file, text);
}
