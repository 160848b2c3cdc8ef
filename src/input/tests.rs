use super::*;
use oorandom::Rand32;

const SAMPLE: &str = include_str!("../../samples/3.in");

fn parse(bytes: &[u8]) -> Result<Input, FormatError> {
    read(bytes).map_err(|error| match error {
        Error::Format(error) => error,
        other => panic!("{other}"),
    })
}

fn sample() -> Problem {
    let branches: [&[u32]; 3] =
        [&[7, 2, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6], &[5, 2, 5, 7, 3, 8, 3, 1, 2, 7], &[8, 8, 4, 4, 4]];
    Problem::new(5, branches).unwrap()
}

#[track_caller]
fn problem(bytes: impl AsRef<[u8]>) -> Problem {
    parse(bytes.as_ref()).unwrap().problem
}

#[track_caller]
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    parse(bytes.as_ref()).unwrap_err().to_string()
}

#[track_caller]
fn assert_refusal(bytes: impl AsRef<[u8]>, start: &str, end: &str) {
    let message = refusal(bytes);
    // `wrong_count` has its own tests.
    let message = message.split("; one ").next().unwrap();
    assert!(message.starts_with(start) && message.ends_with(end), "{message}");
}

fn with_digits(text: &str, zero: char) -> String {
    let shift = |char: char| char::from_u32(zero as u32 + char.to_digit(10)?);
    text.chars().map(|char| shift(char).unwrap_or(char)).collect()
}

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    vec![
        text.into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into(),
    ]
}

#[test]
fn a_problem_displays_as_the_contest_writes_it() {
    assert_eq!((sample().capacity(), sample().to_string()), (5, SAMPLE.to_owned()));
}

#[test]
fn plain_tickets_are_taken_up_to_the_first_word_that_is_not() {
    for (most, taken, next) in [(9, &[7, 42, 0][..], "100"), (2, &[7, 42], "0"), (0, &[], "7")] {
        let mut words = Words::new(" 7 42 0 100 5 ", 1);
        let mut numbers = Vec::new();
        words.take_plain(most, &mut numbers);
        assert_eq!((numbers.as_slice(), words.next().unwrap().text), (taken, next));
    }
}

#[test]
fn only_the_statements_line_breaks_spare_the_layout_check() {
    let is_spared = |text| {
        let mut parser = Parser::default();
        parser.feed(Words::new(text, 1)).is_ok() && parser.has_contest_layout()
    };
    assert!(is_spared(SAMPLE) && is_spared("Sample 1\n2 5\n0\n\n2\n1 1"));
    for text in ["1\n5\n2\n1 1", "1 5 2\n1 1", "1 5\n2 1 1", "1 5\n2\n1\n1"] {
        assert!(!is_spared(text), "{text:?}");
    }
}

#[test]
fn every_mix_of_separator_line_end_script_and_encoding_reads_alike() {
    let spaces = [" ", "  ", "\t", ",", ", ", ";", "|", "\",\"", "\u{A0}", "\u{2009}", "\u{3000}"];
    for space in spaces.into_iter().chain(["\u{200B} \u{200E}", "\u{FEFF}\t\u{2060}", "\n"]) {
        for line_end in ["\n", "\r\n", "\r", "\n\n", " ", "\u{85}", "\u{2028}", ",,,\r\n"] {
            for zero in ['0', '๐', '０'] {
                let text = with_digits(SAMPLE, zero).replace(' ', "_").replace('\n', line_end);
                let text = format!("ตัวอย่างที่ 3\n\n{}", text.replace('_', space));
                for bytes in encodings(&text) {
                    let expected = Input { problem: sample(), title_lines: 1 };
                    assert_eq!(parse(&bytes), Ok(expected), "{text:?}");
                }
            }
        }
    }
}

#[test]
fn errors_have_the_same_place_in_every_encoding_and_line_end() {
    for line_end in ["\n", "\r\n", "\r", "\u{2029}"] {
        for bytes in encodings(&"1 5\n\n3\n๑\u{A0}๒ x\n".replace('\n', line_end)) {
            assert_refusal(bytes, "line 4, column 5, branch 1:", "found \"x\"");
        }
    }
    for bytes in encodings("1 x\n1\n1\n") {
        assert_refusal(bytes, "line 1, column 3, before branch 1:", "found \"x\"");
    }
}

