import { useId } from "preact/hooks";
import type { Answers, Choice, Question, Topic } from "../../generated/types/index.ts";
import { formatDate } from "../../i18n/index.ts";
import { catalogue } from "../../i18n/transfer.ts";
import { describeSpot, longDate } from "./words.ts";

const ask = catalogue("importQuestions");

const t = catalogue("importChoices");

type Worded = NonNullable<
  Answers[
    | "decimal"
    | "date_order"
    | "short_dates"
    | "launchings"
    | "keel_layings"
    | "between_slots"
    | "totals"
    | "repeated_names"]
>;
type RuleField = "dock_days" | "margin" | "late_cost" | "max_load";
type Given = Answers[Topic];

/** The longest stay at the quay that the field takes: ten years. */
const MOST_DAYS = 3650;

/** A year, or a month as `2027-03`. */
function describePeriod(iso: string): string {
  const month = iso.includes("-") ? "long" : undefined;
  return formatDate(new Date(iso), { year: "numeric", month });
}

function describeChoice(topic: Topic, { answer, reading }: Choice): string {
  if (topic === "encoding") return `${reading} (${answer})`;
  const meaning = t(answer as Worded);
  // The number stays ungrouped: a separator is the very thing in doubt.
  if (topic === "decimal" && reading) return `${reading} (${meaning})`;
  if (topic === "date_order" && reading) return `${longDate(reading)} (${meaning})`;
  if (topic === "between_slots") {
    const day = reading.includes("-") ? longDate(reading) : t("day", Number(reading));
    return `${day} (${meaning})`;
  }
  if (topic === "rule_columns" && reading) {
    const fields = new Set(reading.split(", ") as RuleField[]);
    return `${meaning}: ${[...fields].map((field) => t(field)).join("; ")}`;
  }
  if (answer === "dates") return `${describePeriod(reading)} (${meaning})`;
  return meaning;
}

interface Props {
  question: Question;
  given: Given;
  onAnswer: (answer: Given) => void;
}

function DateAnswer({ question, given, onAnswer }: Props) {
  return (
    <>
      <input
        type="date"
        class="input"
        aria-label={t("startDate")}
        value={given ?? ""}
        onChange={({ currentTarget }) => onAnswer(currentTarget.value || undefined)}
      />
      {question.choices.map(({ answer }) => (
        <button key={answer} type="button" class="button" onClick={() => onAnswer(answer)}>
          {t("use", longDate(answer))}
        </button>
      ))}
    </>
  );
}

function DaysAnswer({ given, onAnswer }: Props) {
  return (
    <>
      <label class="tick">
        <input
          type="number"
          class="input"
          min={0}
          max={MOST_DAYS}
          value={given ?? ""}
          onInput={({ currentTarget: { validity, value } }) =>
            onAnswer(value && validity.valid ? Number(value) : undefined)
          }
        />
        {t("daysBefore")}
      </label>
      <button type="button" class="button" onClick={() => onAnswer(0)}>
        {t("sameDay")}
      </button>
    </>
  );
}

function Choices({ question, given, onAnswer }: Props) {
  const group = useId();
  return question.choices.map((choice) => (
    <label key={choice.answer} class="tick">
      <input
        type="radio"
        name={group}
        checked={given === choice.answer}
        onChange={() => onAnswer(choice.answer)}
      />
      {describeChoice(question.topic, choice)}
    </label>
  ));
}

const TYPED: Partial<Record<Topic, typeof DateAnswer>> = {
  start_date: DateAnswer,
  days_before_delivery: DaysAnswer,
};

/** What is ambiguous. No answer is ticked beforehand, so nothing is ever guessed. */
export function Questions(props: {
  questions: Question[];
  answers: Answers;
  onChange: (answers: Answers) => void;
}) {
  const { questions, answers, onChange } = props;
  return questions.map((question) => {
    const { topic, text, spot, answered } = question;
    const Answer = TYPED[topic] ?? Choices;
    return (
      <fieldset key={topic} class={answered ? "question notice good" : "question notice warning"}>
        <legend>
          <strong>{ask(topic, text)}</strong> <span class="small">{describeSpot(spot)}</span>
        </legend>
        <div class="row">
          <Answer
            question={question}
            given={answers[topic]}
            onAnswer={(answer) => onChange({ ...answers, [topic]: answer })}
          />
        </div>
      </fieldset>
    );
  });
}
