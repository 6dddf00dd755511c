//! Fits the stays of a hull list to the docks' slots.
//!
//! A stay takes whole slots, so it is longer than the time from keel laying to launching. With those
//! two as its release and due days, hardly any ship could be built.

use std::collections::HashMap;

use serde_json::Value;

use super::table::{Record, Sheet};
use crate::calendar::Calendar;
use crate::{Note, Preview, Remark};

/// The rows that were changed in one way, each with the days that it lost.
type Changes<'a> = Vec<(&'a Record, f64)>;

/// Makes each of the `draft`'s ships able to float out where it is booked, or else by its launching.
/// `ships` are their rows.
pub(super) fn fit(
    draft: &mut Value,
    ships: &[Record],
    bookings: &[Record],
    sheets: &[Sheet],
    preview: &mut Preview,
) {
    if ships.iter().all(|ship| ship.stay.is_none()) {
        return;
    }
    let docks = draft["docks"].as_array().cloned().unwrap_or_default();
    let docks: Vec<_> = docks
        .iter()
        .filter_map(|dock| Some((dock, Calendar::of(dock).ok()?)))
        .collect();
    let bookings: HashMap<_, _> = bookings
        .iter()
        .map(|booking| ((booking.sheet, booking.row), &booking.fields))
        .collect();
    let (mut shortened, mut released) = (Changes::new(), Changes::new());
    for (at, record) in ships.iter().enumerate() {
        let Some(stay) = record.stay else { continue };
        let ship = &mut draft["ships"][at];
        let booking = bookings.get(&(record.sheet, record.row));
        let places: Vec<_> = docks
            .iter()
            .filter_map(|(dock, calendar)| {
                let slot = match booking {
                    Some(booking) if booking["dock"] == dock["name"] => {
                        booking["slot"].as_u64()? as u32
                    }
                    None if may_use(ship, dock) => calendar.first_ending_after(stay.ends) - 1,
                    _ => 0,
                };
                (slot > 0).then_some((calendar, slot))
            })
            .collect();

        let mut days = ship["dock_days"].as_f64().unwrap_or(0.0);
        let open = places
            .iter()
            .map(|(calendar, slot)| calendar.open_days(*slot, days));
        if let Some(most) = open
            .reduce(f64::max)
            .filter(|&most| stay.gives_days && most < days)
        {
            shortened.push((record, days - most));
            (days, ship["dock_days"]) = (most, most.into());
        }

        let is_tandem = ship["tandem"]["required"] == true;
        let starts = places
            .iter()
            .filter_map(|(calendar, slot)| calendar.start_of_stay(*slot, days, is_tandem));
        if let (Some(start), Some(release)) =
            (starts.reduce(f64::min), ship["release_day"].as_f64())
            && stay.gives_release
            && start < release
        {
            released.push((record, release - start));
            ship["release_day"] = start.into();
        }
    }
    let note = |changes: Changes, field, remark: fn(usize, f64) -> Remark| {
        let &(record, days) = changes.iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
        let spot = sheets[record.sheet].spot_of(record.row, Some(field));
        Some(Note::new(spot, remark(changes.len(), days.ceil())))
    };
    let notes = [
        note(released, "release_day", |rows, days| Remark::Released {
            rows,
            days,
        }),
        note(shortened, "dock_days", |rows, days| Remark::Shortened {
            rows,
            days,
        }),
    ];
    preview.notes.extend(notes.into_iter().flatten());
}

fn may_use(ship: &Value, dock: &Value) -> bool {
    let allowed = ship["docks"].as_array();
    ship["length"].as_f64() <= dock["length"].as_f64()
        && allowed.is_none_or(|names| names.contains(&dock["name"]))
}
