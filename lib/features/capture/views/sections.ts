import type { Section } from "../../../ui/section";

export const captureSections: Section[] = [
  {
    id: "folder",
    name: "sectionFolder",
    load: async () => (await import("./folder/folder-card")).FolderSection,
  },
];
