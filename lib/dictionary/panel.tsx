import type { Panel } from "../ui/popup";

export const dictionaryPanel: Panel = { name: "name", load: () => () => null };
