export const dictionaryMessages = {};
