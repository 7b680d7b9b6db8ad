export function initTransfer(): void {}
