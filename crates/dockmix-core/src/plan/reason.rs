//! Obstacles in English.

use std::fmt::{self, Display, Formatter};

use super::{DockQuality, Excess, Obstacle, Period, Rule};

/// A sentence names this many docks, and counts the rest.
const NAMED_DOCKS: usize = 4;

impl Display for Obstacle {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&match self {
            Self::NoDock => "There is no dock that it may use.".into(),
            Self::NotAllowed { docks } => {
                format!("No dock that it may use can build it; {} could, if allowed.", list(docks))
            }
            Self::TooLong(excess) => too_much("Too long for", "a length of", excess),
            Self::TooWide(excess) => too_much("Too wide for", "a width of", excess),
            Self::TooHeavy(excess) => too_much("Too heavy for", "a capacity of", excess),
            Self::OverLimit { resource, excess } => {
                too_much(&format!("Too much {resource} for"), "a limit of", excess)
            }
            Self::NoSlot { among, period, semi_tandem, stay, dock, earliest_day } => {
                let (docks, span) = (any_dock(among), span(period));
                let lack = match (semi_tandem, period.from_day > 0.0) {
                    _ if stay.is_some() => format!("There are too few consecutive slots for its stay in {docks} {span}"),
                    (false, false) => format!("No slot of {docks} ends {span}"),
                    (false, true) => format!("No slot of {docks} lies {span}"),
                    (true, _) => format!("There are no two consecutive slots for semi-tandem building in {docks} {span}"),
                };
                format!("{lack}. The earliest float-out is on day {earliest_day}, in {dock}.")
            }
            Self::NoBatchesLeft { docks, semi_tandem, stay, proven } => {
                let lack = match (stay, semi_tandem) {
                    (Some(stay), _) => &format!("Its stay takes {stay} batches, and too few are"),
                    (None, true) => "Semi-tandem building takes two batches, and too few are",
                    (None, false) => "No batches are",
                };
                format!("{lack} left in {}. {}", list(docks), certainty(*proven))
            }
            Self::SlotsTaken { docks, out_of_batches, period, semi_tandem, stay, proven } => {
                let lack = match (stay, semi_tandem) {
                    (Some(stay), _) => &format!("No {stay} consecutive slots are"),
                    (None, true) => "No two consecutive slots are",
                    (None, false) => "No slot is",
                };
                let mut text = format!("{lack} free in {} {}", list(docks), span(period));
                if !out_of_batches.is_empty() {
                    text += &format!(", and too few batches are left in {}", list(out_of_batches));
                }
                format!("{text}. {}", certainty(*proven))
            }
            Self::OverLoad(Excess { needs, dock, has, .. }) => {
                format!("Its own load is above the yard's limit of {has}: at the least it is {needs}, in {dock}.")
            }
            Self::LoadTaken { docks, proven } => {
                format!("Whenever {} is free for it, it would take the yard's load past its limit. {}", list(docks), certainty(*proven))
            }
            Self::NotPlaced => "A dock has room for it, but the search ended before placing it.".into(),
            Self::Locked { dock, slot, rule } => format!("It is locked in {dock}, slot {slot}, where {}.", broken(rule)),
        })
    }
}

fn broken(rule: &Rule) -> String {
    String::from(match rule {
        Rule::Way => "it would be built in a way that its order does not allow",
        Rule::Allowed => "its order does not allow that dock",
        Rule::Width => "the dock is too narrow",
        Rule::Length => "the lanes have too little length",
        Rule::Capacity => "it would be over the capacity",
        Rule::Limit { resource } => return format!("it would be over the limit on {resource}"),
        Rule::FirstSlot => "it would start before the dock's first slot",
        Rule::Today => "it would start before today",
        Rule::Release => "it would start before its release day",
        Rule::Due => "it would float out after its due day",
        Rule::Horizon => "it would float out after the horizon",
        Rule::Load => "it would take the yard's load past its limit",
        Rule::MaxBatches => "the dock has too few batches left",
    })
}

fn too_much(verdict: &str, measure: &str, excess: &Excess) -> String {
    let Excess {
        among,
        needs,
        dock,
        has,
        ..
    } = excess;
    let way = if excess.semi_tandem {
        "even semi-tandem, "
    } else {
        ""
    };
    let docks = any_dock(among);
    format!("{verdict} {docks}: {way}it needs {measure} {needs}, and the most is {has}, in {dock}.")
}

fn certainty(proven: bool) -> &'static str {
    if proven {
        "No plan builds more ships."
    } else {
        "A plan that builds more ships may exist."
    }
}

/// Such as "any allowed, long enough dock".
fn any_dock(among: &[DockQuality]) -> String {
    let word = |quality: &DockQuality| match quality {
        DockQuality::Allowed => " allowed",
        DockQuality::Long => " long enough",
        DockQuality::Wide => " wide enough",
        DockQuality::Strong => " strong enough",
        DockQuality::Equipped => " suitably equipped",
    };
    format!(
        "any{} dock",
        among.iter().map(word).collect::<Vec<_>>().join(",")
    )
}

fn span(period: &Period) -> String {
    let Period {
        from_day, by_day, ..
    } = period;
    let horizon = if period.by_horizon {
        " (the horizon)"
    } else {
        ""
    };
    if *from_day > 0.0 {
        format!("between day {from_day} and day {by_day}{horizon}")
    } else {
        format!("by day {by_day}{horizon}")
    }
}

fn list(names: &[String]) -> String {
    match names {
        [] => String::new(),
        [name] => name.clone(),
        [rest @ .., last] if rest.len() <= NAMED_DOCKS => format!("{} or {last}", rest.join(", ")),
        _ => format!(
            "{} or {} other docks",
            names[..NAMED_DOCKS].join(", "),
            names.len() - NAMED_DOCKS
        ),
    }
}
