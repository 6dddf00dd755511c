// Ways to read the plan in force, and what a replanning does to it.

import { expect } from "./fixtures.js";
import { answer, button, exportFile } from "./workspace.js";

export const change = (page) => page.getByTestId("change");
export const inForce = (page) => page.getByRole("region", { name: "Plan in force", exact: true });
export const moves = (page) => page.getByRole("list", { name: "Moves" }).getByRole("listitem");

/** Each ship that floats out in the plan on show, as "ship, dock, slot". */
export async function floatOuts(page) {
  await expect(answer(page)).toBeVisible();
  const { batches } = JSON.parse((await exportFile(page, "Plan (JSON)")).buffer);
  const lots = batches.flatMap(({ dock, slot, repeat, ships }) =>
    Array.from({ length: repeat }, (_, turn) =>
      ships
        .filter(({ part, stage, stay }) => part !== "first" && stage === stay)
        .map(({ ship, count }) => Array(count).fill(`${ship}, ${dock}, ${slot + turn}`)),
    ),
  );
  return lots.flat(2).sort();
}

export async function linkOf(page) {
  await button(page, "Share").click();
  const box = page.getByRole("dialog").getByRole("textbox");
  await expect(box).toHaveValue(/#v1\./);
  const link = await box.inputValue();
  await page.keyboard.press("Escape");
  return link;
}
