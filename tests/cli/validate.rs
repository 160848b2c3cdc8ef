use crate::support::*;

fn input(branches: usize, capacity: u32, tickets: usize, dish: u32) -> String {
    let branch = format!("{tickets}\n{}\n", vec![dish.to_string(); tickets].join(" "));
    format!("{branches} {capacity}\n{}", branch.repeat(branches))
}

#[test]
fn the_subtasks_have_the_statements_limits() {
    let cases = [
        (input(3, 8, 8, 10), "s 1, 4, 5"),
        (input(4, 8, 8, 10), "s 4, 5"),
        (input(3, 9, 8, 10), "s 4, 5"),
        (input(3, 5, 9, 10), " 5"),
        (input(3, 16, 15, 10), "s 2, 4, 5"),
        (input(3, 15, 15, 10), "s 4, 5"),
        (input(3, 16, 16, 2), "s 4, 5"),
        (input(3, 30, 29, 2), "s 3, 5"),
        (input(3, 30, 29, 3), " 5"),
        (input(3, 30, 30, 2), " 5"),
        (input(4, 30, 15, 2), "s 4, 5"),
        (input(1, 2, 1, 1), "s 1, 3, 5"),
        (input(1, 1, 1, 1), "s 1, 5"),
        (input(5, 6, 20, 10), "s 4, 5"),
        (input(6, 6, 20, 10), " 5"),
        (input(5, 6, 21, 10), " 5"),
        (input(30, 30, 400, 10), " 5"),
    ];
    for (input, subtasks) in cases {
        assert_eq!(carte("validate").feed(input).ok(), format!("valid for subtask{subtasks}\n"));
    }
}

#[test]
fn the_first_violation_is_named() {
    let cases = [
        (
            "31 1\n",
            "line 1, column 1, before branch 1: expected the number of branches R from 1 to 30, found 31",
        ),
        (
            "1 31\n",
            "line 1, column 3, before branch 1: expected the capacity K from 1 to 30, found 31",
        ),
        (
            "1 1\n401\n",
            "line 2, column 1, branch 1: expected the number of tickets N from 1 to 400",
        ),
        ("1 1\n0\n\n", "N from 1 to 400, found 0"),
        (
            "1 1\n2\n10 11\n",
            "line 3, column 4, branch 1: expected the dish of ticket 2 of 2 from 1 to 10",
        ),
        ("1 1\n1\n0\n", "from 1 to 10, found 0"),
        ("1 1\n1\n99999999999\n", "found 99999999999"),
        ("1 1\n1\n01\n", "found 01, with a leading zero"),
        ("1 1\n1\n+1\n", "found \"+\""),
        ("1 1\n1\n1", "expected a line end (LF) after the dish of ticket 1 of 1, found the end"),
        ("1 1\n1\n1 \n", "line 3, column 2, branch 1: expected a line end (LF)"),
        ("1 1\n2\n1\n1\n", "expected a space after the dish of ticket 1 of 2, found a line end"),
        ("1 1\n1\n1\n\n", "line 4, column 1, branch 1: expected the end of the input"),
        ("1 1\n1\n1\n7\n", "expected the end of the input, found 7"),
        ("1  1\n", "expected the capacity K, found a space"),
        ("1\t1\n", "found a tab"),
        ("1 1\r\n", "found a carriage return"),
        ("\u{FEFF}1 1\n", "found a byte-order mark"),
        ("๑ 1\n", "found the byte 0xE0"),
    ];
    for (input, message) in cases {
        carte("validate").feed(input).fails(1, message);
    }
    carte("validate --subtask 3")
        .feed(input(1, 5, 5, 1))
        .fails(1, "N from 1 to 4 in subtask 3, found 5");
}
