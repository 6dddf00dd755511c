//! What a plan makes of each enquiry.

use std::collections::HashMap;

use dockmix_core::{Plan, Scenario};

/// A ship row with a margin.
pub struct Enquiry<'a> {
    /// Its name.
    pub ship: &'a str,
    /// Of each of its ships.
    pub margin: f64,
    /// How many the plan builds.
    pub taken: u32,
    /// How many it declines. A locked one that it cannot build is neither taken nor declined.
    pub declined: u32,
}

/// The enquiries, in the scenario's order.
pub fn enquiries<'a>(scenario: &'a Scenario, plan: &Plan) -> Vec<Enquiry<'a>> {
    let mut left_out = HashMap::<_, (u32, u32)>::new();
    for declined in &plan.declined {
        left_out.entry(&declined.ship).or_default().0 += declined.count;
    }
    for unbuilt in &plan.unbuilt {
        left_out.entry(&unbuilt.ship).or_default().1 += unbuilt.count;
    }
    let rows = scenario.ships.iter().filter_map(|ship| {
        let (declined, unbuilt) = left_out.get(&ship.name).copied().unwrap_or_default();
        Some(Enquiry {
            ship: &ship.name,
            margin: ship.margin?,
            taken: ship.demand.unwrap_or(1).saturating_sub(declined + unbuilt),
            declined,
        })
    });
    rows.collect()
}
