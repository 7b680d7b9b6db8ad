/** YYYY-MM-DD in local time. */
export function localDay(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export const backupName = (date: Date): string => `baleen-backup-${localDay(date)}.jsonl.gz`;

export const isBackupName = (name: string): boolean =>
  /^baleen-backup-\d{4}-\d\d-\d\d\.jsonl\.gz$/.test(name);
