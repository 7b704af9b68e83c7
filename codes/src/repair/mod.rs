//! Repair over a network: who reads what, who sends what, and what it costs.
//!
//! In: the caller's [`request`], and a [`draft`] that a family writes for it. Out: a [`plan`], with
//! its [`helper`]s and its [`cost`]; and from that a [`newcomer`], with an [`order`] for each helper.
//! Uses: `program` and below.

pub(crate) mod cost;
pub(crate) mod draft;
mod duty;
pub(crate) mod helper;
pub(crate) mod newcomer;
pub(crate) mod order;
mod order_format;
mod pieces;
pub(crate) mod plan;
pub(crate) mod request;
mod sums;
pub(crate) mod trace_scheme;
