//! Not built yet.

use crate::{Error, Result, family::Family, spec::Spec};
use std::sync::Arc;

pub(crate) fn parse_evenodd(_: &mut Spec) -> Result<Arc<dyn Family>> {
    Err(Error::invalid_code("this family is not built yet"))
}

pub(crate) fn parse_star(_: &mut Spec) -> Result<Arc<dyn Family>> {
    Err(Error::invalid_code("this family is not built yet"))
}

pub(crate) fn parse_rdp(_: &mut Spec) -> Result<Arc<dyn Family>> {
    Err(Error::invalid_code("this family is not built yet"))
}

pub(crate) fn parse_xcode(_: &mut Spec) -> Result<Arc<dyn Family>> {
    Err(Error::invalid_code("this family is not built yet"))
}
