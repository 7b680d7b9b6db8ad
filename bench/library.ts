import type { Row } from "./row";

export async function measure(): Promise<Row[]> {
  return [];
}
