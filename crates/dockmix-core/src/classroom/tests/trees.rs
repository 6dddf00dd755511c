use crate::classroom::Tree;
use crate::event::NodeOutcome;
use crate::random::Random;
use crate::scenario::{Dock, Options, Scenario, Ship};
use crate::{Status, solve};

fn yard(random: &mut Random) -> Scenario {
    let dock = |number: usize| Dock {
        name: format!("Dock {number}"),
        length: (400 + 50 * random.below(8)) as f64,
        cost: Some((3 + random.below(4)) as f64),
        max_batches: random.one_in(2).then(|| 2 + random.below(5) as u32),
        ..Dock::default()
    };
    let mut docks: Vec<_> = (0..2).map(dock).collect();
    docks.truncate(1 + random.below(2));
    let ship = |number: usize| Ship {
        name: format!("Ship {number}"),
        length: (120 + 10 * random.below(22)) as f64,
        demand: Some(1 + random.below(6) as u32),
        ..Ship::default()
    };
    Scenario {
        docks,
        ships: (0..3).map(ship).collect(),
        ..Scenario::default()
    }
}

#[test]
fn any_choice_of_nodes_and_rules_ends_at_the_planners_optimum() {
    let (mut all_splits, mut hopeless) = (0, 0);
    for seed in 0..80 {
        let mut random = Random::new(seed);
        let (scenario, mut splits) = (yard(&mut random), Vec::new());
        let plan = solve(&scenario, &Options::default()).unwrap();
        let tree = loop {
            let tree = Tree::new(&scenario, &splits).unwrap().unwrap();
            let open =
                (0..tree.nodes.len()).filter(|&at| tree.nodes[at].outcome == NodeOutcome::Open);
            let Some(node) = random.pick(&open.collect::<Vec<_>>()) else {
                break tree;
            };
            // Patterns alone can take hundreds of nodes, so a long search takes the broadest rule.
            let rules = tree.nodes[node].rules.len();
            assert!(rules > 0 && splits.len() < 200, "{seed}");
            splits.push((node, random.below(if splits.len() < 6 { rules } else { 1 })));
        };
        let least =
            (plan.unbuilt.is_empty() && plan.status == Status::Optimal).then_some(plan.cost);
        assert_eq!(tree.best.map(|plan| plan.cost), least, "{seed}");
        assert_eq!(tree.nodes.len(), 1 + 2 * splits.len());
        all_splits += splits.len();
        hopeless += usize::from(least.is_none());
    }
    assert!(all_splits > 100 && hopeless > 0, "{all_splits} {hopeless}");
}

#[test]
fn a_split_of_no_open_node_or_by_no_rule_is_passed_over() {
    let splittable =
        |scenario: &Scenario| Tree::new(scenario, &[(0, 0)]).unwrap().unwrap().nodes.len() == 3;
    let mut random = Random::new(1);
    let scenario = std::iter::repeat_with(|| yard(&mut random))
        .find(splittable)
        .unwrap();
    assert_eq!(
        Tree::new(&scenario, &[(9, 0), (0, 99), (0, 0), (0, 0)]),
        Tree::new(&scenario, &[(0, 0)])
    );
}
