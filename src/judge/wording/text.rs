//! One text in both languages, and ways to join texts.

/// It has no `Display`, so whoever shows it must choose a language.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Text {
    pub english: String,
    pub thai: String,
}

/// Makes a [`Text`] from two format strings, the English and then the Thai.
///
/// If they quote other texts, name those last: `say!("It is {kind}", "เป็น{kind}", kind)`.
/// As in `format!`, a name may get its value there: `path = quote::path(path)`.
macro_rules! say {
    ($english:literal, $thai:literal $(, $quoted:ident $(= $value:expr)?)* $(,)?) => {{
        $($(let $quoted: $crate::judge::wording::Text = $value.into();)?)*
        $crate::judge::wording::Text {
            english: {
                $(let $quoted = &$quoted.english;)*
                format!($english)
            },
            thai: {
                $(let $quoted = &$quoted.thai;)*
                format!($thai)
            },
        }
    }};
}
pub(crate) use say;

/// For a name or a number, which is the same in both languages.
impl<T: Into<String>> From<T> for Text {
    fn from(text: T) -> Self {
        let english = text.into();
        Self { thai: english.clone(), english }
    }
}

impl Text {
    pub fn is_empty(&self) -> bool {
        self.english.is_empty()
    }
}

/// "a, b and c"
pub fn list(items: impl IntoIterator<Item = impl Into<Text>>) -> Text {
    let mut items: Vec<Text> = items.into_iter().map(Into::into).collect();
    let last = items.pop().unwrap_or_default();
    let join = |first: Text, next: Text| say!("{first}, {next}", "{first}, {next}", first, next);
    match items.into_iter().reduce(join) {
        Some(others) => say!("{others} and {last}", "{others} และ {last}", others, last),
        None => last,
    }
}

/// One after another, without any that are empty.
pub fn sentences(all: impl IntoIterator<Item = Text>) -> Text {
    let join = |first: Text, next: Text| say!("{first} {next}", "{first} {next}", first, next);
    all.into_iter().filter(|sentence| !sentence.is_empty()).reduce(join).unwrap_or_default()
}
