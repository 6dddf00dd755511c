import { button, openClassroom, openFinished } from "./classroom.js";
import { expect, expectAccessible, test } from "./fixtures.js";

const nodes = (page) => page.locator(".node");
const rules = (page) => page.getByRole("group", { name: "Ways to split it" }).getByRole("button");

test("a student branches to a proof, undoes a split, and reloads", async ({ page }) => {
  await openFinished(page, { lesson: "docks", step: "tree" });
  await button(page, "Be the brancher").click();
  await expect(nodes(page)).toHaveText(["0. Rootbound 710open"]);
  await button(page, "All batches ≤ 12 or ≥ 13").press("Enter");
  await expect(nodes(page).nth(1)).toContainText("no plan");
  await expect(nodes(page).nth(2)).toContainText("bound 720");
  await expect(nodes(page).nth(2)).toBeFocused();
  await expectAccessible(page);

  let count = 3;
  for (; await page.locator(".node.open").count(); count += 2) {
    await page.locator(".node.open").first().click();
    await rules(page).first().click();
    await expect(nodes(page)).toHaveCount(count + 2);
  }
  await expect(page.locator(".narration")).toContainText(
    `the plan for 730 is optimal. Your proof has ${count} nodes.`,
  );
  await button(page.locator(".classroom"), "Undo").click();
  await page.reload();
  await expect(nodes(page)).toHaveCount(count - 2);
});

test("splits that make no sense leave the root", async ({ page }) => {
  for (const splits of [
    [
      [5, 0],
      [0, 99],
    ],
    ["x"],
    3,
  ]) {
    await openClassroom(page, { lesson: "root", tab: "branching", splits });
    await expect(nodes(page)).toHaveCount(1);
  }
});

test("a link past the end of the tree opens on the whole tree", async ({ page }) => {
  await openFinished(page, { lesson: "docks", step: "tree.9" });
  await expect(nodes(page)).toHaveCount(5);
  await expect(page.locator(".node.open")).toHaveCount(0);
});
