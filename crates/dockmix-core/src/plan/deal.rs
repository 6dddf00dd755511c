//! Deals the hulls of a ship type out to the orders that share it, and drops any surplus.

use ordered_float::OrderedFloat;

use super::Placement;
use crate::instance::Instance;
use crate::packing::Berth;
use crate::tolerance::WHOLE;

/// Numbers each type's ships as they come; every order owns a stretch of those numbers.
pub(super) struct Dealer<'a> {
    instance: &'a Instance,
    /// Per order, where its stretch ends.
    ends: Vec<f64>,
    /// Per ship type, the numbers that are taken. Ships built whole come last, as only they can be surplus.
    dealt: Vec<f64>,
    /// Per stage of a longer stay, its next number. Each stage meets its way's ships in the same order.
    staged: Vec<f64>,
}

impl<'a> Dealer<'a> {
    /// `batches` are all that will be dealt, each with its amount.
    pub fn new<'b>(
        instance: &'a Instance,
        batches: impl Iterator<Item = (f64, &'b [Berth])>,
    ) -> Self {
        let mut dealt = vec![0.0; instance.ships.len()];
        let ends = instance.orders.iter().map(|order| {
            dealt[order.ship] += f64::from(order.demand);
            dealt[order.ship]
        });
        let (ends, mut staged) = (ends.collect(), vec![0.0; instance.hulls.len()]);
        for (amount, berths) in batches {
            berths
                .iter()
                .for_each(|berth| staged[berth.hull] += f64::from(berth.count) * amount);
        }
        dealt.fill(0.0);
        for way in instance.ways.iter().filter(|way| way.stages.len() > 1) {
            let built = staged[way.stages.end - 1];
            staged[way.stages.clone()].fill(dealt[way.ship]);
            dealt[way.ship] += built;
        }
        Self {
            instance,
            ends,
            dealt,
            staged,
        }
    }

    /// Like [`deal`](Self::deal), for successive slots. Longer stays of several orders keep their names
    /// only if they are dealt a slot at a time.
    pub fn deal_in_turn(
        &mut self,
        berths: &[Berth],
        repeat: f64,
    ) -> Vec<(f64, Vec<(usize, Berth)>)> {
        let instance = self.instance;
        let is_shared = |berth: &Berth| {
            !instance.is_whole(berth.hull)
                && instance.ships[instance.hulls[berth.hull].ship].orders.len() > 1
        };
        match berths.iter().any(is_shared) {
            true => (0..repeat as u32)
                .flat_map(|_| self.deal(berths, 1.0))
                .collect(),
            false => self.deal(berths, repeat),
        }
    }

    /// Cuts `amount` batches of `berths` into pieces with the same orders each. Whole amounts stay whole.
    pub fn deal(&mut self, berths: &[Berth], amount: f64) -> Vec<(f64, Vec<(usize, Berth)>)> {
        let instance = self.instance;
        // Copy j of a hull, in the batch at t, has the number dealt + j·amount + t.
        let (mut stretches, mut cuts) = (Vec::new(), vec![0.0, amount]);
        for &berth in berths {
            let (ship, taken) = (
                instance.hulls[berth.hull].ship,
                f64::from(berth.count) * amount,
            );
            let orders = &instance.ships[ship].orders;
            if (!instance.is_whole(berth.hull) && orders.len() == 1)
                || instance.ships[ship].is_locked
            {
                stretches.push((orders[0], berth, 0.0, taken));
                continue;
            }
            let next = if instance.is_whole(berth.hull) {
                &mut self.dealt[ship]
            } else {
                &mut self.staged[berth.hull]
            };
            let dealt = std::mem::replace(next, *next + taken);
            for &order in &orders[orders.partition_point(|&order| self.ends[order] <= dealt)..] {
                let to = self.ends[order] - dealt;
                let from = to - f64::from(instance.orders[order].demand);
                stretches.push((order, berth, from.max(0.0), to.min(taken)));
                if to >= taken {
                    break;
                }
                cuts.push(to % amount);
            }
        }
        cuts.sort_by_cached_key(|&cut| OrderedFloat(cut));
        cuts.dedup_by(|next, kept| *next - *kept < WHOLE);
        let piece = |cut: &[f64]| {
            let middle = cut[0].midpoint(cut[1]);
            let copies_below = |number: f64| ((number - middle) / amount).ceil().max(0.0) as u32;
            let dealt = stretches.iter().map(|&(order, berth, from, to)| {
                let count = copies_below(to) - copies_below(from);
                (order, Berth { count, ..berth })
            });
            let mut dealt: Vec<_> = dealt.filter(|(_, berth)| berth.count > 0).collect();
            let name = |&(order, berth): &(usize, Berth)| {
                (
                    berth.lane,
                    order,
                    instance.hulls[berth.hull].part,
                    berth.hull - instance.stages(berth.hull).start,
                )
            };
            dealt.sort_by_key(name);
            dealt.dedup_by(|next, kept| {
                kept.1.count += next.1.count * u32::from(name(next) == name(kept));
                name(next) == name(kept)
            });
            (cut[1] - cut[0], dealt)
        };
        cuts.windows(2).map(piece).collect()
    }

    /// How many ships of `order` have not been dealt.
    pub fn left(&self, order: usize) -> u32 {
        let row = &self.instance.orders[order];
        (self.ends[order] - self.dealt[row.ship]).clamp(0.0, row.demand.into()) as u32
    }
}

impl Placement {
    pub(super) fn of_order(instance: &Instance, (order, berth): (usize, Berth)) -> Self {
        let (stages, part) = (instance.stages(berth.hull), instance.hulls[berth.hull].part);
        let is_long = instance.is_long(instance.way_of(berth.hull));
        Self {
            ship: instance.orders[order].name.clone(),
            count: berth.count,
            lane: berth.lane,
            part,
            stage: is_long.then(|| (berth.hull - stages.start) as u32 + 1),
            stay: is_long.then_some(stages.len() as u32),
        }
    }

    /// `berths` by the name of each type's first order.
    pub(crate) fn of(instance: &Instance, berths: &[Berth]) -> Vec<Self> {
        let order = |berth: &Berth| instance.ships[instance.hulls[berth.hull].ship].orders[0];
        berths
            .iter()
            .map(|berth| Self::of_order(instance, (order(berth), *berth)))
            .collect()
    }
}
