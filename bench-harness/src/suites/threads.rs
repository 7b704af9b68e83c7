//! Two threads: on one large stripe, and on small stripes with one `Code`.

use super::session::{DEFAULT_MATRIX, Session, Setting, WARM};
use crate::measure::Footprint;
use crate::ours;
use crate::results::{Cache, Layout, Operation, baseline};
use crate::work::{MIB, Task, Work, shape};

pub fn run(session: &mut Session, setting: Setting) {
    if session.or_skip("two threads", ours::start_two_threads()).is_none() {
        return;
    }
    for setting in setting.placed(&[Layout::Vec], WARM) {
        one_stripe(session, setting);
        if setting.is_in(Cache::Warm) {
            one_code(session, setting);
        }
    }
}

fn one_stripe(session: &mut Session, setting: Setting) {
    for (setting, shape, len) in setting.stripes(&[shape(10, 4)], &[4 * MIB, 16 * MIB]) {
        let rebuild = Task::Rebuild(shape.m.min(shape.k));
        for (operation, task) in [(Operation::Encode, Task::Encode), (Operation::RebuildM, rebuild)]
        {
            let work = Work { task, shape, len };
            for code in session.reed_solomon(setting, shape, DEFAULT_MATRIX) {
                session.cell(setting, operation, shape, work.footprint(), || {
                    let one = code.planned(work)?.baseline(baseline::ONE_THREAD);
                    Ok(vec![code.in_parallel(work)?, one])
                });
            }
        }
    }
}

fn one_code(session: &mut Session, setting: Setting) {
    for (setting, shape, len) in setting.stripes(&[shape(4, 2), shape(10, 4)], &[128]) {
        let work = Work { task: Task::Rebuild(1), shape, len };
        let both = Footprint { spare: 2 * (shape.m - 1), ..Footprint::new(2 * shape.k, 2, len) };
        // Built twice: a clone would share its caches.
        let [codes, others] =
            [(); 2].map(|()| session.reed_solomon(setting, shape, DEFAULT_MATRIX));
        for (code, other) in codes.iter().zip(&others) {
            session.cell(setting, Operation::RebuildShared, shape, both, || {
                let each = ours::on_two_stripes([code, other], work)?.baseline(baseline::CODE_EACH);
                Ok(vec![ours::on_two_stripes([code, code], work)?, each])
            });
        }
    }
}
