//! Finds a Python table whose rows are all the same list, as in `[[0] * n] * n`.

/// The number of the first line that makes such a table. `code` has no comments or strings.
pub fn find(code: &str) -> Option<usize> {
    let lines: Vec<_> = code.lines().map(|line| line.replace(' ', "")).collect();
    let is_a_list = |item: &str| {
        item.starts_with('[') || lines.iter().any(|line| line.starts_with(&format!("{item}=[")))
    };
    let index = lines.iter().position(|line| repeated_items(line).any(is_a_list))?;
    Some(index + 1)
}

/// The `x` of each `[x]*` in a line without spaces.
fn repeated_items(line: &str) -> impl Iterator<Item = &str> {
    let mut starts = Vec::new();
    line.char_indices().filter_map(move |(at, char)| {
        if char == '[' {
            starts.push(at + 1);
        } else if char == ']' {
            let start = starts.pop()?;
            return line[at + 1..].starts_with('*').then(|| &line[start..at]);
        }
        None
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::judge::source::{Language, bare_code};

    #[test]
    fn only_a_repeated_list_is_found() {
        for (text, line) in [
            ("n = 3\ndp = [[0] * n] * n", Some(2)),
            ("dp = [[(0, 0)] * (n + 1)] * (n + 1)", Some(1)),
            ("dp = [[0 for _ in range(n)]] * n", Some(1)),
            ("dp = [[[0] * k] * n for _ in range(n)]", Some(1)),
            ("row = [0] * n\ndp = [row] * n", Some(2)),
            ("dp = [[0] * n for _ in range(n)]", None),
            ("INF = 99\ndp = [[INF] * n for _ in range(n)] # not [[0] * n] * n", None),
            ("'''Not\n[[0] * n] * n'''\nprint('#', [[0]] * n)", Some(3)),
            ("x = a[b[0]] * 2]", None),
        ] {
            assert_eq!(find(&bare_code(text, Language::Python)), line, "{text}");
        }
    }
}
