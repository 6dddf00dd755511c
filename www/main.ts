import "./style/index.css";
import { wake } from "./engine/index.ts";
import { loadLanguage } from "./i18n/languages.ts";
import { locale } from "./i18n/locale.ts";

// In a browser that is too old, index.html has put a message in its place.
const app = document.getElementById("app");
if (app) {
  // This script is small, so that the solver, the page's code and its words all load side by side.
  wake();
  Promise.all([import("./shell/open.tsx"), loadLanguage(locale.value)]).then(([{ openPage }]) =>
    openPage(app),
  );
}
