//! Makes the student's splits, keeps the best plan, and closes the nodes that cannot beat it.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::relaxation::relax;
use super::split::{Split, counts, is_whole};
use super::{BranchRule, Tree, TreeNode};
use crate::budget::Budget;
use crate::classroom::board::Board;
use crate::classroom::checked_plan;
use crate::classroom::plain::plain_patterns;
use crate::event::NodeOutcome;
use crate::formulation::{Counted, Node, Pattern, Units};
use crate::scenario::Scenario;

type Amounts = [(Rc<Pattern>, f64)];

pub(super) struct Search<'a> {
    scenario: &'a Scenario,
    board: &'a Board<'a>,
    budget: &'a Budget,
    tree: Tree,
    /// Those of `tree.patterns`, from which each master starts.
    patterns: Vec<Rc<Pattern>>,
    /// Per node of the tree: its limits, its bound, and the split that each of its rules makes.
    nodes: Vec<(Node<'a>, Units, Vec<Split>)>,
    /// The cost of `tree.best`.
    best: Units,
}

impl<'a> Search<'a> {
    pub fn new(scenario: &'a Scenario, board: &'a Board<'a>, budget: &'a Budget) -> Self {
        Self {
            scenario,
            board,
            budget,
            tree: Tree::default(),
            patterns: Vec::new(),
            nodes: Vec::new(),
            best: Units::MAX,
        }
    }

    pub async fn grow(mut self, splits: &[(usize, usize)]) -> Option<Tree> {
        self.add(self.board.root.clone(), 0, None).await?;
        for &(parent, rule) in splits {
            let is_open = |n: &TreeNode| n.outcome == NodeOutcome::Open && rule < n.rules.len();
            if !self.tree.nodes.get(parent).is_some_and(is_open) {
                continue;
            }
            self.tree.nodes[parent].outcome = NodeOutcome::Branched;
            for at_most in [true, false] {
                let (node, bound, splits) = &self.nodes[parent];
                let (child, origin) = (splits[rule].child(node, at_most), (parent, rule, at_most));
                self.add(child, *bound, Some(origin)).await?;
            }
        }
        Some(self.tree)
    }

    /// Solves `node`, whose bound is at least `known`.
    async fn add(
        &mut self,
        node: Node<'a>,
        known: Units,
        origin: Option<(usize, usize, bool)>,
    ) -> Option<()> {
        let formulation = self.board.formulation();
        let pool = [plain_patterns(self.board), self.patterns.clone()].concat();
        let relaxed = relax(&node, &pool, self.budget).await?;
        let has_plans = relaxed.bound <= node.cost_range().1;
        let bound = relaxed.bound.max(known);
        let fixed = (node.fixed.iter()).map(|(pattern, n)| (Rc::clone(pattern), *n as f64));
        let all: Vec<_> = fixed.chain(relaxed.used.iter().cloned()).collect();
        let mut amounts = BTreeMap::new();
        for (pattern, amount) in &all {
            *amounts.entry(self.number(pattern)).or_default() += amount;
        }
        let (splits, rules) = self.rules(&relaxed.used, &all);
        let plan = relaxed.cost.and_then(|_| self.take_plan(&all));
        self.tree.fractions.extend(relaxed.fractions);
        self.tree.nodes.push(TreeNode {
            origin,
            relaxation: relaxed.cost,
            bound: has_plans.then(|| formulation.money(bound as f64 / formulation.scale)),
            amounts: amounts.into_iter().collect(),
            rules,
            outcome: match plan {
                Some(cost) if cost <= bound => NodeOutcome::Solved,
                _ if has_plans => NodeOutcome::Open,
                _ => NodeOutcome::Infeasible,
            },
        });
        self.nodes.push((node, bound, splits));
        for (shown, (_, bound, _)) in self.tree.nodes.iter_mut().zip(&self.nodes) {
            if shown.outcome == NodeOutcome::Open && *bound >= self.best {
                shown.outcome = NodeOutcome::Bounded;
            }
        }
        Some(())
    }

    /// Each count that is not whole: of the `free` batches to split on, and of `all` to show.
    fn rules(&mut self, free: &Amounts, all: &Amounts) -> (Vec<Split>, Vec<(BranchRule, f64)>) {
        let (board, mut rules) = (self.board, Vec::new());
        for (at, group) in board.formulation().groups.iter().enumerate() {
            let mut docks: Vec<_> = group.subproblems.iter().map(|&s| board.dock(s)).collect();
            docks.dedup();
            let is_of_whole_docks = group.dock.is_some() || docks.len() > 1;
            if is_of_whole_docks {
                rules.push((Counted::Group(at), BranchRule::Docks(docks)));
            }
        }
        for (pattern, _) in free.iter().filter(|(pattern, _)| !pattern.mix.is_empty()) {
            let rule = BranchRule::Pattern(self.number(pattern));
            rules.push((Counted::Pattern(Rc::clone(pattern)), rule));
        }
        let with_counts = rules.into_iter().filter_map(|(counted, rule)| {
            let [count, shown] = [free, all].map(|amounts| {
                let own =
                    (amounts.iter()).filter(|(p, _)| counts(board.formulation(), &counted, p));
                own.map(|(_, amount)| amount).sum::<f64>()
            });
            (!is_whole(count)).then_some((Split { counted, count }, (rule, shown)))
        });
        with_counts.unzip()
    }

    /// If the amounts are whole they are a plan. Keeps the best, and returns this one's cost.
    fn take_plan(&mut self, amounts: &Amounts) -> Option<Units> {
        let (formulation, mut batches) = (self.board.formulation(), Vec::new());
        for (pattern, amount) in amounts.iter().filter(|(p, _)| !p.mix.is_empty()) {
            batches.push(is_whole(*amount).then(|| (Rc::clone(pattern), amount.round() as i64))?);
        }
        let schedule = formulation.schedule(&batches);
        let cost = formulation.objective(schedule.score())?;
        let plan = checked_plan(self.scenario, &schedule).ok()?;
        if cost < self.best {
            (self.best, self.tree.best) = (cost, Some(plan));
        }
        Some(cost)
    }

    /// Patterns are numbered as they are first run.
    fn number(&mut self, pattern: &Rc<Pattern>) -> usize {
        let known = self.patterns.iter().position(|known| known == pattern);
        known.unwrap_or_else(|| {
            self.patterns.push(Rc::clone(pattern));
            self.tree.patterns.push(self.board.show(pattern));
            self.patterns.len() - 1
        })
    }
}