#[test]
fn windows_874_has_thai_digits_and_a_hard_space() {
    assert_eq!(problem(b"\xF1\xA0\xF5\r\n2\r\n\xF1\xF0 \xF9"), Problem::new(5, [[10, 9]]).unwrap());
    assert_refusal(b"1 5 1 \xA1\xFC", "line 1, column 7", "found \"ก\u{FFFD}\"");
}

#[test]
fn damaged_unicode_is_refused() {
    for mut bytes in encodings("1 5 1 ๗").into_iter().filter(|bytes| bytes.starts_with(b"\xFF")) {
        bytes.push(b'7');
        assert_refusal(bytes, "line 1, column 7", "found \"๗\u{FFFD}\"");
    }
    assert_refusal(b"\xEF\xBB\xBF1 5 1 \xF7", "line 1, column 7", "found \"\u{FFFD}\"");
    assert_refusal(b"1 5\n2\n1 \0\n", "line 3, column 3", "save the file as UTF-8");
}

#[test]
fn utf32_and_utf16_with_no_mark_must_be_saved_as_utf8() {
    for text in [SAMPLE.into(), format!("ตัวอย่าง\r\n{SAMPLE}"), with_digits(SAMPLE, '๐')]
    {
        let mut all: Vec<Vec<u8>> = Vec::new();
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            all.push(text.encode_utf16().flat_map(order).collect());
        }
        for order in [u32::to_le_bytes, u32::to_be_bytes] {
            all.push(text.chars().map(u32::from).flat_map(order).collect());
            all.push(format!("\u{FEFF}{text}").chars().map(u32::from).flat_map(order).collect());
        }
        for bytes in all {
            let message = refusal(bytes);
            assert!(message.contains("save the file as UTF-8"), "{message}");
        }
    }
}

#[test]
fn wrapping_at_any_width_changes_nothing() {
    let numbers: Vec<&str> = SAMPLE.split_whitespace().collect();
    for (skipped, width) in (0..3).flat_map(|skipped| (1..32).map(move |width| (skipped, width))) {
        let lines: Vec<String> =
            numbers[skipped..].chunks(width).map(|line| line.join(" ")).collect();
        assert_eq!(problem(numbers[..skipped].join(" ") + "\n" + &lines.join("\n")), sample());
    }
    assert_eq!(problem("2 5\n2\n1\n1\n0\n"), Problem::new(5, [&[1, 1][..], &[]]).unwrap());
    assert_eq!(problem("1 5\n3\n1 2\n3\n"), Problem::new(5, [[1, 2, 3]]).unwrap());
}

#[test]
fn numbers_reach_the_ends_of_their_ranges() {
    let expected = Problem::new(u64::MAX, [&[][..], &[0, u32::MAX, 7, 99, 8, 9], &[]]).unwrap();
    assert_eq!(
        problem("3 18446744073709551615\n0\n\n6\n0 4294967295 007 99 8.0 9.00\n0"),
        expected
    );
    assert_eq!(problem("0 1").branches().len(), 0);
    assert_eq!(
        refusal("1 5 1 4294967296"),
        "line 1, column 7, branch 1: expected the dish of ticket 1 of 1 \
         (a whole number from 0 to 4294967295), found \"4294967296\""
    );
    assert_eq!(
        refusal("1 18446744073709551616"),
        "line 1, column 3, before branch 1: expected the capacity K \
         (a whole number from 1 to 18446744073709551615), found \"18446744073709551616\""
    );
}

#[test]
fn what_could_be_read_in_two_ways_is_refused() {
    for word in ["1.5", "1.000", "1e3", "1๒", "๑2", "1\u{200B}2", "-0", "1:", "0x1", ".0"] {
        assert_refusal(format!("1 5\n2\n3 {word}\n"), "line 3, column 3, branch 1:", "\"");
    }
}

#[test]
fn only_lines_that_start_without_a_number_are_titles() {
    let input = parse(b"sep=,\n# 1 2 3\n\n-----\n1 5 0").unwrap();
    assert_eq!((input.title_lines, input.problem), (3, Problem::new(5, [[]]).unwrap()));
    assert_eq!(problem(format!("```text\n{SAMPLE}```\n")), sample());
    for first in ["-1", "1x", "+1", ".5"] {
        assert_refusal(format!("{first} 5\n1 5 0"), "line 1, column 1, before branch 1:", "\"");
    }
    assert_refusal("Input: 1 5 0", "line 1, column 13", "input (after skipping 1 title line)");
    assert_refusal("1 5\nBranch\n0", "line 2, column 1, branch 1:", "found \"Branch\"");
}

