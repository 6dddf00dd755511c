import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { catalogue } from "../i18n/index.ts";
import { Icon } from "../style/index.ts";
import { linkedId, linkTrouble } from "../workspace/link.ts";
import { pending, scenarios, storageFault, unreadable } from "../workspace/shelf.ts";
import { forked, open } from "../workspace/state.ts";
import { downloadScenario } from "./download.ts";
import { failure } from "./failure.ts";
import { describeTrouble } from "./share/trouble.ts";

const t = catalogue("notices");

interface NoticeProps {
  tone?: "warning" | "danger";
  text: string;
  onDismiss?: () => void;
  children?: ComponentChildren;
}

function Notice({ tone, text, onDismiss, children }: NoticeProps) {
  return (
    <div class={`work-notice notice ${tone ?? ""}`} role={tone ? "alert" : "status"}>
      <p>{text}</p>
      <div class="row">
        {children}
        {onDismiss && (
          <button
            type="button"
            class="button quiet icon"
            aria-label={t("dismiss")}
            onClick={onDismiss}
          >
            <Icon name="close" />
          </button>
        )}
      </div>
    </div>
  );
}

function downloadPending(): void {
  for (const { scenario } of pending.value) downloadScenario(scenario);
}

const clear = (flag: { value: unknown }) => () => {
  flag.value = undefined;
};

export function FailureNotice() {
  return failure.value ? (
    <Notice tone="danger" text={t("failed", failure.value)} onDismiss={clear(failure)} />
  ) : null;
}

/** What the visitor must know about their work: storage faults, links, failed downloads. */
export function Notices({ onList }: { onList: () => void }) {
  const mentionUnreadable = useSignal<true | undefined>(true);
  const list = (
    <button type="button" class="button" onClick={onList}>
      {t("list")}
    </button>
  );
  const { id, own } = open.value;
  return (
    <div class="work-notices">
      {pending.value.length > 0 && storageFault.value && (
        <Notice tone="danger" text={t(storageFault.value)}>
          <button type="button" class="button" onClick={downloadPending}>
            {t("download")}
          </button>
          {storageFault.value === "full" && list}
        </Notice>
      )}
      {linkTrouble.value && (
        <Notice
          tone="danger"
          text={describeTrouble(linkTrouble.value)}
          onDismiss={clear(linkTrouble)}
        />
      )}
      <FailureNotice />
      {forked.value && (
        <Notice tone="warning" text={t("forked")} onDismiss={clear(forked)}>
          {list}
        </Notice>
      )}
      {unreadable.value.length > 0 && mentionUnreadable.value && (
        <Notice
          tone="warning"
          text={t("unreadable", unreadable.value.length)}
          onDismiss={clear(mentionUnreadable)}
        >
          {list}
        </Notice>
      )}
      {linkedId.value === id && !own && scenarios.value.length > 0 && (
        <Notice text={t("linked")} onDismiss={clear(linkedId)}>
          {list}
        </Notice>
      )}
    </div>
  );
}
