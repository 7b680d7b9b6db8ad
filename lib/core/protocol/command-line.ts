import type { Format } from "../notes/format";
import type { Rule } from "../routing/rule";
import type { CaptureRequest } from "./capture-request";
import type { OperationArgs } from "./operations";

/** A line of `baleen clip --json`, without its input. */
export interface Clipped {
  title: string;
  url: string;
  rule: Rule | null;
  file: string;
  heading: string | null;
  body: string;
  entry: string;
  duplicate?: true;
  /** It is only in a buffer of Emacs so far. */
  unsaved?: true;
  handedOver?: true;
  warning?: string;
  notices?: string[];
}

/** The messages that the `baleen` command sends to the worker. */
export type CommandLineMessages = {
  saveRules: { args: { rules: Rule[] }; result: unknown };
  saveImagesSetting: { args: { on: boolean }; result: unknown };
  savePdfsSetting: { args: { on: boolean }; result: unknown };
  saveInbox: { args: { file: string }; result: unknown };
  clip: {
    args: { request: CaptureRequest; deliver: boolean; format?: Format };
    /** `unsafe` files the entry again, should Emacs lose the buffer that has it. */
    result: Clipped & { unsafe?: OperationArgs<"insert"> };
  };
};
