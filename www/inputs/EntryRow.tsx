import { useId } from "preact/hooks";
import { Swatch } from "../drawing/Swatch.tsx";
import type { Fault } from "../generated/types/index.ts";
import { catalogue, fieldName } from "../i18n/index.ts";
import { announce, Icon } from "../style/index.ts";
import { draft } from "../workspace/index.ts";
import { Cell } from "./Cell.tsx";
import type { Column } from "./columns.ts";
import { removeRow } from "./edits.ts";
import { describeCause } from "./faults.ts";
import { columnOf, getField, type TableName } from "./fields.ts";
import { wanted } from "./wanted.ts";

const t = catalogue("inputs");

interface Props {
  table: TableName;
  row: number;
  columns: readonly Column[];
  /** For each column, whether its cell is near enough to draw. */
  isDrawn: readonly boolean[];
  colour: string | undefined;
  faults: readonly Fault[];
  onValue: (field: string, value: unknown) => void;
}

/** A dock or a ship type, and under it whatever is wrong with it. */
export function EntryRow({ table, row, columns, isDrawn, colour, faults, onValue }: Props) {
  const id = useId();
  const entry = draft.value[table][row];
  const rowName = entry?.name?.trim() || t("row", row + 1);
  const faultId = (field: string) => {
    const at = faults.findIndex(({ place }) => columnOf(place.field) === field);
    return at < 0 ? undefined : `${id}-${at}`;
  };

  function remove() {
    removeRow(table, row);
    announce(t("removed", rowName));
    // Any other row's button passes, with the focus, to the row that moves up.
    if (row === draft.value[table].length) wanted.value = { table };
  }

  return (
    <>
      <tr aria-rowindex={row + 2}>
        {columns.map((column, at) => (
          <td key={column.field} class={column.kind}>
            {column.kind === "name" && colour && <Swatch colour={colour} />}
            {isDrawn[at] && (
              <Cell
                column={column}
                row={row}
                rowName={column.kind === "name" ? `${t(table)} ${t("row", row + 1)}` : rowName}
                value={getField(entry, column.field)}
                onValue={(value) => onValue(column.field, value)}
                faultId={faultId(column.field)}
              />
            )}
          </td>
        ))}
        <td class="remove">
          <button
            type="button"
            class="button quiet icon"
            data-field="remove"
            aria-label={t("remove", rowName)}
            onClick={remove}
          >
            <Icon name="close" />
          </button>
        </td>
      </tr>
      {faults.length > 0 && (
        <tr class="row-faults">
          <td colSpan={columns.length + 1}>
            {faults.map((fault, at) => (
              <p key={fault.message} id={`${id}-${at}`} class="fault">
                {fault.place.field && `${fieldName(fault.place.field)}: `}
                {describeCause(fault)}
              </p>
            ))}
          </td>
        </tr>
      )}
    </>
  );
}
