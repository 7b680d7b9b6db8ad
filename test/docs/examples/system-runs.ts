import { clipSession, searchSession, settingSession } from "./command-line";
import { orgProtocol } from "./emacs";
import type { Run } from "./examples";
import { gitRecipe } from "./git-recipe";
import { setUpCommands } from "./set-up";

/** What runs the examples that need a POSIX shell, git or Emacs. */
export const SYSTEM_RUNS: Record<string, Run> = {
  "README.md#baleen sh sh": setUpCommands,
  "docs/command-line.md#clip console": clipSession,
  "docs/command-line.md#set-and-unset console": settingSession,
  "docs/emacs.md#from-an-org-protocol-extension json elisp": orgProtocol,
  "docs/search.md#from-a-terminal org console": searchSession,
  "docs/two-machines.md#with-git sh sh": gitRecipe,
};