#[test]
fn found_text_is_short_and_cannot_drive_the_terminal() {
    assert_refusal("1 5 1 \x1B[2J", "line 1", "found \"\\u{1b}[2J\"");
    assert_refusal(
        format!("1 {}", "9".repeat(99)),
        "line 1",
        &format!("\"{}...\"", "9".repeat(24)),
    );
}

#[test]
fn a_short_or_long_line_is_blamed_wherever_it_is() {
    for (branch, count) in [(1, 12), (2, 10), (3, 5)] {
        for (title, after) in [("", ""), ("Sample 3\n", ""), ("", "7\n")] {
            let mut lines: Vec<&str> = SAMPLE.lines().collect();
            let line = lines[2 * branch];
            let short = &line[4..];
            let long = format!("{line} 1 1");
            for (changed, column, found) in
                [(short, short.len() + 1, count - 2), (&long, line.len() + 2, count + 2)]
            {
                lines[2 * branch] = changed;
                let error = parse(format!("{title}{}\n{after}", lines.join("\n")).as_bytes());
                let error = error.unwrap_err();
                let says = 2 * branch + title.lines().count();
                assert_eq!((error.line, error.column), (says + 1, column));
                assert_eq!(error.branch, Some(branch));
                assert_eq!(error.expected, format!("{count} tickets as line {says} says"));
                assert_eq!(error.found, found.to_string());
            }
        }
    }
}

#[test]
fn a_short_line_is_refused_even_if_the_numbers_add_up() {
    // As bare numbers this is the branches 1 1 2 and 1.
    assert_refusal("2 5\n3\n1 1\n2\n1 1\n", "line 3, column 4, branch 1:", "found 2");
    assert_refusal("2 5\n3\n1 1\n1\n0\n", "line 3, column 4, branch 1:", "found 2");
    assert_refusal("3 5\n0\n1\n4 2\n1\n3\n", "line 4, column 3, branch 2:", "found 2");
}

#[test]
fn other_layouts_have_their_line_blamed_too() {
    let cases = [
        ("2 5\n4 1 2 3\n3 7 8 9\n", "line 2, column 8, branch 1: expected 4", "found 3"),
        ("2 5\n2 1 2 3\n3 7 8 9\n", "line 2, column 7, branch 1: expected 2", "found 3"),
        ("2 5\n6\n1 2 3\n4 5\n4\n7 8\n9 9\n", "line 4, column 4, branch 1: expected 6", "found 5"),
        ("2 5\n4\n1 2 3\n4\n5\n7 8\n9 9\n", "line 7, column 4, branch 2: expected 5", "found 4"),
        ("1 5\n6\n1 2 3\n4 5 6 7\n", "line 4, column 7, branch 1: expected 6", "found 7"),
        ("2 5\n3\n1 1\n9\n1 1 1\n", "line 3, column 4, branch 1: expected 3", "found 2"),
    ];
    for (text, start, end) in cases {
        assert_refusal(text, start, end);
    }
}

#[test]
fn without_a_line_to_blame_the_error_is_where_reading_stopped() {
    let cases = [
        ("", "line 1, column 1, before branch 1: expected the number of branches R", "input"),
        ("2\n\n", "line 1, column 2, before branch 1: expected the capacity K,", "input"),
        ("2 5\n2\n1 1\n", "line 3, column 4, branch 2: expected the number of tickets", "input"),
        ("1 5\n3\n1\n1\n", "line 2, column 1, branch 1: expected 3 tickets", "seems to be 2"),
        (
            "1 5\n2\n1 1\n2\n3 3\n",
            "line 4, column 1, branch 1: expected the end",
            "\"2\" left over",
        ),
        ("1 5 1 1 end", "line 1, column 9, branch 1: expected the end", "\"end\" left over"),
        ("9999999999999 5 9999999999999 1", "line 1, column 32, branch 1:", "input"),
    ];
    for (text, start, end) in cases {
        assert_refusal(text, start, end);
    }
}

/// The branches in which one ticket more, or one fewer, makes these numbers an input.
fn fixable(numbers: &[usize], is_missing: bool) -> Vec<usize> {
    let fits = |miscounted: &usize| {
        let mut at = 2;
        for branch in 1..=numbers[0] {
            let Some(&count) = numbers.get(at) else { return false };
            at += match (branch == *miscounted, is_missing) {
                (true, true) if count == 0 => return false,
                (true, true) => count,
                (true, false) => count + 2,
                (false, _) => count + 1,
            };
        }
        at == numbers.len()
    };
    (1..=numbers[0]).filter(fits).collect()
}

