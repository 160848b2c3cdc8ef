//! Finds a Python table whose rows are all the same list, as in `[[0] * n] * n`.

use crate::judge::source::{Code, Token};

/// The number of the first line that makes such a table.
pub fn find(code: &Code) -> Option<usize> {
    let mut items = code.tokens.iter().filter_map(|token| repeated_item(code, token));
    Some(items.find(|item| is_a_list(code, item))?[0].line)
}

/// The `x` of `[x] *`, if this token is that `]`.
fn repeated_item<'a>(code: &'a Code, token: &Token) -> Option<&'a [Token]> {
    let open = code.bracket(token)?;
    let is_repeated = token.text == "]" && code.is_followed_by(token, &["*"]);
    is_repeated.then(|| &code.tokens[open.index + 1..token.index])
}

fn is_a_list(code: &Code, item: &[Token]) -> bool {
    match item {
        [] => false,
        [name] => code.find(&[&name.text, "=", "["]).is_some_and(|name| name.starts_its_line),
        [first, ..] => first.text == "[",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::judge::source::Language;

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
            assert_eq!(find(&Code::new(text.into(), Language::Python)), line, "{text}");
        }
    }
}
