// Both languages at once, since a scenario may bear an example's name in either.

import { catalogueOf } from "./catalogue.ts";
import { examples as en } from "./en/examples.ts";
import { examples as ko } from "./ko/examples.ts";

export const catalogue = catalogueOf({ en: { examples: en }, ko: { examples: ko } });
