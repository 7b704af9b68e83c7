//! Repair over a network: who reads what, who sends what, and what it costs.

mod cost;
mod draft;
mod helper;
mod plan;
mod planner;
mod request;

pub use cost::Cost;
pub(crate) use draft::Draft;
pub use helper::Helper;
pub use plan::RepairPlan;
pub(crate) use request::Situation;
pub use request::{Minimize, RepairRequest};
