// The built page in Chromium: what it fetches, how soon it answers, and whether it ever stalls.

import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { sum } from "d3-array";
import { findChromium } from "../scripts/setup/browser.js";
import { root } from "../scripts/setup/shell.js";
import { benchCase, endless } from "../tests/support/cases.js";
import { FINAL_ANSWER, link, openToFirstPlan, sentBefore } from "../tests/support/planner.js";
import { serveFolder } from "../tests/support/server.js";
import { ms, table } from "./table.js";

const CASES = ["yard/types40-docks9-a", "hulls/hulls300", "programme/three-years-ships240"];

const POLL_SECONDS = 0.25;
const MOST_POLLS = 40;
/** Of one core. */
const IDLE_SHARE = 0.1;

/** A new window loads Chromium's own interface, which takes about a second of a core. */
async function untilIdle(browser) {
  const devtools = await browser.newBrowserCDPSession();
  let [before, spent] = [Number.NEGATIVE_INFINITY, 0];
  for (let polls = 0; polls < MOST_POLLS && spent - before > IDLE_SHARE * POLL_SECONDS; polls++) {
    await setTimeout(POLL_SECONDS * 1000);
    const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
    [before, spent] = [spent, sum(processInfo, ({ cpuTime }) => cpuTime)];
  }
  await devtools.detach();
}

/** Runs `use` on a page in a new profile, so that nothing is cached. */
async function visit(browser, use) {
  const server = await serveFolder(join(root, "dist"));
  const page = await browser.newPage({ locale: "en-GB", viewport: { width: 1440, height: 900 } });
  try {
    await untilIdle(browser);
    return await use(page, server);
  } finally {
    await page.close();
    server.close();
  }
}

function watchTasks() {
  window.tasks = [];
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries()) {
      window.tasks.push({ start: startTime / 1000, seconds: duration / 1000 });
    }
  }).observe({ type: "longtask" });
}

async function wholeRun(page, server, fragment, timeLimit) {
  await page.addInitScript(watchTasks);
  const firstPlan = await openToFirstPlan(page, server.url + fragment);
  await page.locator(FINAL_ANSWER).waitFor({ timeout: (timeLimit + 30) * 1000 });
  // The task that draws the final plan is reported only after it has ended.
  await page.waitForTimeout(500);
  const tasks = await page.evaluate(() => window.tasks);
  return { ...firstPlan, ...sentBefore(firstPlan, server), tasks };
}

/** The seconds from a click on Stop, a second into a long run, to the final answer. */
async function stopDelay(page, server) {
  await openToFirstPlan(
    page,
    server.url + link({ scenario: endless(), options: { timeLimit: 60 } }),
  );
  await page.waitForTimeout(1000);
  const seconds = await page
    .getByRole("button", { name: "Stop" })
    .evaluate(async (button, final) => {
      const start = performance.now();
      button.click();
      while (!document.querySelector(final)) await new Promise(requestAnimationFrame);
      return (performance.now() - start) / 1000;
    }, FINAL_ANSWER);
  return { seconds };
}

// Chromium reports only the tasks that take over 50 ms.
const longest = (tasks) =>
  tasks.length > 0 ? ms(Math.max(...tasks.map((task) => task.seconds))) : "< 50";

export async function measurePage({ timeLimit }) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const row = table(`The page, in Chromium ${browser.version()}`, [
      ...["Opened on", "Gzipped kB before the first plan", "First plan ms"],
      ...["Longest task ms", "Longest after the first plan ms"],
    ]);
    const linked = CASES.map((name) => [
      name,
      link({ scenario: benchCase(name), options: { timeLimit } }),
    ]);
    for (const [name, fragment] of [["its own example", ""], ...linked]) {
      const { bytes, seconds, tasks } = await visit(browser, (page, server) =>
        wholeRun(page, server, fragment, timeLimit),
      );
      const later = tasks.filter(({ start }) => start >= seconds);
      row(name, Math.round(bytes / 1000), ms(seconds), longest(tasks), longest(later));
    }
    const stops = [];
    for (let run = 0; run < 3; run++) stops.push((await visit(browser, stopDelay)).seconds);
    console.log(`\nStop answers in ${ms(Math.max(...stops))} ms, at the worst of ${stops.length}.`);
  } finally {
    await browser.close();
  }
}
