//! One solution's result, or a class's, as text, JSON, a page or a spreadsheet.

pub mod class;
pub mod html;
pub mod json;
pub mod text;