#[test]
fn one_missing_or_extra_ticket_is_traced_to_the_branches_that_it_could_be_in() {
    let mut random = Rand32::new(2);
    let mut below = |end: usize| random.rand_range(0..end as u32) as usize;
    for _ in 0..3_000 {
        let count = 1 + below(5);
        let miscounted = 1 + below(count);
        let mut numbers = vec![count, 5];
        for branch in 1..=count {
            let length = 1 + below(6);
            let written = if branch == miscounted { length + 2 * below(2) - 1 } else { length };
            numbers.push(length);
            numbers.extend((0..written).map(|_| below(5)));
        }
        let words: Vec<_> = numbers.iter().map(usize::to_string).collect();
        let lines = words.chunks([1, 3, 7, 99][below(4)]).map(|line| line.join(" "));
        let text = format!("Sample 1\n{}", lines.collect::<Vec<_>>().join("\n"));
        let Err(error) = parse(text.as_bytes()) else { continue };
        let message = error.to_string();
        for (kind, is_missing) in [("one missing ticket in", true), ("one extra ticket in", false)]
        {
            let named = message.split(kind).nth(1).unwrap_or("").split(['w', '(']).next().unwrap();
            let named = named.split([' ', ',']).filter_map(|word| word.parse::<usize>().ok());
            assert_eq!(
                named.collect::<Vec<_>>(),
                fixable(&numbers, is_missing),
                "{text}\n{message}"
            );
        }
    }
}

#[test]
fn a_wrong_count_is_blamed_on_its_count_even_after_a_dish_that_no_count_could_be() {
    assert_eq!(
        refusal("2 5 2 7 7 4294967295 3 9 9 9"),
        "line 1, column 5, branch 1: expected 2 tickets as this number says, found what seems to \
         be 3; one extra ticket in branch 1 would explain the whole input"
    );
}

#[test]
fn of_many_branches_that_could_lack_a_ticket_only_the_first_few_are_named() {
    let message = refusal(format!("100000 5 {}", "1 ".repeat(199_999)));
    assert!(message.contains("branch 1, 2, 3, 4, 5 or 99995 later ones would"), "{message}");
}

#[test]
fn the_size_limit_is_exact() {
    let blank = |bytes| std::io::repeat(b' ').take(bytes);
    assert_eq!(read_bytes(blank(64 << 20)).unwrap().len(), 64 << 20);
    let error = read(blank(u64::MAX)).unwrap_err();
    assert_eq!(error.to_string(), "the input is larger than the limit of 64 MiB");
}

#[test]
fn typing_ends_with_the_line_that_completes_or_spoils_the_input() {
    for (typed, is_good) in [("Title\n2 5\n2\n1\n2\n0\n", true), ("2 5\nx\n", false)] {
        let text = format!("{typed}unread");
        let mut terminal = text.as_bytes();
        assert_eq!(read_typed(&mut terminal).is_ok(), is_good);
        assert_eq!(terminal, b"unread");
    }
    let text = " ".repeat(MAX_INPUT_BYTES - 1) + "\n\nunread";
    let mut terminal = text.as_bytes();
    assert!(matches!(read_typed(&mut terminal), Err(Error::InputTooLarge)));
    assert_eq!(terminal, b"unread");
}

#[test]
fn arbitrary_bytes_are_refused_with_a_place_or_read_as_a_problem_that_reads_back() {
    let mut random = Rand32::new(1);
    let mut below = |end: usize| random.rand_range(0..end as u32) as usize;
    let seeds = encodings(SAMPLE);
    let mut accepted = 0;
    for _ in 0..30_000 {
        let mut bytes = seeds[below(seeds.len())].clone();
        for _ in 0..1 << below(7) {
            let at = below(bytes.len());
            match below(4) {
                0 => bytes[at] = below(256) as u8,
                1 => bytes[at] = b"0123 \n\r,"[below(8)],
                2 => bytes.insert(at, below(256) as u8),
                _ => drop(bytes.remove(at)),
            }
        }
        match parse(&bytes) {
            Ok(input) => {
                assert_eq!(problem(input.problem.to_string()), input.problem);
                accepted += 1;
            }
            Err(error) => assert!(error.line >= 1 && error.line + error.column <= bytes.len() + 2),
        }
    }
    assert!(accepted > 100);
}
