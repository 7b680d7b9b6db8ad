import type { VNode } from "preact";
import { type StringName, t } from "../../../platform/strings";
import { type Command, type CommandName, COMMANDS } from "./commands";
import type { Library } from "./use-library";

interface CommandButtonProps {
  library: Library;
  name: CommandName;
  quiet?: boolean;
  /** In place of the command's own. */
  label?: StringName;
}

export function CommandButton({ library, name, quiet, label }: CommandButtonProps): VNode {
  const command: Command = COMMANDS[name];
  return (
    <button
      type="button"
      class={quiet ? "quiet" : undefined}
      title={label ? `${t(command.label)} (${command.keys})` : command.keys}
      aria-keyshortcuts={command.keys?.replace("Ctrl", "Control")}
      onClick={() => library.command(command)}
    >
      {t(label ?? command.label)}
    </button>
  );
}
