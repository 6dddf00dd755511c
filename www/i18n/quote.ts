// Apart from the rest, so that these words load with the quotes and the chart of limits.

import { catalogueOf } from "./catalogue.ts";
import { peaks as enPeaks } from "./en/peaks.ts";
import { quote as enQuote } from "./en/quote.ts";
import { peaks as koPeaks } from "./ko/peaks.ts";
import { quote as koQuote } from "./ko/quote.ts";

export const catalogue = catalogueOf({
  en: { quote: enQuote, peaks: enPeaks },
  ko: { quote: koQuote, peaks: koPeaks },
});
