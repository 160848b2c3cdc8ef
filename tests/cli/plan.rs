use crate::support::*;
use carte::Pull;
use serde_json::{Value, json};

fn pulls(branch: &Value) -> Vec<Pull> {
    let pull = |pull: &Value| Pull {
        dish: pull["dish"].as_u64().unwrap() as u32,
        tickets: serde_json::from_value(pull["tickets"].clone()).unwrap(),
    };
    branch["pulls"].as_array().unwrap().iter().map(pull).collect()
}

#[test]
fn the_json_of_sample_3_replays_in_the_samples_minutes() {
    let problem = carte::read(read("samples/3.in").as_bytes()).unwrap().problem;
    let plan = carte("plan samples/3.in --format json").run().json();
    assert_eq!((&plan["minutes"], &plan["capacity"]), (&json!(7), &json!(5)));
    for (index, (tickets, minutes)) in problem.branches().zip([4, 7, 2]).enumerate() {
        let branch = &plan["branches"][index];
        assert_eq!((&branch["branch"], &branch["minutes"]), (&json!(index + 1), &json!(minutes)));
        assert_eq!(pulls(branch).len(), minutes);
        carte::replay(5, tickets, &pulls(branch)).unwrap();
    }
}

#[test]
fn one_branch_keeps_its_number_and_the_whole_answer() {
    let all = carte("plan samples/3.in --format json").run().json();
    let one = carte("plan samples/3.in --format json --branch 3").run().json();
    assert_eq!(one, json!({"minutes": 7, "capacity": 5, "branches": [all["branches"][2]]}));
    assert!(!carte("plan samples/3.in --branch 3").run().ok().contains("slowest"));
    carte("plan samples/3.in --branch 0").run().fails(2, "there is no branch 0");
    carte("plan samples/3.in --branch 4").run().fails(2, "there is no branch 4");
}

#[test]
fn text_marks_each_pull_and_every_slowest_branch() {
    let expected = "\
Answer: 2 minutes with K = 3

Branch 1: 2 minutes (slowest)
  minute   dish  tickets  spike
       1  70000  3        10 10 [70000] 10
       2     10  1-2,4    [10 10 10]

Branch 2: 0 minutes

Branch 3: 2 minutes (slowest)
  minute  dish  tickets  spike
       1     0  1        [0] 1
       2     1  2        [1]
";
    assert_eq!(carte("plan").feed("3 3  4 10 10 70000 10  0  2 0 1").ok(), expected);
}

#[test]
fn the_spike_is_shown_from_when_it_fits() {
    let plan = carte("plan").feed(format!("1 1 40 {}", "7 ".repeat(40))).ok();
    let minutes: Vec<_> = plan.lines().skip(4).collect();
    assert_eq!(minutes.iter().map(|line| line.len()).max(), Some(80));
    assert_eq!(minutes.iter().position(|line| line.contains('[')), Some(40 - 27));
}

#[test]
fn nothing_to_pull_is_still_a_plan() {
    let plan = carte("plan --format json").feed("0 4").json();
    assert_eq!(plan, json!({"minutes": 0, "capacity": 4, "branches": []}));
    assert!(carte("plan --format svg").feed("1 4 0").ok().contains(">Branch 1: 0 minutes"));
}

#[test]
fn the_picture_in_the_manual_is_current() {
    assert!(read("docs/plans.md").contains("(sample3.svg)"));
    let current = carte("plan samples/3.in --format svg").run().ok();
    assert!(
        current == read("docs/sample3.svg"),
        "run: carte plan samples/3.in --format svg > docs/sample3.svg"
    );
}

#[test]
fn a_long_branch_wraps_and_keeps_every_ticket_and_minute() {
    let input =
        carte("gen --seed 1 --family periodic --dishes 2 --branches 1 --capacity 400").run().ok();
    let svg = carte("plan --format svg").feed(input).ok();
    let labels = |class: &str| {
        let texts = svg.split(class).skip(1).map(|text| text.split(['>', '<']).nth(1).unwrap());
        texts.map(|label| label.parse().unwrap()).collect::<std::collections::BTreeSet<u32>>()
    };
    assert!(labels("class=\"place\"").into_iter().eq(1..=400));
    assert!(labels("class=\"minute\"").into_iter().eq(1..=201));
    let width: u32 =
        svg.split("width=\"").nth(1).unwrap().split('"').next().unwrap().parse().unwrap();
    assert!(width < 1_000);
}
