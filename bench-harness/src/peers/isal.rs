//! ISA-L, and gfec's stand-in for it, loaded at run time.

use super::{Instructions, Peer};
use crate::measure::{Contender, Timer, reference, timer};
use crate::results::Role;
use crate::work::{Shape, Task, Work};
use anyhow::{Result, ensure};
use isal_loader::Library;

pub struct Isal {
    /// The dispatched functions first.
    variants: Vec<(Instructions, Library)>,
    name: String,
}

impl Isal {
    #[cfg(feature = "peers")]
    pub fn open(path: &std::path::Path) -> Result<Self> {
        use isal_loader::Variant;
        let best = Library::open(path)?;
        let name = format!("ISA-L {}", best.version().as_deref().unwrap_or("(unknown version)"));
        let mut variants = vec![(Instructions::Best, best)];
        for (instructions, variant) in [
            (Instructions::Avx2, Variant::Avx2),
            (Instructions::Ssse3, Variant::Sse),
            (Instructions::Scalar, Variant::Base),
        ] {
            variants
                .extend(Library::open_variant(path, variant).map(|found| (instructions, found)));
        }
        Ok(Self { variants, name })
    }

    pub fn library(&self, wanted: Instructions) -> Option<&Library> {
        self.variants.iter().find(|(kind, _)| *kind == wanted).map(|(_, library)| library)
    }
}

impl Peer for Isal {
    fn name(&self) -> String {
        self.name.clone()
    }

    fn reed_solomon(&self, work: Work, kind: Instructions) -> Result<Option<Contender<'_>>> {
        // Its kernels take the same time whatever the coefficients.
        let contender =
            |isal| work.contender(Role::Peer, &self.name, "cauchy", coder(isal, work, "cauchy")?);
        self.library(kind).map(contender).transpose()
    }

    fn raid6(&self, work: Work, kind: Instructions) -> Result<Option<Contender<'_>>> {
        let takes_it = work.shape.k >= 2 && work.len.is_multiple_of(32);
        let Some(isal) = self.library(kind).filter(|_| takes_it) else {
            return Ok(None);
        };
        let timer = timer(|data, parity| {
            let (p, q) = parity.split_at_mut(1);
            ensure!(isal.pq_gen(data, p[0], q[0])? == 0, "pq_gen refused");
            Ok(())
        });
        work.contender(Role::Peer, &format!("{} pq_gen", self.name), "power", timer).map(Some)
    }
}

/// Does `work` through ISA-L's interface, with the tables made beforehand.
pub fn coder<'a>(isal: &'a Library, work: Work, matrix: &str) -> Result<Timer<'a>> {
    let Shape { k, m } = work.shape;
    let parity = reference::parity_rows(matrix, k, m)?;
    let rows = match work.task {
        Task::Rebuild(lost) => reference::rebuild_rows(&parity, lost),
        Task::Encode | Task::Update => parity,
    };
    let tables = isal.ec_init_tables(k, rows.len(), &rows.concat())?;
    let index = work.updated_shard();
    Ok(if work.task == Task::Update {
        timer(move |data, parity| {
            Ok(isal.ec_encode_data_update(k, index, &tables, data[0], parity)?)
        })
    } else {
        timer(move |inputs, outputs| Ok(isal.ec_encode_data(&tables, inputs, outputs)?))
    })
}
