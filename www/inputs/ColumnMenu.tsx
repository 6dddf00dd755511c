import { useId, useState } from "preact/hooks";
import { catalogue, fieldName } from "../i18n/index.ts";
import { Dialog, Menu } from "../style/index.ts";
import { type ColumnGroup, RESOURCE_PREFIX, setUnfolded } from "./columns.ts";
import { clearFields, setAt } from "./edits.ts";
import type { TableName } from "./fields.ts";
import { wanted } from "./wanted.ts";

const t = catalogue("inputs");

function ResourceDialog({ onClose }: { onClose: () => void }) {
  const form = useId();
  const [name, setName] = useState("");
  function add(event: Event) {
    event.preventDefault();
    setUnfolded(RESOURCE_PREFIX + name.trim(), true);
    onClose();
  }
  const actions = (
    <button type="submit" form={form} class="button primary" disabled={!name.trim()}>
      {t("add")}
    </button>
  );
  return (
    <Dialog title={t("resourceTitle")} onClose={onClose} actions={actions}>
      <p class="muted">{t("resourceHelp")}.</p>
      <form id={form} onSubmit={add}>
        <label class="field">
          <span>{fieldName("name")}</span>
          <input
            class="input"
            autofocus
            value={name}
            onInput={({ currentTarget }) => setName(currentTarget.value)}
          />
        </label>
      </form>
    </Dialog>
  );
}

interface Props {
  table: TableName;
  shown: readonly ColumnGroup[];
  folded: readonly ColumnGroup[];
}

/** Unfolds and removes a table's advanced columns. */
export function ColumnMenu({ table, shown, folded }: Props) {
  const [isNaming, setNaming] = useState(false);

  function unfold({ key, columns, setting }: ColumnGroup) {
    setUnfolded(key, true);
    wanted.value = setting ? { field: setting } : { table, row: 0, field: columns[0]?.field };
  }

  function remove({ key, columns, setting }: ColumnGroup) {
    setUnfolded(key, false);
    if (setting) return setAt({ field: setting }, undefined);
    clearFields(
      table,
      columns.map(({ field }) => field),
    );
  }

  return (
    <>
      <Menu label={t("columns")} class="button quiet columns">
        {folded.map((group) => (
          <button key={group.key} type="button" class="menu-item" onClick={() => unfold(group)}>
            {group.label}
            <small>{group.help}</small>
          </button>
        ))}
        <button type="button" class="menu-item" onClick={() => setNaming(true)}>
          {t("resource")}
          <small>{t("resourceHelp")}</small>
        </button>
        {shown.length > 0 && <hr />}
        {shown.map((group) => (
          <button key={group.key} type="button" class="menu-item" onClick={() => remove(group)}>
            {t("remove", `“${group.label}”`)}
            <small>{t("clearsValues")}</small>
          </button>
        ))}
      </Menu>
      {isNaming && <ResourceDialog onClose={() => setNaming(false)} />}
    </>
  );
}
