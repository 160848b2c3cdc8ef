use crate::support::*;

#[test]
fn a_fresh_seed_is_reported_and_gives_the_same_input_again() {
    let first = carte("gen").run();
    let second = carte("gen").run();
    assert_ne!(first.out, second.out);
    let seed = first.err.strip_prefix("seed: ").unwrap();
    assert_eq!(carte(&format!("gen --seed {seed}")).run().ok(), first.out);
}

#[test]
fn every_family_fits_every_subtask() {
    let families =
        "random runs long-runs single periodic near-periodic palindrome nested scattered bookends";
    for (seed, family) in families.split(' ').enumerate() {
        for subtask in ["1", "2", "3", "3 --capacity 5", "3 --tickets 12", "4", "5"] {
            let input =
                carte(&format!("gen --seed {seed} --family {family} --subtask {subtask}")).run();
            let fits = carte("validate").feed(input.ok()).ok();
            assert!(fits.contains(&subtask[..1]), "{family}, {subtask}: {fits}");
        }
    }
}

#[test]
fn sizes_may_pass_the_contests_but_not_a_named_subtasks() {
    let input =
        carte("gen --seed 1 --branches 31 --capacity 99 --tickets 500 --dishes 12").run().ok();
    let problem = carte::read(input.as_bytes()).unwrap().problem;
    assert_eq!((problem.branches().len(), problem.capacity()), (31, 99));
    assert!(
        problem.branches().all(|tickets| tickets.len() == 500 && tickets.iter().max() == Some(&12))
    );

    carte("gen --subtask 1 --branches 4").run().fails(2, "subtask 1 allows 1 to 3");
    carte("gen --subtask 2 --capacity 15").run().fails(2, "subtask 2 allows 16 to 30");
    carte("gen --subtask 3 --capacity 5 --tickets 5").run().fails(2, "subtask 3 allows 1 to 4");
    carte("gen --subtask 6").run().fails(2, "the subtasks are 1 to 5");
    carte("gen --tickets 0").run().fails(2, "--tickets");
}
