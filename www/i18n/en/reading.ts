// The typed causes that Rust reports on reading a file.

import type { Remark, Trouble } from "../../generated/types/index.ts";
import { formatNumber, plural } from "../format.ts";
import type { ByKind } from "../wording.ts";
import { transfer } from "./transfer.ts";

const troubles: ByKind<Exclude<Trouble, { kind: "invalid" }>> = {
  file_too_large: ({ megabytes }) => `It is larger than the limit of ${megabytes} MB a file.`,
  unpacked_too_large: ({ megabytes }) =>
    `The workbook unpacks to more than the limit of ${megabytes} MB.`,
  sheet_too_large: ({ rows, columns }) =>
    `A table may have ${formatNumber(rows)} rows and ${columns} columns.`,
  too_many_sheets: ({ most }) => `It has more than the limit of ${most} sheets.`,
  empty: "It is empty.",
  unknown_format: "This is not a scenario, a table, a workbook or a benchmark file.",
  web_page:
    "This is an HTML or XML page, not a workbook. Open it in a spreadsheet and save it as xlsx.",
  password: "This workbook has a password. Save it without one.",
  damaged_workbook: ({ detail }) => `This is not a readable workbook (${detail}).`,
  mixed_encoding: "This line is not UTF-8, unlike the rest of the file. Type it again.",
  wrong_encoding: ({ encoding }) => `It cannot be read as ${encoding}.`,
  unclosed_quote: "A quotation mark opens a cell and is never closed.",
  extra_cells:
    "It has more cells than the header. Put quotes around a value that holds the separator.",
  second_scenario: "This is a second whole scenario. Import one at a time.",
  unknown_role: "Its headers do not show whether it lists docks or ships. Choose below.",
  second_table: ({ role }) =>
    `This is a second table of ${role}. Join the two, or choose “${transfer.import.skip}” for one.`,
  missing_table: ({ role }) => `There is no table of ${role}.`,
  missing_column: ({ field }) => `No column is set to “${field}”. Choose one below.`,
  repeated_field: ({ field }) => `An earlier column is set to “${field}” too. Leave one out.`,
  unused_choice: ({ name }) => `“${name}” matches no sheet, column or field.`,
  second_settings_row: "The settings take one row, under their headers.",
  vague_unit: ({ unit }) => `“${unit}” has no fixed length. Give days or weeks.`,
  no_value: ({ found }) =>
    `“${found}” is a spreadsheet error, or a formula that was never calculated.`,
  not_a_day: ({ found }) => `“${found}” is not a date, a month, a quarter or a number of days.`,
  january_or_october: ({ found }) =>
    `${found} may be January or October. Write the month as in 2027-01 or 2027-10.`,
  before_start: ({ start_date }) => `This is before the plan starts on ${start_date}.`,
  before_keel_laying: "The launching comes before the keel laying.",
  not_a_count: ({ found }) => `“${found}” cannot be a count of resources, bins or items.`,
  ends_early: "The file ends before all the items that it announces.",
  trailing_numbers: "The file goes on after all the items that it announces.",
  incarnations: ({ found }) => `An item has ${found} incarnations. Only one is supported.`,
};

/** `list` is the remark's texts, quoted and shortened. */
const remarks: ByKind<Remark & { list: string }> = {
  unused_dates: ({ list }) => `Left out, but looks like dates: ${list}.`,
  unused_quantities: ({ list }) => `Left out, but looks like quantities: ${list}.`,
  titles: ({ list }) => `Left out as section titles or footnotes: ${list}.`,
  no_names: "No column holds names, so the rows are numbered.",
  by_period: ({ list }) => `The quantities under ${list} get a row each, due at the period’s end.`,
  period: ({ found, date }) => `“${found}” is taken as ${date}, and other such periods likewise.`,
  day_number: ({ found }) =>
    `“${found}” is taken as a number of days from the start, and not as a date.`,
  stand_in: ({ found, cells, value }) =>
    `${found ? `“${found}”` : "A blank"} is taken as ${value ?? "no limit"}${cells > 1 ? ` in ${formatNumber(cells)} rows` : ""}.`,
  quoted_rows: ({ lines }) =>
    `Quotation marks make one cell of ${lines} lines that look like rows.`,
  stored_zero: "A formula is stored as 0, and may never have been calculated.",
  shifted: ({ rows, days }) =>
    `${plural(rows, "float-out")} taken to the end of a slot, by up to ${plural(days, "day")}.`,
  slot_over_day: ({ rows }) =>
    `In ${plural(rows, "row")}, the slot ends on another day. The slot counts; clear it to go by the day.`,
  released: ({ rows, days }) =>
    `A stay takes whole slots, so ${plural(rows, "ship")} may enter the dock before the keel laying, by up to ${plural(days, "day")}.`,
  shortened: ({ rows, days }) =>
    `${plural(rows, "stay")} cut by up to ${plural(days, "day")}, on which the dock is closed or has not begun.`,
  zero_margin:
    "With a margin of 0, the ship may be declined for nothing. A firm order has a blank.",
  zero_late_cost:
    "With a late cost of 0, the ship may be late for nothing. A firm due day has a blank.",
  no_cycle: ({ list }) =>
    `The ships have dates, but a batch takes one day in docks with no cycle days: ${list}.`,
};

export const reading = { troubles, remarks };
