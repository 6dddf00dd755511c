//! The earliest float-out if a few booked ships make way, by a complete search on ejections.
//!
//! The ship tries each place in the order of days. Where it breaks a rule, one of the ships that share
//! that rule with it must go, so the search branches on which. Each ship that goes then needs a place
//! in the same way. Taking a ship out breaks no rule, so this misses no plan that moves as few ships.

use std::rc::Rc;

use super::MOST_MOVES;
use crate::budget::{MILLISECOND, Work};
use crate::packing::{self, Misfit};
use crate::scenario::Berthing;
use crate::schedule::{Schedule, Stay};

/// The work allowed for each number of moves.
const ALLOWANCE: Work = 100 * MILLISECOND;
/// The work of a look at a batch's spare room, and of a look at each hull in it.
const GLANCE: Work = 12;
const HULL: Work = 40;
/// A calendar with more slots than this is not searched.
const MOST_SLOTS: u64 = 100_000;

/// Whether a ship that makes way may pay more for being late than it does.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lateness {
    MayRise,
    Held,
}

/// The plans in which `ship` floats out before `day`, each with its place, by rising number of moves
/// and falling day. Also the number of moves up to which no earlier day was missed.
pub(super) fn earlier(
    schedule: &Schedule,
    ship: usize,
    day: Option<i128>,
    lateness: Lateness,
) -> (Vec<(Schedule, Berthing)>, u32) {
    let Some(mut search) = Search::new(schedule, lateness) else {
        return (Vec::new(), 0);
    };
    let (mut plans, mut before) = (Vec::new(), day.unwrap_or(i128::MAX));
    let places = search.places(ship);
    for moves in 1..=MOST_MOVES {
        (search.work, search.is_complete) = (0, true);
        let mut is_searched = true;
        let days = places.chunk_by(|a, b| a.day == b.day);
        for alike in days.take_while(|alike| alike[0].day < before) {
            for place in alike {
                search.newcomer = place.stay;
                search.settle(place.stay, moves);
            }
            if let Some(plan) = search.best.take() {
                plans.push(plan);
                before = alike[0].day;
                break;
            }
            is_searched = search.is_complete;
        }
        if !is_searched {
            return (plans, moves - 1);
        }
    }
    (plans, MOST_MOVES)
}

#[derive(Clone, Copy)]
struct Place {
    day: i128,
    stay: Stay,
}

/// What keeps a ship out of a place, and so where a ship must make way.
enum Conflict {
    /// The room in this batch.
    Room(usize),
    /// The `max_batches` of its dock.
    Batches,
    /// The load on this day.
    Load(i128),
}

struct Search {
    /// Each slot of `reach` is a batch of its own, so that indices last.
    schedule: Schedule,
    /// Per dock, the slots that are worth a try.
    reach: Vec<Vec<u32>>,
    /// Per ship type, once it is needed.
    places: Vec<Option<Rc<[Place]>>>,
    lateness: Lateness,
    /// The old stays of the ships that have made way, and have no place yet.
    waiting: Vec<Stay>,
    /// The booked ways whose ships stay, since an earlier branch has tried moving them.
    spared: Vec<usize>,
    newcomer: Stay,
    /// The cheapest plan for the day in hand.
    best: Option<(Schedule, Berthing)>,
    work: Work,
    /// Whether every branch so far was followed to its end.
    is_complete: bool,
}

impl Search {
    fn new(schedule: &Schedule, lateness: Lateness) -> Option<Self> {
        let (reach, mut schedule) = (reach(schedule)?, schedule.clone());
        schedule.unroll(&reach);
        Some(Self {
            places: vec![None; schedule.instance.ships.len()],
            schedule,
            reach,
            lateness,
            waiting: Vec::new(),
            spared: Vec::new(),
            newcomer: Stay { way: 0, first: 0 },
            best: None,
            work: 0,
            is_complete: true,
        })
    }

