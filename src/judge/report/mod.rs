//! One solution's result, or a class's, as text, JSON, a page or a spreadsheet.

mod chart;
pub mod html;
pub mod json;
mod listing;
pub mod markup;
pub mod text;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Text,
    Json,
    Html,
    Csv,
}
