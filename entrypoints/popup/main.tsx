import { mount } from "../../lib/ui/mount";
import { CapturePanel } from "../../lib/capture/popup/capture-panel";
import { dictionaryPanel } from "../../lib/dictionary/panel";
import { restylePanel } from "../../lib/restyle/panel";
import { Popup } from "../../lib/ui/popup";
import { popupTab } from "../../lib/ui/popup-tab";
import { t } from "../../lib/ui/strings";

void popupTab().then((tab) =>
  mount(
    <Popup tab={tab} first={CapturePanel} others={[dictionaryPanel, restylePanel]} />,
    t("name"),
  ),
);
