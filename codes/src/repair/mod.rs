//! Repair over a network: who reads what, who sends what, and what it costs.
//!
//! In: the caller's [`request`], and a [`draft`] that a family writes for it. Out: a [`plan`], with
//! its [`helper`]s and its [`cost`]. Uses: `program` and below.

pub(crate) mod cost;
pub(crate) mod draft;
pub(crate) mod helper;
pub(crate) mod plan;
pub(crate) mod request;
pub(crate) mod trace_scheme;
