//! The other files that a source may be built with.

use super::kind::is_named_as_code;
use super::language::Language;
use super::path::{SourcePath, stays_inside};
use super::tokens::{Tokens, is_in_a_word};
use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

/// Python and Rust read the files with these names from a folder, though no source names them.
const IMPLIED_MODULES: &str = "__init__ mod";

/// Knows which files belong with a source.
pub trait OwnFiles: Sync {
    /// The file that `source` gets when it asks for `wanted`. It is `None` if that is not its own.
    fn find(&self, source: &SourcePath, wanted: SourcePath) -> Option<SourcePath>;
}

/// A source that is judged alone may use any file that is named as a header or a source.
pub struct Alone;

impl OwnFiles for Alone {
    fn find(&self, _: &SourcePath, wanted: SourcePath) -> Option<SourcePath> {
        is_named_as_code(&wanted.target()?).then_some(wanted)
    }
}

/// Looks for the files that a source may ask for as a module, or through a macro.
///
/// The source's folder may be a whole home folder. So only names that are in the code are tried.
pub struct Search<'a> {
    source: &'a SourcePath,
    language: Language,
    /// Every word of the code. Each may be a module, or a folder of modules.
    words: BTreeSet<String>,
    /// The texts in quotes.
    quoted: BTreeSet<PathBuf>,
    tried: HashSet<PathBuf>,
}

impl<'a> Search<'a> {
    pub fn new(source: &'a SourcePath, language: Language) -> Self {
        let (words, quoted, tried) = Default::default();
        let mut search = Self { source, language, words, quoted, tried };
        search.add_code(IMPLIED_MODULES);
        search
    }

    pub fn add_code(&mut self, code: &str) {
        for token in Tokens::new(code, self.language) {
            let text = token.quoted_text().unwrap_or(&token.text);
            let path = Path::new(text);
            if token.is_string() && path.extension().is_some() && stays_inside(path) {
                self.quoted.insert(path.into());
            }
            // Python can import a module by a name in a string.
            if !self.language.is_c_family() {
                let words = text.split(|char| !is_in_a_word(char));
                let is_a_name = |word: &&str| word.starts_with(|char: char| !char.is_ascii_digit());
                self.words.extend(words.filter(is_a_name).map(String::from));
            }
        }
    }

    /// The paths to try that it has not given before. Each starts in the source's folder.
    pub fn new_names(&mut self) -> Vec<PathBuf> {
        let (_, ending) = self.language.name_and_ending();
        let mut names = Vec::new();
        let mut folders = vec![PathBuf::new()];
        while let Some(folder) = folders.pop() {
            names.extend(self.quoted.iter().map(|path| folder.join(path)));
            for name in self.words.iter().map(|word| folder.join(word)) {
                names.push(name.with_extension(ending));
                // A link to a folder could lead round in a circle.
                let found = self.source.beside(&name).real.symlink_metadata();
                if found.is_ok_and(|found| found.is_dir()) {
                    folders.push(name);
                }
            }
        }
        names.retain(|name| self.tried.insert(name.clone()));
        names
    }
}
