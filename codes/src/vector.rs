//! Not built yet.

use crate::{Error, Result, family::Family, spec::Spec};
use std::sync::Arc;

pub(crate) fn parse(_: &mut Spec) -> Result<Arc<dyn Family>> {
    Err(Error::invalid_code("this family is not built yet"))
}
