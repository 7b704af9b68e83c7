//! Clay, MISER and compound codes.

mod clay;
mod compound;
mod reference;

use gf_codes::{Code, Error};

/// The message with which a code string is refused.
#[track_caller]
fn refusal(text: &str) -> String {
    text.parse::<Code>().expect_err(text).to_string()
}

fn is_too_large(text: &str) -> bool {
    matches!(text.parse::<Code>(), Err(Error::TooLarge { .. }))
}