    /// Where `ship` could go in an empty yard, by day.
    fn places(&mut self, ship: usize) -> Rc<[Place]> {
        let (schedule, instance) = (&self.schedule, &self.schedule.instance);
        let list = || {
            let mut places = Vec::new();
            for (free, way) in instance
                .free_ways(ship)
                .zip(instance.ships[ship].ways.clone())
            {
                for (dock, slots) in self.reach.iter().enumerate() {
                    let stays = slots.windows(free.stages.len());
                    let stays = stays.filter(|slots| free.starts[dock].contains(&slots[0]));
                    places.extend(stays.map(|slots| Place {
                        day: instance.docks[dock].slots.end(slots[slots.len() - 1]),
                        stay: Stay {
                            way,
                            first: schedule.index(dock, slots[0]),
                        },
                    }));
                }
            }
            self.work += 2 * HULL * places.len() as Work;
            places.sort_by_key(|place| place.day);
            places.into()
        };
        Rc::clone(self.places[ship].get_or_insert_with(list))
    }

    /// Puts a ship in `stay` and finds places for those that wait, while at most `moves` more make way.
    fn settle(&mut self, stay: Stay, moves: u32) {
        if self.work > ALLOWANCE {
            self.is_complete = false;
            return;
        }
        match self.conflict(stay) {
            None => {
                self.schedule.insert(stay, 1);
                self.rehouse(moves);
                self.schedule.remove(stay, 1);
                self.work += 8 * HULL;
            }
            Some(conflict) if moves > 0 => {
                let spared = self.spared.len();
                for blocker in self.blockers(stay, &conflict, moves) {
                    self.schedule.remove(blocker, 1);
                    self.waiting.push(blocker);
                    self.settle(stay, moves - 1);
                    self.waiting.pop();
                    self.schedule.insert(blocker, 1);
                    self.spared.push(blocker.way);
                    self.work += 8 * HULL;
                }
                self.spared.truncate(spared);
            }
            Some(_) => {}
        }
    }

    /// Tries each place for a ship that waits. With none waiting, the schedule is a plan.
    fn rehouse(&mut self, moves: u32) {
        let Some(old) = self.waiting.pop() else {
            if self.schedule.score().cost < self.cost_to_beat() {
                let (instance, Stay { way, first }) = (&self.schedule.instance, self.newcomer);
                let first = &self.schedule.batches()[first];
                let at = instance.berthing(&instance.ways[way], first.dock, first.slot);
                self.best = Some((self.schedule.clone(), at));
                self.work += HULL * self.schedule.batches().len() as Work;
            }
            return;
        };
        let instance = Rc::clone(&self.schedule.instance);
        let ship = |stay: &Stay| instance.ways[stay.way].ship;
        // The score counts an enquiry that waits as declined.
        let margin = |stay| instance.ships[ship(stay)].margin.map(i128::from);
        let margins: i128 = self.waiting.iter().filter_map(margin).sum();
        let least = self.schedule.score().cost - margins;
        // A later place is no less late, and once no more ships make way the cost can only rise.
        for place in self.places(ship(&old)).iter() {
            let charge = || self.schedule.charge(place.stay);
            let is_later = self.lateness == Lateness::Held && charge() > self.schedule.charge(old);
            let is_bounded = moves == 0 && self.best.is_some();
            if is_later || (is_bounded && least + charge() >= self.cost_to_beat()) {
                break;
            }
            self.settle(place.stay, moves);
            if self.work > ALLOWANCE {
                self.is_complete = false;
                break;
            }
        }
        self.waiting.push(old);
    }

    fn cost_to_beat(&self) -> i128 {
        let best = self.best.as_ref();
        best.map_or(i128::MAX, |(schedule, _)| schedule.score().cost)
    }

