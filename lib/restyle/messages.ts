export const restyleMessages = {};
