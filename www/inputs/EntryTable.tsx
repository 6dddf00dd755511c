import { useComputed } from "@preact/signals";
import { Fragment } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { shipColours } from "../drawing/colours.ts";
import { catalogue, fieldName } from "../i18n/index.ts";
import { faults } from "../run/state.ts";
import { Icon, Paced } from "../style/index.ts";
import { draft } from "../workspace/index.ts";
import { ColumnMenu } from "./ColumnMenu.tsx";
import { type Column, columnsOf, setUnfolded } from "./columns.ts";
import { EntryRow } from "./EntryRow.tsx";
import { addRow, setCell } from "./edits.ts";
import { describeCause } from "./faults.ts";
import { columnOf, rowKind, type TableName } from "./fields.ts";
import { Setting } from "./Setting.tsx";
import { useVirtual } from "./useVirtual.ts";
import { wanted } from "./wanted.ts";
import { columnWidth, PIXELS_TO_A_REM } from "./widths.ts";

const t = catalogue("inputs");

/** In rem. */
const REMOVE_WIDTH = 2;
/** In pixels. A row is taller while it shows a fault. */
const ROW_HEIGHT = 30;
/** A table with no more columns than this draws them all. */
const FEW_COLUMNS = 16;

function Heading({ table, column, width }: { table: TableName; column: Column; width: number }) {
  return (
    <th scope="col" class={column.kind} style={{ width: `${width}rem` }}>
      {column.kind === "name" ? t(`${rowKind(draft.value, table)}Name`) : fieldName(column.field)}
      {column.unit && ` (${column.unit})`}
    </th>
  );
}

function Spacer({ height }: { height: number }) {
  return height > 0 ? <tbody style={{ height: `${height}px` }} /> : null;
}

/** The editable table of docks, or of ships. */
export function EntryTable({ table, note }: { table: TableName; note?: string }) {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const scenario = draft.value;
  const count = scenario[table].length;
  const layout = useComputed(() => columnsOf(table));
  const { columns, shown, folded } = layout.value;
  const widths = useComputed(() =>
    layout.value.columns.map((column) => columnWidth(column, draft.value[table])),
  ).value;
  const colours = useMemo(
    () => (table === "ships" ? shipColours(scenario.ships) : []),
    [table, scenario.ships],
  );
  const faultsAt = (row?: number) =>
    faults.value.filter(({ place }) => place.table === table && place.row === row);

  const target =
    wanted.value?.table === table
      ? { ...wanted.value, field: columnOf(wanted.value.field) }
      : undefined;
  const [focused, setFocused] = useState({ row: 0, field: "name" });
  const held = { row: target?.row ?? focused.row, field: target?.field ?? focused.field };
  const down = useVirtual(scroller, held.row, {
    count,
    overscan: 4,
    estimateSize: () => ROW_HEIGHT,
    // A hidden pane has no heights.
    measureElement: (_, entry) => entry?.borderBoxSize[0]?.blockSize || ROW_HEIGHT,
  });
  const heldColumn =
    held.field === "remove"
      ? columns.length
      : columns.findIndex(({ field }) => field === held.field);
  const across = useVirtual(scroller, heldColumn, {
    count: columns.length,
    horizontal: true,
    overscan: columns.length > FEW_COLUMNS ? 3 : FEW_COLUMNS,
    estimateSize: (at) => (widths[at] ?? 0) * PIXELS_TO_A_REM,
    // A new function has the widths read again.
    getItemKey: (at) => at,
  });
  const rows = down.getVirtualItems();
  const near = across.getVirtualIndexes();
  const isDrawn = columns.map((_, at) => at === 0 || near.includes(at));

  useLayoutEffect(() => {
    if (!target) return;
    const { row = count, field = "name" } = target;
    const body = scroller.current?.querySelector(`[data-index="${row}"]`);
    // A pane that was hidden draws its rows once it has been measured.
    if (row < count && (!body || near.length === 0)) return;
    const cell = body?.querySelector<HTMLElement>(`[data-field="${CSS.escape(field)}"]`);
    (cell ?? body?.querySelector("input") ?? addButton.current)?.focus();
    if (cell instanceof HTMLInputElement) cell.select();
    wanted.value = undefined;
  });

  function hold({ target }: FocusEvent, row: number) {
    setFocused({ row, field: (target as HTMLElement).dataset.field ?? focused.field });
  }

  function moveByKey(event: KeyboardEvent, row: number) {
    const cell = event.target as HTMLElement;
    const { field } = cell.dataset;
    if (field === undefined || event.isComposing) return;
    if (event.key === "Escape") addButton.current?.focus();
    const enter = cell instanceof HTMLInputElement ? (event.shiftKey ? -1 : 1) : undefined;
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Enter: enter }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const to = Math.max(0, Math.min(row + step, count - 1));
    wanted.value = { table, row: to, field };
  }

  function setValue(row: number, field: string, value: unknown) {
    // Emptying a column's last cell must not fold it away under the cursor.
    const group = shown.find((group) => group.columns.some((column) => column.field === field));
    if (group) setUnfolded(group.key, true);
    setCell(table, row, field, value);
  }

  function add() {
    addRow(table);
    wanted.value = { table, row: count };
  }

  const minWidth = `${widths.reduce((sum, width) => sum + width, REMOVE_WIDTH)}rem`;
  return (
    <section class="entries" aria-labelledby={id}>
      <div class="row">
        <h2 id={id}>{t(table)}</h2>
        <span class="muted small">{note}</span>
        <ColumnMenu {...{ table, shown, folded }} />
      </div>
      <div ref={scroller} class="scroll">
        <table
          style={{ minWidth }}
          aria-labelledby={id}
          aria-rowcount={count + 1}
          aria-description={t("tableKeys")}
        >
          <thead>
            <tr aria-rowindex={1}>
              {columns.map((column, at) => (
                <Heading key={column.field} table={table} column={column} width={widths[at] ?? 0} />
              ))}
              <th scope="col" class="remove">
                <span class="visually-hidden">{t("removeHeading")}</span>
              </th>
            </tr>
          </thead>
          {rows.map(({ index: row, start }, at) => (
            <Fragment key={row}>
              <Spacer height={start - (rows[at - 1]?.end ?? 0)} />
              <tbody
                ref={down.measureElement}
                data-index={row}
                onKeyDown={(event) => moveByKey(event, row)}
                onFocusIn={(event) => hold(event, row)}
              >
                <Paced>
                  <EntryRow
                    {...{ table, row, columns, isDrawn }}
                    colour={colours[row]}
                    faults={faultsAt(row)}
                    onValue={(field, value) => setValue(row, field, value)}
                  />
                </Paced>
              </tbody>
            </Fragment>
          ))}
          <Spacer height={down.getTotalSize() - (rows.at(-1)?.end ?? 0)} />
        </table>
      </div>
      {faultsAt().map((fault) => (
        <p key={fault.message} class="fault">
          {describeCause(fault)}
        </p>
      ))}
      <button ref={addButton} type="button" class="button quiet add" onClick={add}>
        <Icon name="add" />
        {t(`${rowKind(scenario, table)}Add`)}
      </button>
      {shown.map(
        ({ key, setting }) =>
          setting && (
            <div key={key} class="table-setting" onFocusIn={() => setUnfolded(key, true)}>
              <Setting field={setting} fallback="∞" />
            </div>
          ),
      )}
    </section>
  );
}
