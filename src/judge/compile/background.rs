//! Makes, on a free core, the builds that the findings will probably ask for.
//!
//! These builds only save time. They change no result, and are stopped when judging ends.

use super::variants::{Variant, Variants};
use crate::judge::source::Standard;
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread;

/// Runs `work` while the builds go on. With no `variants`, there are no builds.
///
/// `before` is other work for the free core, which comes first.
/// `work` gets a function to call when a test has failed, which starts the checked build.
pub fn with_background_builds<T>(
    variants: Option<&Variants>,
    before: impl FnOnce() + Send,
    work: impl FnOnce(&(dyn Fn() + Sync)) -> T,
) -> T {
    let Some(variants) = variants else { return work(&|| {}) };
    let is_over = AtomicBool::new(false);
    let cancel = || is_over.load(SeqCst);
    let first_failure = Once::new();
    thread::scope(|scope| {
        let check = || {
            before();
            variants.compiler.rejects(Standard::Cpp14, &cancel)
        };
        // If the system refuses a thread, the build is made later, when a finding asks for it.
        let _ = thread::Builder::new().spawn_scoped(scope, check);
        let result = work(&|| {
            first_failure.call_once(|| {
                let build = || variants.get(Variant::Checked, &cancel).is_some();
                let _ = thread::Builder::new().spawn_scoped(scope, build);
            });
        });
        is_over.store(true, SeqCst);
        result
    })
}