    /// The first rule that a ship in `stay` would break.
    fn conflict(&mut self, stay: Stay) -> Option<Conflict> {
        let (schedule, instance) = (&self.schedule, &self.schedule.instance);
        let dock = schedule.batches()[stay.first].dock;
        for (hull, at) in schedule.stages(stay) {
            self.work += GLANCE;
            if !schedule.batches()[at].may_hold(schedule.size(dock, hull)) {
                return Some(Conflict::Room(at));
            }
        }
        for (hull, at) in schedule.stages(stay) {
            let mut mix = schedule.batches()[at].mix.clone();
            packing::add(&mut mix, hull, 1);
            self.work += HULL * mix.len() as Work;
            match packing::fit(instance, dock, &mix) {
                Ok(_) => continue,
                Err(Misfit::Unknown) => {
                    self.is_complete = false;
                    self.work += MILLISECOND;
                }
                Err(_) => {}
            }
            return Some(Conflict::Room(at));
        }
        if schedule.opens(stay) > schedule.batches_left(dock) {
            return Some(Conflict::Batches);
        }
        schedule.stages(stay).find_map(|(hull, at)| {
            let batch = &schedule.batches()[at];
            self.work += HULL;
            let until = schedule.overload(dock, batch.slot, &[(hull, 1)])?;
            Some(Conflict::Load(until.min(schedule.days(batch)[1]) - 1))
        })
    }

    /// The booked ships of which one must make way, if at most `moves` do, to end `conflict`.
    fn blockers(&mut self, stay: Stay, conflict: &Conflict, moves: u32) -> Vec<Stay> {
        let (schedule, instance) = (&self.schedule, &self.schedule.instance);
        let batches: Vec<usize> = match *conflict {
            Conflict::Room(at) => vec![at],
            Conflict::Batches => {
                let dock = schedule.batches()[stay.first].dock;
                let all = schedule.within(dock, &(1..=instance.docks[dock].slots.count));
                let ships = |at: usize| schedule.batches()[at].mix.iter().map(|entry| entry.1);
                self.work += GLANCE * all.len() as Work;
                all.filter(|&at| ships(at).sum::<u32>() <= moves).collect()
            }
            Conflict::Load(day) => (0..instance.docks.len())
                .filter_map(|dock| schedule.under_way(dock, day))
                .collect(),
        };
        let mut blockers = Vec::new();
        for at in batches {
            for &(hull, _) in &schedule.batches()[at].mix {
                let (way, blocker) = (instance.way_of(hull), schedule.stay_of(hull, at));
                let may_move = way.keeps.is_some() && !instance.ships[way.ship].is_locked;
                if may_move && !self.spared.contains(&blocker.way) && !blockers.contains(&blocker) {
                    blockers.push(blocker);
                }
                self.work += HULL;
            }
        }
        blockers
    }
}

/// Per dock, the slots from today until the newcomer and all who make way could have been built one
/// after another, once the yard is empty and all are released. None if those are too many.
fn reach(schedule: &Schedule) -> Option<Vec<Vec<u32>>> {
    let instance = &schedule.instance;
    let releases = instance.ships.iter().map(|ship| i128::from(ship.release));
    let ends = schedule.running().map(|batch| schedule.days(batch)[1]);
    let mut last_day = releases.chain(ends).max()?;
    let possible = instance.ways.iter().filter(|way| way.is_possible());
    let stay = possible
        .map(|way| way.stages.len() as u32)
        .max()
        .unwrap_or(1);
    let calendars = instance.docks.iter().map(|dock| &dock.slots);
    for _ in 0..=MOST_MOVES {
        let ends = calendars
            .clone()
            .map(|slots| slots.end(slots.first_from(last_day) + stay - 1));
        last_day = ends.max()?;
    }
    let reach = calendars
        .map(|slots| slots.first_from(instance.today.into())..slots.ended_by(last_day) + 1);
    let count: u64 = reach.clone().map(|slots| slots.len() as u64).sum();
    (count <= MOST_SLOTS).then(|| reach.map(Vec::from_iter).collect())
}
