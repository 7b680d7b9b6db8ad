import { mount } from "../../lib/ui/mount";
import { dictionarySections } from "../../lib/dictionary/sections";
import { restyleSections } from "../../lib/restyle/sections";
import { suggestSections } from "../../lib/suggest/sections";
import { transferSections } from "../../lib/transfer/sections";
import { Options, type Section } from "../../lib/ui/options";
import { t } from "../../lib/ui/strings";

const sections: [Section, ...Section[]] = [
  {
    id: "rules",
    name: "sectionRules",
    load: async () => (await import("../../lib/rules-editor/rules-section")).RulesSection,
  },
  ...suggestSections,
  {
    id: "captures",
    name: "sectionCaptures",
    load: async () => (await import("../../lib/capture/views/captures-section")).CapturesSection,
  },
  {
    id: "folder",
    name: "sectionFolder",
    load: async () => (await import("../../lib/delivery/connect-card")).FolderSection,
  },
  ...dictionarySections,
  ...restyleSections,
  {
    id: "keys",
    name: "sectionKeys",
    load: async () => (await import("../../lib/keys/options/keys-section")).KeysSection,
  },
  ...transferSections,
];

mount(<Options sections={sections} />, t("name"));
