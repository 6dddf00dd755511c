//! Bookings from a table of ships, and their slots from the days on which they float out.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::table::{Record, Sheet};
use crate::calendar::{Calendar, date_of};
use crate::fields::BOOKED_DAY;
use crate::{BetweenSlots, Choice, Note, Preview, Problem, Question, Remark, Role, Topic};

fn take(record: &mut Record, field: &str) -> Option<Value> {
    record.fields.as_object_mut()?.remove(field)
}

/// Takes a booking out of each ship that has a booked day and one dock. Any other is due that day.
pub(super) fn from_ships(ships: &mut [Record]) -> Vec<Record> {
    let mut bookings = Vec::new();
    for ship in ships {
        let Some(day) = take(ship, BOOKED_DAY) else {
            continue;
        };
        let fields = &ship.fields;
        let Some([dock]) = fields["docks"].as_array().map(Vec::as_slice) else {
            let due = fields["due_day"].as_f64();
            if fields["due_day"].is_null() || day.as_f64() < due {
                ship.fields["due_day"] = day;
            }
            continue;
        };
        let fields = json!({"ship": fields["name"], "dock": dock, "count": fields["demand"].as_f64().filter(|&count| count > 1.0), BOOKED_DAY: day});
        if ship.fields["demand"] != 0.0 {
            bookings.push(Record { fields, ..*ship });
        }
        take(ship, "docks");
    }
    bookings
}

/// The column of a table of ships from which a booking has this field.
pub(super) fn ship_column(field: &str) -> &str {
    match field {
        "ship" => "name",
        "dock" => "docks",
        "count" => "demand",
        _ => field,
    }
}

/// A booked day on which no slot ends.
struct Between<'a> {
    calendar: &'a Calendar,
    day: f64,
    later: u32,
}

impl Between<'_> {
    fn slot(&self, way: BetweenSlots) -> u32 {
        let earlier = (self.later - 1).max(1);
        match way {
            BetweenSlots::Earlier => earlier,
            BetweenSlots::Nearest if self.shift(earlier) <= self.shift(self.later) => earlier,
            _ => self.later,
        }
    }

    fn shift(&self, slot: u32) -> f64 {
        (self.calendar.end(slot) - self.day).abs()
    }

    fn choices(&self, start_date: Option<&str>) -> Vec<Choice> {
        let choice = |way| {
            let end = self.calendar.end(self.slot(way));
            let date = date_of(start_date, end);
            Choice::new(way, date.map_or(end.to_string(), |date| date.to_string()))
        };
        [
            BetweenSlots::Earlier,
            BetweenSlots::Later,
            BetweenSlots::Nearest,
        ]
        .map(choice)
        .into()
    }
}

/// Replaces each booked day by a slot of the `draft`'s docks, and asks where none ends on it.
pub(super) fn find_slots(
    bookings: &mut [Record],
    draft: &Value,
    sheets: &[Sheet],
    answer: Option<BetweenSlots>,
    preview: &mut Preview,
) {
    let docks = draft["docks"].as_array().into_iter().flatten();
    let calendars: HashMap<_, _> = docks
        .map(|dock| (&dock["name"], Calendar::of(dock)))
        .collect();
    let spot = |booking: &Record| sheets[booking.sheet].spot_of(booking.row, Some(BOOKED_DAY));
    let (mut between, mut overruled, mut broken) = (Vec::new(), Vec::new(), None);
    for (at, booking) in bookings.iter_mut().enumerate() {
        let Some(day) = take(booking, BOOKED_DAY) else {
            continue;
        };
        let given = booking.fields.get("slot").map(Value::as_f64);
        // Where the dock or the day is at fault, that is reported, and any slot will do.
        let mut slot = 1;
        match (calendars.get(&booking.fields["dock"]), day.as_f64(), given) {
            (Some(Ok(calendar)), Some(day), None) => {
                slot = calendar.first_ending_from(day);
                if !calendar.ends_on(slot, day) {
                    let gap = Between {
                        calendar,
                        day,
                        later: slot,
                    };
                    slot = gap.slot(answer.unwrap_or(BetweenSlots::Nearest));
                    between.push((at, gap.shift(slot), gap));
                }
            }
            (Some(Ok(calendar)), Some(day), Some(Some(given)))
                if !calendar.ends_on(given as u32, day) =>
            {
                overruled.push(at)
            }
            (Some(Err(faults)), _, None) => {
                broken = broken.or(faults.first().map(|fault| (at, fault)))
            }
            _ => {}
        }
        if given.is_none() {
            booking.fields["slot"] = slot.into();
        }
    }
    // The validator is silent about docks that the user already had.
    if let Some((at, fault)) = broken.filter(|_| !preview.replaces.contains(&Role::Docks)) {
        let spot = sheets[bookings[at].sheet].grid.spot.clone();
        preview
            .problems
            .push(Problem::new(spot, fault.clone().into()));
    }
    if let Some(&at) = overruled.first() {
        let rows = overruled.len();
        preview
            .notes
            .push(Note::new(spot(&bookings[at]), Remark::SlotOverDay { rows }));
    }
    // A day before the first slot's end shows no difference between the answers.
    let Some((at, _, gap)) = between.iter().min_by_key(|(.., gap)| gap.later == 1) else {
        return;
    };
    let example = &bookings[*at];
    preview.ask(Question::new(
        Topic::BetweenSlots,
        spot(example),
        &sheets[example.sheet].text_of(example.row, BOOKED_DAY),
        gap.choices(draft["start_date"].as_str()),
        answer.is_some(),
    ));
    if answer.is_some() {
        let furthest = between.iter().max_by(|a, b| a.1.total_cmp(&b.1));
        preview.notes.extend(furthest.map(|&(at, days, _)| {
            let (rows, days) = (between.len(), days.ceil());
            Note::new(spot(&bookings[at]), Remark::Shifted { rows, days })
        }));
    }
}
