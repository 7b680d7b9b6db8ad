export { initDailyBackup as initTransfer } from "./backup/daily";
