//! The row of the order book that a quote is for.

use rustc_hash::FxHashSet;

use crate::scenario::{Cause, Fault, Place, Scenario, Ship, excerpt, limits, nearest_name};

/// The row named `label`, or else the first of that `type`: a firm order before an enquiry.
pub(super) fn model<'a>(scenario: &'a Scenario, label: &str) -> Result<&'a Ship, Vec<Fault>> {
    let ships = scenario.ships.iter();
    let named = ships.clone().find(|ship| ship.name == label);
    let sisters = ships
        .clone()
        .filter(|ship| ship.r#type.as_deref() == Some(label));
    let typed = sisters.min_by_key(|ship| ship.margin.is_some());
    named.or(typed).ok_or_else(|| {
        let types = ships.clone().filter_map(|ship| ship.r#type.as_deref());
        let labels = types.chain(ships.map(|ship| ship.name.as_str()));
        let cause = Cause::UnknownShip {
            name: excerpt(label),
            nearest: nearest_name(label, labels).map(excerpt),
        };
        vec![Fault::new(Place::default().at("type"), cause)]
    })
}

/// `scenario` with a last row for one firm order like `model`, which has none of its dates.
pub(super) fn added(
    mut scenario: Scenario,
    model: &Ship,
    from_day: Option<f64>,
) -> Result<Scenario, Vec<Fault>> {
    let row = scenario.ships.len();
    scenario.ships.push(Ship {
        name: fresh_name(&scenario.ships, model),
        demand: None,
        release_day: from_day,
        due_day: None,
        margin: None,
        late_cost: None,
        ..model.clone()
    });
    let as_asked = |fault: Fault| match (fault.place.row, fault.place.field.as_deref()) {
        (Some(at), Some("release_day")) if at == row => {
            Fault::new(Place::default().at("from"), fault.cause)
        }
        _ => fault,
    };
    match scenario.validate() {
        Ok(()) => Ok(scenario),
        Err(faults) => Err(faults.into_iter().map(as_asked).collect()),
    }
}

/// The next in the series of a hull number such as H3001, or else a name such as "Tanker #2".
fn fresh_name(ships: &[Ship], model: &Ship) -> String {
    let series = model.name.trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = model.name.len() - series.len();
    let is_hull = model.demand.unwrap_or(1) == 1 && (1..10).contains(&digits);
    let (series, digits) = match is_hull && series.len() + 10 <= limits::NAME {
        true => (series.to_owned(), digits),
        false => (format!("{} #", excerpt(&model.name)), 1),
    };
    let number = |ship: &Ship| ship.name.strip_prefix(&series)?.parse::<u32>().ok();
    let last = ships.iter().filter_map(number).max().unwrap_or(1);
    let taken: FxHashSet<_> = ships.iter().map(|ship| &ship.name).collect();
    (u64::from(last) + 1..)
        .map(|number| format!("{series}{number:0digits$}"))
        .find(|name| !taken.contains(name))
        .expect("the numbers outlast the rows")
}
