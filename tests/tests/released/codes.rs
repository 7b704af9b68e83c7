//! The crate `gf-codes`.

use crate::{Plain, Readable, Rows, Writable};
use gf_codes::{Backend, Code, Cost, Error, Helper, Minimize, Operations, Plan, Position};
use gf_codes::{RepairPlan, RepairRequest, Scratch, functional, trace, tradeoff, vector};
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Range;
use std::str::FromStr;

const _: fn(&functional::Repair) -> &RepairPlan = functional::Repair::plan;
const _: fn(&functional::Repair) -> usize = functional::Repair::draws;
implements!(functional::Repair: Plain + Clone + Debug);

const _: fn(&functional::FunctionalCode, usize) -> Result<usize, Error> =
    functional::FunctionalCode::shard_len;
const _: fn(&functional::FunctionalCode, &[u8], &mut [Writable]) -> Result<(), Error> =
    functional::FunctionalCode::encode;
const _: fn(&functional::FunctionalCode, &[Option<Readable>], &mut [u8]) -> Result<(), Error> =
    functional::FunctionalCode::decode;
const _: fn(&functional::FunctionalCode, &RepairRequest, u64) -> Result<functional::Repair, Error> =
    functional::FunctionalCode::plan_repair;
const _: fn(&mut functional::FunctionalCode, &functional::Repair) -> Result<(), Error> =
    functional::FunctionalCode::commit;
const _: fn(&functional::FunctionalCode) -> Vec<u8> = functional::FunctionalCode::to_bytes;
const _: fn(&[u8]) -> Result<functional::FunctionalCode, Error> =
    functional::FunctionalCode::from_bytes;
const _: fn(usize, usize) -> Result<functional::FunctionalCode, Error> =
    functional::FunctionalCode::hybrid;
const _: fn(usize, usize, usize, usize, usize) -> Result<functional::FunctionalCode, Error> =
    functional::FunctionalCode::random;
const _: fn(&functional::FunctionalCode, Backend) -> functional::FunctionalCode =
    functional::FunctionalCode::with_backend;
const _: fn(&functional::FunctionalCode) -> Backend = functional::FunctionalCode::backend;
const _: fn(&functional::FunctionalCode) -> usize = functional::FunctionalCode::shards;
const _: fn(&functional::FunctionalCode) -> usize = functional::FunctionalCode::min_shards;
const _: fn(&functional::FunctionalCode) -> usize = functional::FunctionalCode::tolerance;
const _: fn(&functional::FunctionalCode) -> usize = functional::FunctionalCode::sub_chunks;
const _: fn(&functional::FunctionalCode) -> usize = functional::FunctionalCode::data_sub_chunks;
const _: fn(&functional::FunctionalCode) -> u64 = functional::FunctionalCode::repairs;
const _: fn(&functional::FunctionalCode, usize) -> Option<Position> =
    functional::FunctionalCode::data_position;
implements!(functional::FunctionalCode: Plain + Clone + Display + Debug + PartialEq + Eq);

const _: fn(&Code, usize, usize, &[Readable]) -> Result<trace::Scheme, Error> =
    trace::Scheme::from_elements;
const _: fn(&Code, usize, usize, &[Readable]) -> Result<trace::Scheme, Error> =
    trace::Scheme::from_checks;
const _: fn(&Code, usize) -> Result<trace::Scheme, Error> = trace::Scheme::clique;
const _: fn(&Code, &RepairRequest) -> Result<trace::Scheme, Error> = trace::Scheme::find;
const _: fn(&trace::Scheme) -> usize = trace::Scheme::lost;
const _: fn(&trace::Scheme) -> usize = trace::Scheme::symbol_bits;
const _: fn(&trace::Scheme) -> usize = trace::Scheme::bits;
const _: fn(&trace::Scheme) -> Vec<usize> = trace::Scheme::helper_bits;
const _: fn(&trace::Scheme, &Code) -> Result<(), Error> = trace::Scheme::check;
implements!(trace::Scheme: Plain + Clone + PartialEq + Eq + Display + Debug + FromStr<Err = Error>);

const _: fn(usize, usize) -> Result<tradeoff::Tradeoff, Error> = tradeoff::Tradeoff::new;
const _: fn(tradeoff::Tradeoff) -> tradeoff::Point = tradeoff::Tradeoff::msr;
const _: fn(tradeoff::Tradeoff) -> tradeoff::Point = tradeoff::Tradeoff::mbr;
const _: fn(tradeoff::Tradeoff) -> Vec<tradeoff::Point> = tradeoff::Tradeoff::corners;
const _: fn(tradeoff::Tradeoff, tradeoff::Fraction) -> Result<Option<tradeoff::Fraction>, Error> =
    tradeoff::Tradeoff::threshold;
