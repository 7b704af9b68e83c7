//! Between whole objects and shards.

use super::families::shape_of;
use super::session::{COMMON_SHAPES, DEFAULT_MATRIX, Session, Setting, WARM};
use crate::measure::Footprint;
use crate::ours::{self, Codeword};
use crate::results::{Layout, Operation, baseline};
use crate::work::{KIB, MIB, Size, Task, Work};
use anyhow::Result;
use gf_codes::Code;

const DECODED: [&str; 3] =
    ["rs:k=6,m=3,matrix=cauchy", "rs:k=10,m=4,matrix=cauchy", "clay:k=10,m=4"];

pub fn run(session: &mut Session, setting: Setting) {
    for setting in setting.placed(&[Layout::Vec], WARM) {
        encode(session, setting);
        if setting.options.wants(Operation::DecodeUneven) {
            decode(session, setting);
        }
    }
}

/// `Code::encode`, beside a copy followed by each peer's encoding.
fn encode(session: &mut Session, setting: Setting) {
    for size in setting.options.objects(&[4 * MIB, 64 * MIB]) {
        for shape in setting.options.shapes(COMMON_SHAPES) {
            let work = Work { task: Task::Encode, shape, len: size.shard_len(shape.k) };
            let object = size.object_len().unwrap_or(work.bytes());
            let footprint = Footprint { object, ..work.footprint() };
            let codes = session.reed_solomon(setting, shape, DEFAULT_MATRIX);
            session.cell(setting.sized(size), Operation::EncodeObject, shape, footprint, || {
                let ours = codes.iter().map(|code| code.encoding_object(work, object));
                let peers = setting.peer_encoders(shape)?.into_iter();
                ours.chain(peers.map(|peer| peer.after_copy(work, object))).collect()
            });
        }
    }
}

fn decode(session: &mut Session, setting: Setting) {
    let options = setting.options;
    for text in options.codes(&DECODED) {
        let code = session.or_skip(&text, ours::code(&text, setting.backend));
        let Some(code) = code.filter(|code| options.wants_shape(shape_of(code))) else { continue };
        for size in options.objects(&[64 * KIB, MIB, 4 * MIB]) {
            if let Err(error) = uneven(session, setting, &text, &code, size) {
                session.results.failed.push(format!("{text}: {error:#}"));
            }
        }
    }
}

/// `Code::decode` of an object with a byte of padding, beside one with none.
fn uneven(
    session: &mut Session,
    setting: Setting,
    text: &str,
    code: &Code,
    size: Size,
) -> Result<()> {
    let (word, shape) = (Codeword::new(text, code, size)?, shape_of(code));
    // The shard that holds the padding, and the first.
    let lost = Vec::from_iter([shape.k - 1, 0].into_iter().take(code.tolerance().min(shape.k)));
    let object = word.object.len();
    let footprint = Footprint { object, ..Footprint::new(code.shards() - lost.len(), 0, word.len) };
    session.cell(setting.sized(size), Operation::DecodeUneven, shape, footprint, || {
        let even = word.decode_object(lost.clone(), object).baseline(baseline::EVEN_LENGTH);
        Ok(vec![word.decode_object(lost, object - 1), even])
    });
    Ok(())
}
