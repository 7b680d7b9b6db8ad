import * as v from "valibot";
import { OpenEntrySchema, POPUP_PATIENCE_MS } from "../../../core/protocol/emacs";
import { RuleSchema } from "../../../core/routing/rule-schema";
import { fromPage } from "../../../platform/worker/handler";
import { askSituation } from "./ask-situation";
import { openNote } from "./open-note";

export const emacsMessages = {
  openInEditor: fromPage(OpenEntrySchema, openNote),
  situation: fromPage(v.object({ rules: v.array(RuleSchema) }), ({ rules }) =>
    askSituation(rules, POPUP_PATIENCE_MS),
  ),
};
