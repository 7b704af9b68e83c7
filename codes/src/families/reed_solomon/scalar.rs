//! A systematic code of one sub-chunk, as maths alone.

use super::interpolation::Interpolation;
use super::points::Places;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::Field;
use std::sync::OnceLock;

#[derive(Debug)]
pub(crate) struct ScalarCode {
    /// P: m rows of k.
    pub parity: Coefficients,
    pub field: Field,
    places: OnceLock<Option<Places>>,
    interpolation: OnceLock<Option<Interpolation>>,
}

impl ScalarCode {
    pub fn new(parity: Coefficients, field: Field) -> Self {
        Self { parity, field, places: OnceLock::new(), interpolation: OnceLock::new() }
    }

    /// `None` unless this is a generalized Reed-Solomon code with two parities or more.
    pub fn places(&self) -> Option<&Places> {
        self.places.get_or_init(|| Places::of(&self.parity)).as_ref()
    }

    /// `None` whenever [`places`](Self::places) is.
    pub(super) fn interpolation(&self) -> Option<&Interpolation> {
        self.interpolation
            .get_or_init(|| Some(Interpolation::new(&self.places()?.finite())))
            .as_ref()
    }
}
