import type { VNode } from "preact";
import { type StringName, t } from "../../ui/strings";

/** A sentence with a count in it, in its singular or its plural. */
export const counted = (count: number, one: StringName, many: StringName): string =>
  t(count === 1 ? one : many, count.toLocaleString());

export function Figures({ figures }: { figures: [StringName, number][] }): VNode {
  return (
    <dl class="figures">
      {figures.map(([name, count]) => (
        <div key={name}>
          <dt>{t(name)}</dt>
          <dd>{count.toLocaleString()}</dd>
        </div>
      ))}
    </dl>
  );
}