const _: fn(tradeoff::Tradeoff, tradeoff::Fraction) -> Result<Option<tradeoff::Fraction>, Error> =
    tradeoff::Tradeoff::space_sharing;
const _: fn(tradeoff::Tradeoff, u32, u32) -> u64 = tradeoff::Tradeoff::capacity;
implements!(tradeoff::Tradeoff: Plain + Clone + Copy + Debug + PartialEq + Eq);

const _: fn(tradeoff::Point) -> tradeoff::Fraction = tradeoff::Point::traffic;
const _: fn(tradeoff::Point) -> tradeoff::Fraction = tradeoff::Point::storage;
const _: fn(tradeoff::Point) -> (f64, f64) = tradeoff::Point::to_f64;
implements!(tradeoff::Point: Plain + Clone + Copy + Debug + PartialEq + Eq);

const _: fn() -> vector::Definition = vector::Definition::new;
const _: fn(vector::Definition, Rows) -> vector::Definition = vector::Definition::shard;
const _: fn(vector::Definition, vector::Repair) -> vector::Definition = vector::Definition::repair;
const _: fn(vector::Definition) -> vector::Definition = vector::Definition::systematic;
const _: fn(&vector::Definition) -> Result<Code, Error> = vector::Definition::build;
implements!(vector::Definition: Plain + Clone + Debug + Default);

const _: fn(usize) -> vector::Repair = vector::Repair::new;
const _: fn(vector::Repair, usize, Rows) -> vector::Repair = vector::Repair::helper;
implements!(vector::Repair: Plain + Clone + Debug);

const _: fn(&Code, &[Readable], &mut [Writable]) -> Result<(), Error> = Code::encode_parity;
const _: fn(&Code) -> Result<Plan, Error> = Code::plan_encode;
const _: fn(&Code, usize, &[u8], &mut [Writable]) -> Result<(), Error> = Code::add_to_parity;
const _: fn(&Code, &mut [Writable]) -> Result<(), Error> = Code::encode_in_place;
const _: fn(&Code) -> Operations = Code::encode_operations;
const _: fn(&Code, &[Readable]) -> Result<bool, Error> = Code::verify;
const _: fn(&Code, &[Readable]) -> Result<Vec<usize>, Error> = Code::locate_corruption;
const _: fn(&Code, usize) -> Result<usize, Error> = Code::shard_len;
const _: fn(&Code, &[u8], &mut [Writable]) -> Result<(), Error> = Code::encode;
const _: fn(&Code, &[u8], &mut [Writable]) -> Result<(), Error> = Code::split;
const _: fn(&Code, &[Readable], &mut [u8]) -> Result<(), Error> = Code::join;
const _: fn(&Code, &[Option<Readable>], &mut [u8]) -> Result<(), Error> = Code::decode;
const _: fn(&Code, &mut [Writable], &[usize]) -> Result<(), Error> = Code::reconstruct;
const _: fn(&Code, &mut [Writable], &[usize]) -> Result<(), Error> = Code::reconstruct_data;
const _: fn(&Code, &mut [Writable], &[usize], &[usize]) -> Result<(), Error> =
    Code::reconstruct_some;
const _: fn(&Code, &[usize], &[usize]) -> Result<Plan, Error> = Code::plan_rebuild;
const _: fn(&Code, usize, usize, &[u8], &[u8], &mut [Writable]) -> Result<(), Error> =
    Code::update_parity;
const _: fn(&Code, usize, &[u8], &mut [Writable]) -> Result<(), Error> = Code::update;
const _: fn(&Code, Backend) -> Code = Code::with_backend;
const _: fn(&Code) -> Backend = Code::backend;
const _: fn(&Code) -> usize = Code::shards;
const _: fn(&Code) -> usize = Code::min_shards;
const _: fn(&Code) -> usize = Code::tolerance;
const _: fn(&Code) -> Option<usize> = Code::data_shards;
const _: fn(&Code) -> usize = Code::sub_chunks;
const _: fn(&Code) -> usize = Code::data_sub_chunks;
const _: fn(&Code) -> &[Position] = Code::data_positions;
const _: fn(usize, usize) -> Result<Code, Error> = Code::reed_solomon;
const _: fn(&Code, &RepairRequest) -> Result<RepairPlan, Error> = Code::plan_repair;
implements!(Code: Send + Sync + Unpin + Clone + FromStr<Err = Error> + Display + Debug + PartialEq + Eq);

