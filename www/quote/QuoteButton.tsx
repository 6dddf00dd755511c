import "./button.css";
import { useState } from "preact/hooks";
import { catalogue } from "../i18n/index.ts";
import { Icon, lazy } from "../style/index.ts";
import { draft } from "../workspace/index.ts";
import type { Booked } from "./book.ts";

const QuoteDialog = lazy(async () => (await import("./QuoteDialog.tsx")).QuoteDialog);

/** Opens the quotes, and says what was booked until the next edit. */
export function QuoteButton() {
  const [isOpen, setOpen] = useState(false);
  const [booked, setBooked] = useState<Booked>();
  return (
    <>
      <button type="button" class="button quote-button" onClick={() => setOpen(true)}>
        <Icon name="add" />
        {catalogue("inForce")("quote")}
      </button>
      {isOpen && <QuoteDialog onClose={() => setOpen(false)} onBooked={setBooked} />}
      {booked?.scenario === draft.value && <p class="notice good booked">{booked.describe()}</p>}
    </>
  );
}
