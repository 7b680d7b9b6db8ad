export function initLibrary(): void {}