fields!(Error, InvalidCode { reason: String });
fields!(Error, InvalidArgument { reason: String });
fields!(Error, TooLarge { what: &'static str, actual: usize, limit: usize, advice: Option<String> });
fields!(Error, Count { what: &'static str, expected: usize, actual: usize });
fields!(Error, Length { expected: usize, actual: usize });
fields!(Error, Indivisible { len: usize, sub_chunks: usize });
fields!(Error, OutOfRange { end: usize, capacity: usize });
fields!(Error, NoSuchShard { shard: usize, shards: usize });
fields!(Error, RepeatedShard { shard: usize });
fields!(Error, Unrecoverable { missing: Vec<usize>, available: usize, needed: usize });
fields!(Error, TooCorrupt { locatable: usize });
const _: Error = Error::NoDataShards;
fields!(Error, DrawsExhausted { draws: usize });
const _: fn(gf_kernels::Error) -> Error = Error::Kernel;
implements!(Error: Plain + Clone + Debug + PartialEq + Eq + std::error::Error + Display);

const _: fn(Position) -> usize = |it| it.shard;
const _: fn(Position) -> usize = |it| it.sub_chunk;
implements!(Position: Plain + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash);

const _: fn(Operations) -> f64 = |it| it.multiplies;
const _: fn(Operations) -> f64 = |it| it.xors;
implements!(Operations: Plain + Clone + Copy + Debug + Default + PartialEq);

const _: fn(&Plan) -> &[usize] = Plan::sources;
const _: fn(&Plan) -> &[usize] = Plan::targets;
const _: fn(&Plan) -> Operations = Plan::operations;
const _: fn(&Plan, &[Readable], &mut [Writable], &mut Scratch) -> Result<(), Error> = Plan::run;
const _: fn(&Plan, &[Readable], &mut [Writable]) -> Result<(), Error> = Plan::run_parallel;
implements!(Plan: Plain + Clone + Debug);

const _: fn(Cost) -> f64 = |it| it.read;
const _: fn(Cost) -> f64 = |it| it.sent;
const _: fn(Cost) -> f64 = |it| it.naive;
const _: fn(Cost) -> f64 = |it| it.cut_set;
const _: fn(Cost) -> Operations = |it| it.operations;
implements!(Cost: Plain + Clone + Copy + Debug + PartialEq);

const _: fn(&Helper) -> usize = Helper::shard;
const _: fn(&Helper, usize) -> Result<usize, Error> = Helper::read_len;
const _: fn(&Helper, usize) -> Result<usize, Error> = Helper::message_len;
const _: fn(&Helper) -> bool = Helper::only_copies;
const _: fn(&Helper, &[u8], &mut [u8], &mut Scratch) -> Result<(), Error> = Helper::respond;
implements!(Helper: Plain + Debug);

const _: Minimize = Minimize::Network;
const _: Minimize = Minimize::Disk;
implements!(Minimize: Plain + Clone + Copy + Debug + Default + PartialEq + Eq + Hash);

const _: fn(&RepairPlan) -> &[usize] = RepairPlan::lost;
const _: fn(&RepairPlan) -> &[Helper] = RepairPlan::helpers;
const _: fn(&RepairPlan) -> Cost = RepairPlan::cost;
const _: fn(&RepairPlan) -> u64 = RepairPlan::fingerprint;
const _: fn(&RepairPlan, &[Readable], &mut [Writable], &mut Scratch) -> Result<(), Error> =
    RepairPlan::rebuild;
implements!(RepairPlan: Plain + Clone + Debug);

const _: fn(&[usize]) -> RepairRequest = RepairRequest::new;
const _: fn(RepairRequest, &[usize]) -> RepairRequest = RepairRequest::down;
const _: fn(RepairRequest, usize, f64) -> RepairRequest = RepairRequest::cost;
const _: fn(RepairRequest, Minimize) -> RepairRequest = RepairRequest::minimize;
const _: fn(RepairRequest, u64) -> RepairRequest = RepairRequest::search_steps;
const _: fn(RepairRequest, trace::Scheme) -> RepairRequest = RepairRequest::scheme;
implements!(RepairRequest: Plain + Clone + Debug);

const _: fn() -> Scratch = Scratch::new;
const _: fn(&Scratch) -> usize = Scratch::capacity;
implements!(Scratch: Plain + Default + Debug);

const _: fn(Backend) -> gf_kernels::Backend = |backend| backend;
const _: fn(tradeoff::Fraction) -> num_rational::Ratio<u64> = |fraction| fraction;
const _: fn(&Helper, usize) -> Result<Option<Range<usize>>, Error> =
    |helper, len| Ok(helper.ranges(len)?.next());
const _: Scratch = Scratch::new();
