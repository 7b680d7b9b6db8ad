import type { RuleTypeDefinition } from "./rule-type";

export const paper: RuleTypeDefinition = {
  judge: (_rule, _address, _situation, isPaper) => (isPaper ? "applies" : "noPaper"),
};
