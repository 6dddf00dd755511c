import type { Exercise, Mistake, Scenario, Task } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { at, figure } from "../run/names.ts";

const questionName = catalogue("questionNames");
const mistakeText = catalogue("mistakes");

export const withMinus = (number: string) => number.replace("-", "−");

export const taskTitle = ({ question, round }: Task) => questionName(question, round);

/** Each number that a task asks for: its symbol, and what it is about. */
export function entriesOf({ ships }: Scenario, task: Task): [symbol: string, name: string][] {
  const perShip = (letter: string) =>
    ships.map(({ name }, row): [string, string] => [`${letter}_${row + 1}`, name]);
  switch (task.question) {
    case "prices":
      return perShip("π");
    case "pattern":
      return [...perShip("a"), ["c̄", catalogue("pricingVerdict")("reduced")]];
    case "bound":
      return [["z/ρ", catalogue("compare")("bound")]];
    default:
      return task.worked.map((_, column) => [`x_${column + 1}`, `P${column + 1}`]);
  }
}

/** An answer on one line. */
export function describeAnswer({ question }: Task, answer: string[]): string {
  const numbers = answer.map((number) => withMinus(number.trim() || "0"));
  if (question === "bound") return `z/ρ = ${numbers[0]}`;
  if (question === "pattern")
    return `a = (${numbers.slice(0, -1).join(", ")}), c̄ = ${numbers.at(-1)}`;
  return `${question === "prices" ? "π" : "x"} = (${numbers.join(", ")})`;
}

export function describeMistake({ scenario }: Exercise, task: Task, mistake: Mistake): string {
  const ship = scenario.ships[mistake.at];
  return mistakeText(mistake.condition, {
    figure: withMinus(mistake.figure),
    entry: entriesOf(scenario, task)[mistake.at]?.[1] ?? "",
    pattern: `P${mistake.at + 1}`,
    ship: ship?.name ?? "",
    ordered: figure(ship?.demand ?? 0),
    room: figure(at(scenario.docks, 0).length),
    value: task.value,
  });
}
