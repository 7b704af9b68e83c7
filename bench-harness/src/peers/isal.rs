//! ISA-L, and gfec's stand-in for it, loaded at run time.

use super::inverting::by_inverting;
use super::{Instructions, Peer};
use crate::measure::{Contender, Timer, reference, timer};
use crate::results::{Layout, Role};
use crate::work::{Checksummer, Encoder, Rebuilder, Shape, Task, Work};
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

    fn is_front_runner(&self) -> bool {
        true
    }

    fn encoder(&self, Shape { k, m }: Shape, kind: Instructions) -> Result<Option<Encoder<'_>>> {
        let Some(isal) = self.library(kind) else { return Ok(None) };
        let tables =
            isal.ec_init_tables(k, m, &reference::parity_rows("cauchy", k, m)?.concat())?;
        Ok(Some(Encoder::new(Role::Peer, &self.name, "cauchy", move |data, parity| {
            Ok(isal.ec_encode_data(&tables, data, parity)?)
        })))
    }

    fn rebuilder(
        &self,
        shape: Shape,
        _: usize,
        kind: Instructions,
    ) -> Result<Option<Rebuilder<'_>>> {
        let Some(isal) = self.library(kind) else { return Ok(None) };
        let k = shape.k;
        let invert = move |mut matrix: Vec<u8>| {
            let mut inverse = vec![0; k * k];
            ensure!(isal.gf_invert_matrix(&mut matrix, &mut inverse, k)? == 0, "no inverse");
            Ok(inverse)
        };
        let apply = move |rows: &[u8], sources: &[&[u8]], targets: &mut [&mut [u8]]| {
            let tables = isal.ec_init_tables(k, targets.len(), rows)?;
            Ok(isal.ec_encode_data(&tables, sources, targets)?)
        };
        by_inverting(&self.name, shape, invert, apply).map(Some)
    }

    fn checksummer(&self) -> Option<Checksummer<'_>> {
        let isal =
            self.library(Instructions::Best).filter(|isal| isal.crc32_iscsi(&[0], 0).is_ok())?;
        let crc32c = Box::new(|bytes: &[u8]| Ok(!isal.crc32_iscsi(bytes, !0)?));
        Some(Checksummer { name: "crc32_iscsi", crc32c })
    }

    fn raid6(
        &self,
        work: Work,
        layout: Layout,
        kind: Instructions,
    ) -> Result<Option<Contender<'_>>> {
        let takes_it = work.shape.k >= 2 && layout.is_aligned() && work.len.is_multiple_of(32);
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

/// XORs every input into the one output, which `xor_gen` gets as a source too.
pub fn xor_in_place<'a>(isal: &'a Library, role: Role, name: &str, work: Work) -> Contender<'a> {
    let timer = timer(|sources, sums| {
        ensure!(isal.xor_gen_in_place(sources, sums[0])? == 0, "xor_gen refused");
        Ok(())
    });
    let check = reference::accumulated(vec![vec![1; work.shape.k]]);
    Contender::new(role, name, work.bytes(), timer, check)
}
