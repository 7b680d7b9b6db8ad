import type { Panel } from "../ui/popup";

export const restylePanel: Panel = { name: "name", load: () => () => null };
