//! The caller's own vector codes: any generator matrix, with repairs that are checked and solved.

pub(crate) mod checked;
pub(crate) mod definition;
pub(super) mod text;
mod tolerance;
