import * as v from "valibot";
import browser from "webextension-polyfill";
import { ask } from "../../../../platform/hosts/ask";
import { fromPage } from "../../../../platform/worker/handler";
import { adoptFolder } from "../adopt-folder";
import { currentApp } from "../app/current-app";
import { decide, resume, takePicked } from "./choose";
import { folderState, mendFolder } from "./mend";
import { otherOwnTabs, revisit } from "./revisit";

const OwnAddress = v.pipe(v.string(), v.startsWith(browser.runtime.getURL("")));

export const folderMessages = {
  takeFolder: fromPage(v.object({ isLasting: v.boolean() }), ({ isLasting }) =>
    takePicked(isLasting),
  ),
  revisit: fromPage(
    v.object({ url: OwnAddress, hasPicked: v.boolean() }),
    async ({ url, hasPicked }, { tab }) => {
      if (tab) await revisit(tab, url, hasPicked);
    },
  ),
  otherTabs: fromPage(v.object({}), (_, { tab }) => otherOwnTabs(tab?.id)),
  decideFolder: fromPage(v.object({ folder: v.picklist(["chosen", "companion"]) }), ({ folder }) =>
    decide(folder),
  ),
  resumeFiling: fromPage(v.object({}), resume),
  folderState: fromPage(v.object({}), folderState),
  mendFolder: fromPage(v.object({}), () => mendFolder()),
  describeFolder: fromPage(v.object({}), async () => {
    await adoptFolder();
    return { app: await currentApp(), survey: await ask("surveyFolder", {}) };
  }),
};
