import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "../style/index.ts";
import { t } from "./words.ts";

interface ButtonProps {
  icon: IconName;
  label: string;
  /** It stays focusable, since it may be pressed until it is spent. */
  isSpent?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, isSpent, onClick }: ButtonProps) {
  return (
    <button
      type="button"
      class="button quiet icon"
      aria-label={label}
      title={label}
      aria-disabled={isSpent}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

interface Props {
  text: string;
  /** The ships found, while there is a search. */
  count: number | undefined;
  onText(text: string): void;
  onStep(by: number): void;
  children: ComponentChildren;
}

/** The search, and then the chart's other controls. */
export function Toolbar({ text, count, onText, onStep, children }: Props) {
  return (
    <div class="row schedule-tools">
      <input
        type="search"
        class="input"
        aria-label={t("find")}
        placeholder={t("find")}
        value={text}
        onInput={({ currentTarget }) => onText(currentTarget.value)}
        onKeyDown={({ key, shiftKey, isComposing }) =>
          key === "Enter" && !isComposing && onStep(shiftKey ? -1 : 1)
        }
      />
      <span class="muted small" aria-live="polite">
        {count !== undefined && t("found", count)}
      </span>
      {count !== undefined && count > 1 && (
        <IconButton icon="forward" label={t("findNext")} onClick={() => onStep(1)} />
      )}
      <div class="row">{children}</div>
    </div>
  );
}
