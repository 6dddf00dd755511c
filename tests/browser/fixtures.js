// What every browser test shares. Import `test` and `expect` from here.

import { test as base, expect } from "@playwright/test";
import axe from "axe-core";

export { expect };

/** Collects uncaught errors, policy violations and requests to other origins. */
function watch(context, baseURL, problems) {
  context.on("weberror", (error) => problems.push(`uncaught: ${error.error().stack}`));
  context.on("console", (message) => {
    if (/Content.Security.Policy/i.test(message.text())) problems.push(message.text());
  });
  context.on("request", (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (protocol.startsWith("http") && hostname !== new URL(baseURL).hostname) {
      problems.push(`request to another origin: ${request.url()}`);
    }
  });
}

export const test = base.extend({
  /** Fails the test unless empty at its end. A test that causes an error on purpose clears it. */
  problems: [
    async ({ context, baseURL }, use) => {
      const problems = [];
      watch(context, baseURL, problems);
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],

  /** `await freshPage(options)` is a page in a profile of its own, as another visitor has. */
  freshPage: async ({ browser, baseURL, problems }, use) => {
    const contexts = [];
    await use(async (options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      watch(context, baseURL, problems);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

/** Fails if axe-core finds anything serious on the page as it stands, light or dark. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const { violations } = await page.evaluate(() => window.axe.run());
    const serious = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map((n) => `${id} at ${n.target}: ${n.failureSummary}`));
    expect(serious, `axe-core, ${colorScheme}`).toEqual([]);
  }
}

/** Accessible, and no wider than the window. */
export async function expectUsable(page) {
  await expectAccessible(page);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow, "sideways overflow").toBeLessThanOrEqual(0);
}
