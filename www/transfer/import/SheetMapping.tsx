import type { Choice, ColumnPreview, Role, SheetPreview } from "../../generated/types/index.ts";
import { formatNumber } from "../../i18n/index.ts";
import { Scroll } from "../../style/index.ts";
import type { SheetChange } from "./corrections.ts";
import { describeColumn, describeField, describeSpot, shortList, t } from "./words.ts";

const ROLES: Role[] = ["ships", "docks", "settings", "closures", "bookings", "skip"];
const RESOURCE_GROUP: Partial<Record<Role, string>> = { docks: "limits", ships: "uses" };

interface Props {
  sheet: SheetPreview;
  /** The fields of the sheet's kind of table. */
  fields: string[];
  /** The encodings to offer; none where a question already does. */
  encodings: Choice[];
  onSheet: (change: SheetChange) => void;
  onColumn: (column: number, field: string) => void;
}

function FieldChoice({ sheet, fields, onColumn, column }: Props & { column: ColumnPreview }) {
  const group = sheet.role && RESOURCE_GROUP[sheet.role];
  const asResource =
    column.field && !fields.includes(column.field)
      ? column.field
      : group && `${group}.${column.header || column.letter}`;
  return (
    <select
      class="input"
      aria-label={describeColumn(t("column", column.letter), column.header)}
      value={column.field ?? ""}
      disabled={fields.length === 0}
      onChange={({ currentTarget }) => onColumn(column.index, currentTarget.value)}
    >
      <option value="">{t("leaveOut")}</option>
      {fields.map((field) => (
        <option key={field} value={field}>
          {describeField(field)}
        </option>
      ))}
      {asResource && (
        <option value={asResource}>
          {t("resource", asResource.slice(asResource.indexOf(".") + 1))}
        </option>
      )}
    </select>
  );
}

function Columns(props: Props) {
  const { columns, spot } = props.sheet;
  const depth = Math.max(0, ...columns.map(({ samples }) => samples.length));
  const classOf = ({ field }: ColumnPreview) => (field ? "" : "left-out");
  return (
    <Scroll label={describeSpot(spot) || t("pasted")}>
      <table class="table mapping">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.index} scope="col" class={classOf(column)}>
                <div>
                  {column.letter} <strong>{column.header}</strong>{" "}
                  {column.scale !== 1 && (
                    <span class="badge">× {formatNumber(column.scale, 6)}</span>
                  )}
                </div>
                <FieldChoice {...props} column={column} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Array.from({ length: depth }, (_, row) => (
            <tr key={row}>
              {columns.map((column) => (
                <td key={column.index} class={classOf(column)}>
                  {column.samples[row]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

function Account({ columns, rows, skipped_rows }: SheetPreview) {
  const leftOut = columns
    .filter(({ field }) => !field)
    .map(({ letter, header }) => describeColumn(letter, header));
  return (
    <p class="small">
      {t("rowsRead", rows)} {leftOut.length > 0 && t("columnsLeftOut", shortList(leftOut))}{" "}
      {skipped_rows.length > 0 && t("rowsLeftOut", shortList(skipped_rows))}
    </p>
  );
}

/** How one sheet was read, with the means to correct it. */
export function SheetMapping(props: Props) {
  const { sheet, encodings, onSheet } = props;
  const { role } = sheet;
  return (
    <div class="sheet stack">
      <div class="row">
        <h3>{describeSpot(sheet.spot) || t("pasted")}</h3>
        <label class="tick small">
          {t("holds")}
          <select
            class="input"
            value={role ?? ""}
            aria-invalid={!role}
            onChange={({ currentTarget }) => onSheet({ role: currentTarget.value as Role })}
          >
            {!role && <option value="">{t("unknownRole")}</option>}
            {ROLES.map((each) => (
              <option key={each} value={each}>
                {t(each)}
              </option>
            ))}
          </select>
        </label>
        {encodings.length > 0 && (
          <label class="tick small">
            {t("encoding")}
            <select
              class="input"
              value={sheet.encoding ?? ""}
              onChange={({ currentTarget }) => onSheet({ encoding: currentTarget.value })}
            >
              {encodings.map(({ answer }) => (
                <option key={answer}>{answer}</option>
              ))}
            </select>
          </label>
        )}
        {role !== "skip" && (
          <label class="tick small">
            {t("headerRow")}
            <input
              class="input"
              type="number"
              required
              min={0}
              max={9999}
              value={sheet.header_row}
              onChange={({ currentTarget: field }) =>
                field.validity.valid && onSheet({ header_row: field.valueAsNumber })
              }
            />
          </label>
        )}
      </div>
      {role !== "skip" && <Columns {...props} />}
      {role && role !== "skip" && <Account {...sheet} />}
    </div>
  );
}
