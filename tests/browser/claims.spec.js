// What the page and the report say when the unbuilt count is open, or a bound has been withdrawn.

import { expect, test } from "./fixtures.js";
import { answer, expectAnswer, hardScenario, openScenario, SMALL } from "./planner.js";

/** Three of 340 tankers fit. */
const OVERBOOKED = {
  docks: [{ ...SMALL.docks[0], max_batches: 1 }],
  ships: [{ ...SMALL.ships[0], demand: 340 }],
};

/** Opens the page with a solver whose plans are unproven, and have `summary` among their own. */
async function openClaiming(page, scenario, summary) {
  await page.addInitScript((summary) => {
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener("message", ({ data: { value } }) => {
          for (const event of Array.isArray(value) ? value : []) {
            if (!event.plan) continue;
            event.ending &&= "exhausted";
            event.plan.status = "feasible";
            Object.assign(event.plan.summary, summary);
          }
        });
      }
    };
  }, summary);
  await openScenario(page, scenario);
  await expectAnswer(page);
}

/** The head of the answer on the page, and in the report. */
async function bothHeads(page) {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  return [page.locator(".verdict-text"), page.locator(".report header")];
}

const WORDS = {
  "en-GB": {
    range: "Between 330 and 337 ships cannot be built. This plan: 337 unbuilt, 1 batch, cost 10.",
    fromNone: "At most 337 ships cannot be built.",
    countProven: "It leaves 337 ships unbuilt. No plan builds more. At most 5.00% of the cost",
    noClaim: "2 batches, cost 20. A better plan may exist.",
    withdrawn: "the bound is withdrawn",
    bounds: /Lower bound|Gap/,
  },
  "ko-KR": {
    range: "건조할 수 없는 선박은 330~337척입니다. 이 계획은 미건조 337척, 배치 1회, 비용 10.",
    fromNone: "건조할 수 없는 선박은 많아야 337척입니다.",
    countProven: "미건조 337척. 더 많이 건조하는 계획은 없습니다. 절감 여지는 최대 5.00%",
    noClaim: "배치 2회, 비용 20. 더 나은 계획이 있을 수 있습니다.",
    withdrawn: "하한을 철회했습니다",
    bounds: /하한 ?\d|갭/,
  },
};

for (const [locale, words] of Object.entries(WORDS)) {
  test.describe(locale, () => {
    test.use({ locale });

    for (const [least, sentence] of [
      [330, words.range],
      [0, words.fromNone],
    ]) {
      test(`an unbuilt count open from ${least} leads, with no gap`, async ({ page }) => {
        await openClaiming(page, OVERBOOKED, { unbuilt_bound: least });
        await expect(answer(page)).toHaveText(new RegExp(`^${sentence}`));
        for (const head of await bothHeads(page)) {
          await expect(head).toContainText(sentence);
          await expect(head).not.toContainText(words.bounds);
        }
      });
    }

    test("once the count is proven, the cost's gap follows it", async ({ page }) => {
      await openClaiming(page, OVERBOOKED, { gap: 0.05 });
      for (const head of await bothHeads(page)) {
        await expect(head).toContainText(words.countProven);
        await expect(head).toContainText(words.bounds);
      }
    });

    test("a withdrawn bound is told, and shown nowhere", async ({ page }) => {
      await openClaiming(page, SMALL, { bound_withdrawn: true });
      await expect(page.getByRole("alert")).toContainText(words.withdrawn);
      await expect(page.locator(".run-chart")).toHaveCount(0);
      const heads = await bothHeads(page);
      await expect(heads[1]).toContainText(words.withdrawn);
      for (const head of heads) {
        await expect(head).toContainText(words.noClaim);
        await expect(head).not.toContainText(words.bounds);
      }
    });
  });
}

test("a run on an overbooked yard that is given no time leads with the range", async ({ page }) => {
  const { docks, ships } = hardScenario(400);
  const few = docks.map((dock) => ({ ...dock, max_batches: 2 }));
  await openScenario(page, { docks: few, ships }, { timeLimit: 0 });
  await expectAnswer(page, /^(Between \d+ and|At most) \d+ ships cannot be built\./);
});
