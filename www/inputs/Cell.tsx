import { fieldName } from "../i18n/index.ts";
import { draft } from "../workspace/index.ts";
import { AllowedDocks } from "./AllowedDocks.tsx";
import { Closures } from "./Closures.tsx";
import { CodedInput } from "./CodedInput.tsx";
import { dayCodec, LABEL, NUMBER, TEXT } from "./codecs.ts";
import type { Column } from "./columns.ts";

interface Props {
  column: Column;
  row: number;
  rowName: string;
  value: unknown;
  onValue: (value: unknown) => void;
  /** The id of the message that says what is wrong here. */
  faultId: string | undefined;
}

export function Cell({
  column: { field, kind, fallback },
  row,
  rowName,
  value,
  onValue,
  faultId,
}: Props) {
  const marks = {
    "data-field": field,
    "aria-label": `${fieldName(field)}, ${rowName}`,
    "aria-invalid": faultId !== undefined,
    "aria-describedby": faultId,
  };
  if (kind === "docks") return <AllowedDocks {...{ marks, rowName, value, onValue }} />;
  if (kind === "closures") return <Closures {...{ marks, row, rowName, value, onValue }} />;
  if (kind === "flag") {
    return (
      <input
        {...marks}
        type="checkbox"
        checked={value === true}
        onChange={({ currentTarget }) => onValue(currentTarget.checked || undefined)}
      />
    );
  }
  const start = draft.value.start_date;
  const codec = { name: TEXT, label: LABEL, day: dayCodec(start), number: NUMBER }[kind];
  return (
    <CodedInput
      {...marks}
      {...{ codec, value, onValue }}
      class="cell"
      inputMode={codec === NUMBER ? "decimal" : "text"}
      placeholder={fallback}
    />
  );
}
