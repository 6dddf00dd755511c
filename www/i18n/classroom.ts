// Apart from the rest, so that these words load with the classroom.

import { catalogueOf } from "./catalogue.ts";
import { classroom as en } from "./en/classroom.ts";
import { classroom as ko } from "./ko/classroom.ts";

export const catalogue = catalogueOf({ en, ko });
