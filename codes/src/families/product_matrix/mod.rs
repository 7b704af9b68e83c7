//! Not built yet.

use crate::{Error, Result, family::Family, spec::Spec};
use std::sync::Arc;

pub(crate) fn parse_msr(_: &mut Spec) -> Result<Arc<dyn Family>> {
    Err(Error::invalid_code("this family is not built yet"))
}

pub(crate) fn parse_mbr(_: &mut Spec) -> Result<Arc<dyn Family>> {
    Err(Error::invalid_code("this family is not built yet"))
}
