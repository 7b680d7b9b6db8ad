import { mount } from "../../lib/ui/mount";
import { dictionarySections } from "../../lib/dictionary/sections";
import { restyleSections } from "../../lib/restyle/sections";
import { suggestSections } from "../../lib/suggest/sections";
import { transferSections } from "../../lib/transfer/sections";
import { type Group, Options, type Section } from "../../lib/ui/options";
import { t } from "../../lib/ui/strings";

const rules: Section = {
  id: "rules",
  name: "sectionRules",
  load: async () => (await import("../../lib/rules-editor/rules-section")).RulesSection,
};
const captures: Section = {
  id: "captures",
  name: "sectionCaptures",
  load: async () => (await import("../../lib/capture/views/captures-section")).CapturesSection,
};
const folder: Section = {
  id: "folder",
  name: "sectionFolder",
  load: async () => (await import("../../lib/delivery/connect-card")).FolderSection,
};
const keys: Section = {
  id: "keys",
  name: "sectionKeys",
  load: async () => (await import("../../lib/keys/options/keys-section")).KeysSection,
};

const groups: Group[] = [
  {
    name: "settingsNotes",
    sections: [rules, ...suggestSections, captures, folder, ...transferSections],
  },
  { name: "settingsWords", sections: dictionarySections },
  { name: "settingsSites", sections: [...restyleSections, keys] },
];

mount(<Options groups={groups} start={rules} />, t("settings"));
