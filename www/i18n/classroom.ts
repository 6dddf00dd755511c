// Apart from the rest, so that these words load with the classroom.

import { catalogueOf } from "./catalogue.ts";
import { classroom as enClassroom } from "./en/classroom.ts";
import { coursework as enCoursework } from "./en/coursework.ts";
import { classroom as koClassroom } from "./ko/classroom.ts";
import { coursework as koCoursework } from "./ko/coursework.ts";

export const catalogue = catalogueOf({
  en: { ...enClassroom, ...enCoursework },
  ko: { ...koClassroom, ...koCoursework },
});
