//! Why a call was refused.

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// A refused call. No buffer has been changed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A code string is malformed, or no code has the parameters given.
    #[error("invalid code: {reason}")]
    #[non_exhaustive]
    InvalidCode {
        /// What is wrong, and where possible what would work.
        reason: String,
    },
    /// An argument other than a code string or a buffer is not valid.
    #[error("{reason}")]
    #[non_exhaustive]
    InvalidArgument {
        /// What is wrong.
        reason: String,
    },
    /// A size is past a limit.
    #[error("{}", describe_excess(what, *actual, *limit, advice.as_deref()))]
    #[non_exhaustive]
    TooLarge {
        /// What was counted.
        what: &'static str,
        /// How many were asked for, or `usize::MAX` if more.
        actual: usize,
        /// The most allowed.
        limit: usize,
        /// What would fit, if that is known.
        advice: Option<String>,
    },
    /// A list has the wrong number of items.
    #[error("expected {expected} {what}, got {actual}")]
    #[non_exhaustive]
    Count {
        /// What was counted.
        what: &'static str,
        /// How many there must be.
        expected: usize,
        /// How many there are.
        actual: usize,
    },
    /// A buffer's length does not agree with the others'.
    #[error("{}", describe_length(*shard, *expected, *actual))]
    #[non_exhaustive]
    Length {
        /// The shard that the buffer holds or comes from, if it is one shard's.
        shard: Option<usize>,
        /// The length that it must have, in bytes.
        expected: usize,
        /// The length that it has.
        actual: usize,
    },
    /// A buffer cannot be cut into equal sub-chunks.
    #[error("{len} bytes cannot be cut into {sub_chunks} equal sub-chunks")]
    #[non_exhaustive]
    Indivisible {
        /// The buffer's length.
        len: usize,
        /// What the length must be a multiple of.
        sub_chunks: usize,
    },
    /// An object or a changed range runs past the end of the shards.
    #[error("the data ends at byte {end}, but there is room for only {capacity}")]
    #[non_exhaustive]
    OutOfRange {
        /// Where the data ends.
        end: usize,
        /// Where the room ends.
        capacity: usize,
    },
    /// A shard index is out of range.
    #[error("there is no shard {shard}: the index must be below {shards}")]
    #[non_exhaustive]
    NoSuchShard {
        /// The index given.
        shard: usize,
        /// How many shards it may choose from.
        shards: usize,
    },
    /// A list names one shard twice.
    #[error("shard {shard} is listed twice")]
    #[non_exhaustive]
    RepeatedShard {
        /// The shard.
        shard: usize,
    },
    /// The shards that remain do not determine what was asked for.
    #[error("cannot decode without shards {missing:?}: {available} remain, and this code {}", if available < needed { format!("needs {needed}") } else { "cannot use this set of them".into() })]
    #[non_exhaustive]
    Unrecoverable {
        /// The shards that are lost or unavailable.
        missing: Vec<usize>,
        /// How many remain.
        available: usize,
        /// The fewest that can hold the whole object.
        needed: usize,
    },
    /// The shards disagree, and these are the ones at fault.
    #[error("shards {shards:?} are corrupt")]
    #[non_exhaustive]
    Corrupt {
        /// The corrupt shards, in rising order.
        shards: Vec<usize>,
    },
    /// The shards disagree, in more places than the redundancy can pin down.
    #[error("the shards are inconsistent, and {}", match locatable {
        0 => "too few are spare to tell which are corrupt".into(),
        _ => format!("more than {locatable} of them are corrupt at one offset"),
    })]
    #[non_exhaustive]
    TooCorrupt {
        /// How many corrupt shards this code can locate, beside the shards that are lost.
        locatable: usize,
    },
    /// A repair order is damaged, of a later version, or meant for another shard.
    #[error("the order is refused: {reason}")]
    #[non_exhaustive]
    InvalidOrder {
        /// What is wrong.
        reason: String,
    },
    /// A helper's message is damaged, or does not answer this order for this piece.
    #[error("the message from shard {shard} is damaged, or is not its answer for piece {piece}")]
    #[non_exhaustive]
    InvalidMessage {
        /// The shard that should have sent it.
        shard: usize,
        /// The piece that it should be for.
        piece: usize,
    },
    /// The call needs plain data shards, and this code mixes data and parity in its shards.
    #[error("this code has no plain data shards; use the calls that take all the shards")]
    NoDataShards,
    /// No random draw passed its check.
    #[error("none of {draws} random draws passed the rank check; try another seed")]
    #[non_exhaustive]
    DrawsExhausted {
        /// How many were tried.
        draws: usize,
    },
    /// The kernels refused: the backend asked for is unknown, or this CPU cannot run it.
    #[error(transparent)]
    Kernel(gf_kernels::Error),
}

