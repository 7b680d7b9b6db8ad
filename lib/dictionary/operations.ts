export const DICT_OPERATIONS = {};

export type DictResults = object;
