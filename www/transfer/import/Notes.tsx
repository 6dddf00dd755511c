import type { Note } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/transfer.ts";
import { describeSpot, longDate, shortList, t } from "./words.ts";

const words = catalogue("remarks");

const MOST_LISTED = 6;

function describeRemark({ remark }: Note): string {
  const texts: string[] = Object.values(remark).find(Array.isArray) ?? [];
  const list = shortList(
    texts.map((text) => `“${text}”`),
    MOST_LISTED,
  );
  const date = "date" in remark ? longDate(remark.date) : "";
  // The compiler cannot pair a kind with its own remark.
  return words(remark.kind, { ...remark, list, date } as never);
}

/** What was taken in one way, or left out. None of it holds up the import. */
export function Notes({ notes, manySheets }: { notes: Note[]; manySheets: boolean }) {
  if (notes.length === 0) return null;
  return (
    <div class="import-notes notice">
      <h3>{t("notes")}</h3>
      <ul>
        {notes.map((note, at) => (
          <li key={at}>
            {describeRemark(note)}{" "}
            <span class="small muted">
              {describeSpot(manySheets ? note.spot : { ...note.spot, file: null, sheet: null })}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
