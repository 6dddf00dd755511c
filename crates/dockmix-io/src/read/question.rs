//! What only the user can decide.

use serde::Serialize;

use crate::{Handling, Spot};
use dockmix_core::excerpt;

/// Something that can be read in more than one way.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Question {
    /// What is in doubt, and the field of [`Answers`](crate::Answers) that settles it.
    pub topic: Topic,
    /// The first cell in doubt.
    pub spot: Spot,
    /// Its text.
    pub text: String,
    /// The answers on offer. For `start_date` and `days_before_delivery` it is a suggestion.
    pub choices: Vec<Choice>,
    /// Whether the answers given settle it.
    pub answered: bool,
    /// The answer that holds until one is given, if there is a usual one.
    pub assumed: Option<String>,
    /// The place and the question, in English.
    pub message: String,
}

/// What a question is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Topic {
    /// The text is not Unicode, and its bytes do not show its encoding.
    Encoding,
    /// A number such as 1,250.
    Decimal,
    /// A date such as 03/04/2027.
    DateOrder,
    /// A number in a column of days, such as 27.03 or 2028.
    ShortDates,
    /// There are dates, and no date for day 0.
    StartDate,
    /// A ship has a date for its delivery, and none for its launching.
    DaysBeforeDelivery,
    /// A table of ships gives docks and launching dates.
    Launchings,
    /// A table of ships gives keel layings and launchings.
    KeelLayings,
    /// A column such as "Margin" would set a rule. The reading of `keep` lists the fields.
    RuleColumns,
    /// No slot of its dock ends on a booked day.
    BetweenSlots,
    /// Rows of the table are hidden, by hand or by a filter.
    HiddenRows,
    /// Columns that would be read are hidden.
    HiddenColumns,
    /// A row looks like a total.
    Totals,
    /// Two rows have one name.
    RepeatedNames,
}

/// One answer to a question.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Choice {
    /// The value to put in [`Answers`](crate::Answers), under the topic.
    pub answer: String,
    /// How the text then reads: a plain number, an ISO date, or decoded text. May be empty.
    pub reading: String,
}

impl Choice {
    pub(crate) fn new(answer: impl Serialize, reading: impl ToString) -> Self {
        let answer = serde_json::json!(answer);
        Self {
            answer: answer.as_str().unwrap_or_default().to_owned(),
            reading: reading.to_string(),
        }
    }
}

impl Question {
    pub(crate) fn new(
        topic: Topic,
        spot: Spot,
        text: &str,
        choices: Vec<Choice>,
        answered: bool,
    ) -> Self {
        let text = excerpt(text);
        let message = spot.says(match topic {
            Topic::Encoding => format!("\"{text}\" is not Unicode; which encoding is it in?"),
            Topic::Decimal => format!("is the decimal mark a point or a comma, given \"{text}\"?"),
            Topic::DateOrder => format!("in which order are day, month and year in \"{text}\"?"),
            Topic::StartDate => format!("\"{text}\" is a date; on which date does the plan start?"),
            Topic::ShortDates => format!("is \"{text}\" a number of days, or a month or year?"),
            Topic::DaysBeforeDelivery => {
                "delivery follows launching; how many days before it must a ship float out?".into()
            }
            Topic::Launchings => {
                "are these docks and launchings the plan in force, or allowed docks and due days?"
                    .into()
            }
            Topic::KeelLayings => {
                "does a ship stay in dock from keel laying to launching, or for one slot between the two?"
                    .into()
            }
            Topic::RuleColumns => {
                format!("columns such as \"{text}\" can set rules that change the plan; leave them out?")
            }
            Topic::BetweenSlots => {
                format!("no slot of its dock ends on \"{text}\"; which slot do such ships take?")
            }
            Topic::HiddenRows => format!("\"{text}\" is in a hidden row; leave such rows out?"),
            Topic::HiddenColumns => "this column is hidden; leave such columns out?".into(),
            Topic::Totals => format!("\"{text}\" looks like a totals row; leave such rows out?"),
            Topic::RepeatedNames => {
                format!("the name \"{text}\" is repeated; keep such rows apart?")
            }
        });
        Self {
            topic,
            spot,
            text,
            choices,
            answered,
            assumed: None,
            message,
        }
    }

    /// Whether to leave out what was found, or to keep it.
    pub(crate) fn skip_or_keep(
        topic: Topic,
        spot: Spot,
        text: &str,
        answer: Option<Handling>,
    ) -> Self {
        let choices = [Handling::Skip, Handling::Keep].map(|answer| Choice::new(answer, ""));
        Self::new(topic, spot, text, choices.into(), answer.is_some())
    }

    pub(crate) fn assuming(self, answer: impl Serialize) -> Self {
        Self {
            assumed: Some(Choice::new(answer, "").answer),
            ..self
        }
    }

    pub(crate) fn is_open(&self) -> bool {
        !self.answered && self.assumed.is_none()
    }
}