impl Error {
    pub(crate) fn invalid_code(reason: impl Into<String>) -> Self {
        Self::InvalidCode { reason: reason.into() }
    }

    pub(crate) fn invalid_argument(reason: impl Into<String>) -> Self {
        Self::InvalidArgument { reason: reason.into() }
    }

    #[inline]
    pub(crate) fn check_limit(what: &'static str, actual: usize, limit: usize) -> Result<()> {
        if actual <= limit {
            Ok(())
        } else {
            Err(Self::TooLarge { what, actual, limit, advice: None })
        }
    }

    #[inline]
    pub(crate) fn check_count(what: &'static str, expected: usize, actual: usize) -> Result<()> {
        if expected == actual { Ok(()) } else { Err(Self::Count { what, expected, actual }) }
    }

    #[inline]
    pub(crate) fn check_length(expected: usize, actual: usize) -> Result<()> {
        if expected == actual {
            Ok(())
        } else {
            Err(Self::Length { shard: None, expected, actual })
        }
    }

    /// As [`check_length`](Self::check_length), for a buffer that belongs to one shard.
    #[inline]
    pub(crate) fn check_length_of(shard: usize, expected: usize, actual: usize) -> Result<()> {
        let shard = Some(shard);
        if expected == actual { Ok(()) } else { Err(Self::Length { shard, expected, actual }) }
    }

    /// The length that every `(shard, length)` has, or 0 if there are none. If they differ, the
    /// length that most share is expected, and the first shard with another is blamed.
    #[inline]
    pub(crate) fn common_length(lens: impl IntoIterator<Item = (usize, usize)>) -> Result<usize> {
        let mut lens = lens.into_iter();
        let Some(first) = lens.next() else { return Ok(0) };
        match lens.by_ref().enumerate().find(|(_, other)| other.1 != first.1) {
            None => Ok(first.1),
            Some((between, other)) => Err(odd_one_out(first, between + 1, other, &mut lens)),
        }
    }

    #[inline]
    pub(crate) fn check_shard(shard: usize, shards: usize) -> Result<()> {
        if shard < shards { Ok(()) } else { Err(Self::NoSuchShard { shard, shards }) }
    }
}

/// The first `agreeing` shards have the length of `first`, and then come `other` and the `rest`.
#[cold]
fn odd_one_out(
    first: (usize, usize),
    agreeing: usize,
    other: (usize, usize),
    rest: &mut dyn Iterator<Item = (usize, usize)>,
) -> Error {
    let mut lens = vec![first; agreeing];
    lens.push(other);
    lens.extend(rest);
    // An empty buffer is more likely a lost shard than a vote for empty shards.
    let votes = |len: usize| lens.iter().filter(|other| other.1 == len && len > 0).count();
    let expected = lens.iter().rev().map(|other| other.1).max_by_key(|&len| votes(len));
    let expected = expected.unwrap_or(first.1);
    let (shard, actual) = if first.1 == expected { other } else { first };
    Error::Length { shard: Some(shard), expected, actual }
}

fn describe_length(shard: Option<usize>, expected: usize, actual: usize) -> String {
    match shard {
        Some(shard) => format!("expected {expected} bytes for shard {shard}, got {actual}"),
        None => format!("expected a buffer of {expected} bytes, got {actual}"),
    }
}

fn describe_excess(what: &str, actual: usize, limit: usize, advice: Option<&str>) -> String {
    let advice = advice.map_or(String::new(), |advice| format!("; {advice}"));
    match actual {
        // A count that overflowed, whose digits would mean nothing.
        usize::MAX => format!("too many {what}: far past the limit of {limit}{advice}"),
        _ => format!("{actual} {what} is past the limit of {limit}{advice}"),
    }
}

impl From<gf_kernels::Error> for Error {
    #[cold]
    fn from(error: gf_kernels::Error) -> Self {
        use gf_kernels::Error as Kernel;
        match error {
            Kernel::Count { what, expected, actual, .. } => Self::Count { what, expected, actual },
            Kernel::Length { expected, actual, .. } => {
                Self::Length { shard: None, expected, actual }
            }
            Kernel::TooLarge { what, actual, limit, .. } => {
                Self::TooLarge { what, actual, limit, advice: None }
            }
            other => Self::Kernel(other),
        }
    }
}
