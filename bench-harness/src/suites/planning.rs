//! The time to build codes and to plan.

use super::families::{FAMILIES, shape_of};
use super::session::{Session, Setting};
use crate::measure::{Check, Contender, Footprint, Timer};
use crate::options::MATRICES;
use crate::ours;
use crate::results::{Operation, Role};
use crate::work::{Losses, Size, shape};
use anyhow::Result;
use gf_codes::{Code, RepairRequest};
use std::hint::black_box;

/// Built as well as the codes of the other suites: the largest of their kinds within 20 shards.
const WIDE_CODES: [&str; 9] = [
    "rs:k=16,m=4,matrix=backblaze",
    "evenodd:k=17,m=3",
    "miser:n=20,k=10",
    "compound:n=20,k=16",
    "pm-msr:n=20,k=10",
    "pm-mbr:n=20,k=10",
    "rbt:n=20,k=10",
    "layered:n=19,k=17,r=3",
    "clay:k=16,m=4",
];

/// Common shapes have stored repair schemes, and the others are searched for.
const REPAIRED_CODES: [&str; 4] = [
    "rs:k=10,m=4,matrix=cauchy",
    "rs:k=11,m=5,matrix=jerasure",
    "rs:k=20,m=8,matrix=cauchy",
    "evenodd:k=17,m=3",
];

/// Planned as well as Reed-Solomon: the common code with the longest programs.
const REBUILT_CODES: [&str; 1] = ["clay:k=10,m=4"];

pub fn run(session: &mut Session, setting: Setting) {
    let options = setting.options;
    let nothing = Footprint::default();
    for shape in options.shapes(&[shape(10, 4)]) {
        let codes = session.reed_solomon(setting, shape, &MATRICES[..2]);
        for (operation, count) in [(Operation::PlanOne, 1), (Operation::PlanM, shape.m)] {
            let each = codes.iter().map(|rs| plan_rebuild(rs.matrix, &rs.code, count));
            session.cell(setting, operation, shape, nothing, || Ok(each.collect()));
        }
    }

    let built = Vec::from_iter(FAMILIES.iter().map(|&(_, text)| text).chain(WIDE_CODES));
    for (operation, usual) in [
        (Operation::PlanOne, &REBUILT_CODES[..]),
        (Operation::PlanM, &REBUILT_CODES),
        (Operation::Build, &built),
        (Operation::PlanRepair, &REPAIRED_CODES),
    ] {
        for text in options.codes(usual).iter().filter(|_| options.wants(operation)) {
            let code = session.or_skip(text, ours::code(text, setting.backend));
            let Some(code) = code.filter(|code| options.wants_shape(shape_of(code))) else {
                continue;
            };
            let contender = match operation {
                Operation::PlanOne => plan_rebuild(text, &code, 1),
                Operation::PlanM => plan_rebuild(text, &code, code.tolerance()),
                Operation::Build => build(text),
                _ => plan_repair(text),
            };
            session.cell(setting, operation, shape_of(&code), nothing, || Ok(vec![contender]));
        }
    }
}

/// Each call plans for another `count` lost shards.
fn plan_rebuild<'a>(name: &str, code: &'a Code, count: usize) -> Contender<'a> {
    let mut losses = Losses::new(code.shards(), count);
    let timer: Timer = Box::new(move |buffers, calls| {
        let mut patterns = losses.take(calls).into_iter();
        buffers.time(calls, drop, |()| {
            let lost = patterns.next().unwrap_or_default();
            Ok(code.plan_rebuild(&lost, &lost).map(black_box).map(drop)?)
        })
    });
    let works = move |lost: &[usize]| -> Result<bool> {
        let (plan, shards) = (code.plan_rebuild(lost, lost)?, tiny_stripe(code)?);
        let sources = Vec::from_iter(plan.sources().iter().map(|&shard| &shards[shard]));
        let mut rebuilt = vec![vec![0; shards[0].len()]; count];
        plan.run(&sources, &mut rebuilt, &mut gf_codes::Scratch::new())?;
        Ok(rebuilt.iter().eq(lost.iter().map(|&shard| &shards[shard])))
    };
    let check: Check = Box::new(move |_, _| {
        Losses::new(code.shards(), count).take(3).iter().all(|lost| works(lost).unwrap_or(false))
    });
    Contender::new(Role::Ours, name, 0, timer, check)
}

/// A code makes its encoder when first used, so a first stripe is part of building it.
fn build(text: &str) -> Contender<'_> {
    let make = move || {
        let code: Code = black_box(text).parse()?;
        Ok((tiny_stripe(&code)?, code))
    };
    making(text, make, |(shards, code)| Ok(code.verify(&shards)?))
}

/// From a new code each time, so that nothing comes from a cache.
fn plan_repair(text: &str) -> Contender<'_> {
    let make = move || {
        let code: Code = black_box(text).parse()?;
        Ok((code.plan_repair(&RepairRequest::new(&[0]))?, code))
    };
    making(text, make, |(plan, code)| {
        ours::Codeword::new("", &code, Size::Shard(1024))?.is_repaired_by(&plan)
    })
}

fn tiny_stripe(code: &Code) -> Result<Vec<Vec<u8>>> {
    let object = Vec::from_iter((1..=251).cycle().take(code.data_sub_chunks()));
    let mut shards = vec![vec![0; code.sub_chunks()]; code.shards()];
    code.encode(&object, &mut shards)?;
    Ok(shards)
}

/// Times the making and dropping of something, and checks one with `works`.
fn making<'a, T>(
    name: &str,
    make: impl Fn() -> Result<T> + Copy + 'a,
    works: impl Fn(T) -> Result<bool> + 'a,
) -> Contender<'a> {
    let timer: Timer = Box::new(move |buffers, calls| {
        buffers.time(calls, drop, |()| make().map(black_box).map(drop))
    });
    let check = Box::new(move |_: &[&[u8]], _: &[&[u8]]| make().and_then(&works).unwrap_or(false));
    Contender::new(Role::Ours, name, 0, timer, check)
}
