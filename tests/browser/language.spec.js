import { expect, test } from "./fixtures.js";
import { button, cell, expectAnswer, inEveryTab, openScenario, SMALL } from "./planner.js";

test("the switch changes the language, and the choice survives a reload", async ({ page }) => {
  await openScenario(page, SMALL);
  await expectAnswer(page, "2 batches, cost 20.");
  await button(page, "한국어").click();
  await expectAnswer(page, "배치 2회, 비용 20. 더 저렴한 계획은 없습니다.");
  await expect(page.getByRole("columnheader", { name: "선종" })).toBeVisible();
  await expect(
    page.getByRole("img", { name: "North: 3 × Tanker. 유휴 0 m, 용량 50%." }),
  ).toBeVisible();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("lang", "ko");
  await button(page, "English").click();
  await expectAnswer(page, "No cheaper plan exists.");
});

test("a language that does not arrive says so, and the page stays as it was", async ({ page }) => {
  await openScenario(page, SMALL);
  await expectAnswer(page);
  await page.route("**/assets/ko-*", (route) => route.abort());
  await button(page, "한국어").click();
  await expect(page.getByRole("alert")).toContainText("That did not work");
  await page.reload();
  await expectAnswer(page, "2 batches, cost 20.");
});

test("an example is known by its name in the other language", async ({ page }) => {
  await openScenario(page, { ...SMALL, name: "도크 3개" });
  await expect(page.getByText("From an example. 200 ships")).toBeVisible();
});

test.describe("in a Korean browser", () => {
  test.use({ locale: "ko-KR" });

  test("the solver's faults and reasons are in Korean, with Korean dates", async ({ page }) => {
    await openScenario(page, {
      start_date: "2027-01-01",
      docks: [{ name: "1도크", length: 900, cycle_days: 90 }],
      ships: [{ name: "유조선", length: 300, due_day: 31 }],
    });
    await expect(page.getByRole("region", { name: "미건조 선박" })).toContainText(
      "2027. 2. 1.까지 끝나는 슬롯이 없습니다. 가장 이른 진수는 1도크에서 2027. 4. 1.입니다.",
    );
    await cell(page, "톤수, 유조선").fill("-5");
    await expect(cell(page, "톤수, 유조선")).toHaveAccessibleDescription(
      "톤수: 음수일 수 없습니다",
    );
    await cell(page, "납기, 유조선").fill("９０");
    await cell(page, "톤수, 유조선").fill("");
    await expectAnswer(page, "배치 1회");
  });

  test("a phone's top bar opens the examples under their Korean names", async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    await page.goto("./");
    await button(page, "예제").click();
    await page.getByRole("button", { name: "도크 1개" }).click();
    await expectAnswer(page, "배치 36회");
  });

  test("no view of a scenario with Korean names has an English word", async ({ page }) => {
    await openScenario(page, {
      name: "조선소",
      horizon_days: 400,
      docks: [{ name: "1도크", length: 900, lanes: 2, width: 90, capacity: 900, cycle_days: 90 }],
      ships: [
        {
          name: "유조선",
          length: 300,
          weight: 90,
          tandem: { length: 99, weight: 9, required: true },
        },
      ],
    });
    await expectAnswer(page, "배치 2회");
    await expect(page.getByRole("tab")).toHaveCount(6);
    await inEveryTab(page, async () => {
      expect(await page.getByRole("main").textContent()).not.toMatch(/[A-Za-z]{4}/);
    });
  });
});
