import { useState } from "preact/hooks";
import { catalogue } from "../i18n/index.ts";
import { CodedInput } from "../inputs/CodedInput.tsx";
import { NUMBER } from "../inputs/codecs.ts";
import { Icon } from "../style/index.ts";

const t = catalogue("results");

interface Props {
  /** What is counted. Default: pages. */
  label?: string;
  /** From 0. */
  at: number;
  count: number;
  onMove: (to: number) => void;
}

/** Steps or jumps through `count` pages. With only one, it shows nothing. */
export function Pager({ label = t("page"), at, count, onMove }: Props) {
  const [typed, setTyped] = useState<{ value: unknown }>();
  if (count <= 1) return null;

  function jump(value: unknown) {
    const isPage = Number.isInteger(value) && Number(value) >= 1 && Number(value) <= count;
    setTyped(isPage ? undefined : { value });
    if (isPage) onMove(Number(value) - 1);
  }

  // The ends wrap round: a button that disabled itself would drop the focus.
  const step = (by: number) => (
    <button
      type="button"
      class="button icon"
      aria-label={`${label}: ${t(by < 0 ? "previous" : "next")}`}
      onClick={() => jump(((at + by + count) % count) + 1)}
    >
      <Icon name={by < 0 ? "back" : "forward"} />
    </button>
  );
  return (
    <div class="row pager">
      {step(-1)}
      <span class="muted">{label}</span>
      <CodedInput
        class="input"
        inputMode="numeric"
        aria-label={label}
        aria-invalid={typed !== undefined}
        style={{ width: `${String(count).length * 1.3 + 3}ch` }}
        codec={NUMBER}
        value={typed ? typed.value : at + 1}
        onValue={jump}
      />
      <span class="muted">{t("of", count)}</span>
      {step(1)}
    </div>
  );
}

/** The current page of `count`, and the props for its `Pager`. */
export function usePager(count: number): Props {
  const [wanted, onMove] = useState(0);
  return { at: Math.max(0, Math.min(wanted, count - 1)), count, onMove };
}

/** The current page of a list. */
export function usePageOf<T>(items: readonly T[], size: number) {
  const pager = usePager(Math.ceil(items.length / size));
  return { pager, shown: items.slice(pager.at * size, (pager.at + 1) * size) };
}
