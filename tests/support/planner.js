// The little that tests of the build, and the benchmark, need to know about the planner's page.

import { deflateSync } from "node:zlib";

export const ANSWER = '[data-testid="answer"]';
/** The page, once no part of it is still to be loaded or drawn. */
export const DRAWN = 'main:not(:has([aria-busy="true"]))';
export const FINAL_ANSWER = `${DRAWN} ${ANSWER}[data-state="done"]`;

/** The fragment of a version-1 link. */
export const link = (content) =>
  `#v1.${deflateSync(JSON.stringify(content)).toString("base64url")}.end`;

/** Opens the page, and resolves once its first plan has been painted, in words and as a drawing. */
export async function openToFirstPlan(page, url) {
  await page.addInitScript((selector) => {
    window.firstPlan = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        requestAnimationFrame(() => {
          // The page marks itself as busy a moment after it has drawn the first parts.
          if (!document.querySelector(selector)) return;
          observer.disconnect();
          const at = Date.now();
          setTimeout(() => resolve({ at, seconds: performance.now() / 1000 }));
        });
      });
      observer.observe(document, {
        childList: true,
        subtree: true,
        attributeFilter: ["aria-busy"],
      });
    });
  }, `${DRAWN} .plan-pane .drawing`);
  await page.goto(url);
  return page.evaluate(() => window.firstPlan);
}

/** The files that `server` had sent by the time of the first plan, and their gzipped size. */
export function sentBefore(firstPlan, server) {
  const sent = server.sent.filter(({ at }) => at <= firstPlan.at);
  const bytes = sent.reduce((sum, { gzippedBytes }) => sum + gzippedBytes(), 0);
  return { files: sent.map(({ file }) => file), bytes };
}
