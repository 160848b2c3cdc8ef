//! The compiler's first error, together with the file that it is in.

use crate::judge::compile::split_messages::{self, Message};
use crate::judge::source::{Code, Language, Place, Sources, Token};

pub struct FirstError<'a> {
    pub message: Message<'a>,
    pub place: Place,
    pub code: &'a Code,
    pub is_cpp: bool,
}

impl<'a> FirstError<'a> {
    /// It is `None` if the first error is not about a line of the student's.
    pub fn read(printed: &'a str, sources: &'a Sources) -> Option<Self> {
        let message = split_messages::errors(printed).into_iter().next()?;
        let place = message.place(sources);
        let file = place.as_ref().map_or(0, |place| place.file);
        let code = sources.code(file);
        let place = match place {
            Some(place) => place,
            // GCC gives no line if the type of `main` comes from a macro.
            None if message.words().contains("::main") => Place { file, line: code.main()?.line },
            None => return None,
        };
        Some(Self { message, place, code, is_cpp: sources.language() == Some(Language::Cpp) })
    }

    pub fn says(&self, marks: &[&str]) -> bool {
        marks.iter().any(|mark| self.message.words().contains(mark))
    }

    /// The first words that it has in quotes, which are often a name.
    pub fn quoted(&self) -> Option<&'a str> {
        self.message.words().split('\'').nth(1)
    }

    /// The tokens on its line.
    pub fn tokens(&self) -> &[Token] {
        self.code.tokens_on(self.place.line)
    }

    /// The last token above its line. A compiler often notices a mistake only on the next line.
    pub fn token_above(&self) -> Option<&Token> {
        self.code.tokens.iter().rfind(|token| token.line < self.place.line)
    }
}
