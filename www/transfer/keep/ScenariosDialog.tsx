import { regionalTag } from "../../i18n/locale.ts";
import { catalogue } from "../../i18n/transfer.ts";
import { Dialog, Icon } from "../../style/index.ts";
import type { Saved, Unreadable } from "../../workspace/record.ts";
import { pending, scenarios, unreadable } from "../../workspace/shelf.ts";
import { create, draft, edit, open, remove, replace, switchTo } from "../../workspace/state.ts";
import { download, downloadScenario } from "../download.ts";
import { t as common, sizeOf, titleOf } from "../words.ts";
import { Backup } from "./Backup.tsx";
import { DeleteButton } from "./DeleteButton.tsx";

const t = catalogue("keep");

function rename(name: string): void {
  const { name: _, ...unnamed } = draft.value;
  edit(name ? { name, ...unnamed } : unnamed);
}

function DownloadButton({ title, onClick }: { title: string; onClick: () => void }) {
  const label = `${t("download")} ${title}`;
  return (
    <button
      type="button"
      class="button quiet icon"
      aria-label={label}
      title={t("download")}
      onClick={onClick}
    >
      <Icon name="export" />
    </button>
  );
}

function SavedItem({ saved, onOpen }: { saved: Saved; onOpen: () => void }) {
  const { id, scenario, savedAt } = saved;
  const title = titleOf(scenario);
  const isOpen = id === open.value.id;
  const when = new Date(savedAt).toLocaleString(regionalTag.value, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return (
    <li>
      <button type="button" class="menu-item" aria-current={isOpen} onClick={onOpen}>
        <strong>{title}</strong> {isOpen && <span class="badge">{t("open")}</span>}{" "}
        {pending.value.includes(saved) && <span class="badge danger">{common("unsaved")}</span>}
        <small>
          {sizeOf(scenario)} · {when}
        </small>
      </button>
      <DownloadButton title={title} onClick={() => downloadScenario(scenario)} />
      <DeleteButton title={title} onDelete={() => remove(id)} />
    </li>
  );
}

function UnreadableItem({ id, why, text }: Unreadable) {
  return (
    <li>
      <p>
        <strong>{t(why)}</strong>
        <span class="muted small">{t("untouched")}</span>
      </p>
      <DownloadButton title={t(why)} onClick={() => download("dockmix-record.txt", text)} />
      <DeleteButton title={t(why)} onDelete={() => remove(id)} />
    </li>
  );
}

/** Names the open scenario, and lists the visitor's own. */
export default function ScenariosDialog({ onClose }: { onClose: () => void }) {
  const andClose = (action: () => void) => () => {
    action();
    onClose();
  };
  const startBlank = () => replace({ docks: [{ name: t("firstDock"), length: 400 }], ships: [] });
  const duplicate = () => create({ ...draft.value, name: t("copyOf", titleOf(draft.value)) });
  return (
    <Dialog title={common("scenarios")} onClose={onClose}>
      <label class="field">
        <span>{t("name")}</span>
        <input
          class="input"
          autofocus
          value={draft.value.name ?? ""}
          onInput={({ currentTarget }) => rename(currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.isComposing) return;
            // Else the key would go on to press the button that the focus returns to.
            event.preventDefault();
            onClose();
          }}
        />
      </label>
      {scenarios.value.length === 0 && <p>{t("none")}</p>}
      <ul class="shelf">
        {scenarios.value.map((saved) => (
          <SavedItem key={saved.id} saved={saved} onOpen={andClose(() => switchTo(saved.id))} />
        ))}
        {unreadable.value.map((record) => (
          <UnreadableItem key={record.id} {...record} />
        ))}
      </ul>
      <div class="row">
        <button type="button" class="button" onClick={duplicate}>
          {t("duplicate")}
        </button>
        <button type="button" class="button" onClick={andClose(startBlank)}>
          <Icon name="add" />
          {t("blank")}
        </button>
      </div>
      <Backup />
    </Dialog>
  );
}
