// Apart from the rest, so that these words load with the toolbar's dialogs.

import { catalogueOf } from "./catalogue.ts";
import { reading as enReading } from "./en/reading.ts";
import { transfer as enTransfer } from "./en/transfer.ts";
import { reading as koReading } from "./ko/reading.ts";
import { transfer as koTransfer } from "./ko/transfer.ts";

export const catalogue = catalogueOf({
  en: { ...enTransfer, ...enReading },
  ko: { ...koTransfer, ...koReading },
});
