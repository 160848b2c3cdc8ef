//! Turns a source into a program. `docs/judge.md` has the commands.

mod allowed_files;
mod background;
mod c_family;
mod compile_error;
mod computer;
mod doubt;
mod explain;
mod file_names;
mod files_read;
mod flags;
mod installed;
pub mod library;
pub mod messages;
mod precompiled;
mod python;
mod solution;
mod split_messages;
mod tool;
mod toolchain;
mod variants;

pub use background::with_background_builds;
pub use computer::check_the_computer;
pub use precompiled::Precompiled;
pub use solution::{Solution, find_tool};
pub use tool::{BuildOptions, Tool};
pub use toolchain::Protection;
pub use variants::{Variant, Variants};
