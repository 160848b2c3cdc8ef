//! What every release keeps: the names that programs use, and the files that users have saved.

mod api;
mod generated;
mod saved;
