import { defineBackground } from "wxt/utils/define-background";
import { initFirstRun } from "../lib/capture/first-run";
import { initToolbar } from "../lib/capture/toolbar";
import { captureMenu } from "../lib/capture/ways-in/menu";
import { initShortcut } from "../lib/capture/ways-in/shortcut";
import { initOutbox } from "../lib/delivery/outbox";
import { dictionaryMenu, initDictionary } from "../lib/dictionary/worker";
import { initKeys, keysMenu } from "../lib/keys/worker";
import { restyleMenu, initRestyle } from "../lib/restyle/worker";
import { listen } from "../lib/messages/listen";
import { MESSAGES } from "../lib/messages/map";
import { initLibrary } from "../lib/library/worker";
import { initTransfer } from "../lib/transfer/worker";
import { initContextMenu } from "../lib/ui/context-menu";

export default defineBackground(() => {
  listen(MESSAGES);
  initContextMenu([...captureMenu, ...keysMenu, ...dictionaryMenu, ...restyleMenu]);
  initShortcut();
  initToolbar();
  initOutbox();
  initDictionary();
  initRestyle();
  initKeys();
  initLibrary();
  initTransfer();
  initFirstRun();
});
