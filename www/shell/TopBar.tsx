import "./top-bar.css";
import { catalogue, chooseLocale, LANGUAGE_NAMES, locale } from "../i18n/index.ts";
import { currentPlan } from "../run/state.ts";
import { Menu } from "../style/index.ts";
import { attempt } from "../transfer/failure.ts";
import { Toolbar } from "../transfer/Toolbar.tsx";
import { replace, show, view } from "../workspace/index.ts";
import { EXAMPLES, type Example, nameOf, noteOf, scenarioOf } from "./examples.ts";
import logo from "./logo.svg";

const t = catalogue("shell");

async function openExample(example: Example) {
  replace(await scenarioOf(example));
  show({ tab: undefined, lesson: undefined, step: undefined });
}

function LanguageSwitch() {
  const other = locale.value === "en" ? "ko" : "en";
  return (
    <button
      type="button"
      class="button quiet language"
      lang={other}
      onClick={() => attempt(() => chooseLocale(other))}
    >
      {LANGUAGE_NAMES[other]}
    </button>
  );
}

export function TopBar() {
  return (
    <header class="top-bar">
      <h1>
        <img src={logo} alt="" width="24" height="24" />
        <span>Dockmix</span>
      </h1>
      <nav aria-label={t("pages")}>
        {(["planner", "classroom"] as const).map((page) => (
          <button
            key={page}
            type="button"
            class="button quiet"
            aria-current={view.value.page === page ? "page" : undefined}
            onClick={() => show({ page })}
          >
            {t(page)}
          </button>
        ))}
      </nav>
      <Menu label={t("examples")}>
        {EXAMPLES.map((example) => (
          <button
            key={example}
            type="button"
            class="menu-item"
            onClick={() => attempt(() => openExample(example))}
          >
            {nameOf(example)}
            <small>{noteOf(example)}</small>
          </button>
        ))}
      </Menu>
      <Toolbar plan={currentPlan.value} />
      <LanguageSwitch />
    </header>
  );
}
