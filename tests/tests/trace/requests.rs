//! Helpers that are down or dear, longer searches, and the caller's own schemes.

use crate::{bits_per_byte, bits_per_symbol};
use gf_codes::trace::Scheme;
use gf_codes::{Error, Helper, Minimize, RepairRequest};
use gfec_tests::{Random, code, repair, stripe};

fn find(text: &str, lost: usize) -> Scheme {
    Scheme::find(&code(text), &RepairRequest::new(&[lost])).unwrap()
}

#[test]
fn each_helper_that_is_down_costs_a_little() {
    let code = code("rs:10+4");
    let shards = stripe(&code, 101, 1);
    for (down, most) in [(&[7][..], 62.0), (&[7, 12], 70.0), (&[0, 7, 12], 80.0)] {
        let plan = repair(&code, &RepairRequest::new(&[3]).down(down), &shards);
        assert!(plan.helpers().iter().all(|helper| !down.contains(&helper.shard())));
        assert!(8.0 * plan.cost().sent <= most, "{plan:?}");
    }
}

#[test]
fn a_dear_helper_is_left_out() {
    let code = code("rs:10+4");
    let shards = stripe(&code, 101, 2);
    let sent_by = |cost: f64| {
        let plan = repair(&code, &RepairRequest::new(&[3]).cost(5, cost), &shards);
        assert!(plan.cost().sent < 8.5, "{plan:?}");
        let helper = plan.helpers().iter().find(|helper| helper.shard() == 5);
        helper.map_or(0, |helper| helper.message_len(8).unwrap())
    };
    assert_eq!([1.0, 50.0, 1e12].map(sent_by), [4, 0, 0]);
}

#[test]
fn traffic_between_racks_is_what_is_saved() {
    // Six helpers are free, so plain decoding pays for four whole shards.
    let code = code("rs:10+4");
    let request = (1..=6).fold(RepairRequest::new(&[0]), |request, near| request.cost(near, 0.0));
    let plan = repair(&code, &request, &stripe(&code, 101, 3));
    let far = plan.helpers().iter().filter(|helper| helper.shard() > 6);
    assert!(far.map(|helper| helper.message_len(8).unwrap()).sum::<usize>() <= 24, "{plan:?}");
    let whole = plan.helpers().iter().filter(|helper| helper.message_len(8).unwrap() == 8);
    assert!(whole.clone().count() > 0 && whole.clone().all(Helper::only_copies), "{plan:?}");
}

#[test]
fn plain_decoding_stays_where_nothing_beats_it() {
    // These would not finish if they searched.
    let patient = |lost: &[usize]| RepairRequest::new(lost).search_steps(1_000_000_000);
    for (text, request) in [
        ("rs:10+4,matrix=power", patient(&[3]).minimize(Minimize::Disk)),
        ("rs:10+4", patient(&[3]).down(&[0, 1, 2])),
        ("rs:10+4", patient(&[3, 4])),
        ("rs:10+1", patient(&[3])),
        ("rs:1+4", patient(&[3])),
    ] {
        let code = code(text);
        let plan = repair(&code, &request, &stripe(&code, 101, 4));
        assert_eq!(plan.helpers().len(), code.min_shards());
        assert!(plan.helpers().iter().all(Helper::only_copies));
    }
    let request = RepairRequest::new(&[0]).search_steps(u64::MAX);
    assert!(matches!(code("rs:4+2").plan_repair(&request), Err(Error::TooLarge { .. })));
}

#[test]
fn two_shards_gain_when_parities_are_many() {
    assert!(bits_per_byte(&code("rs:100+100"), &RepairRequest::new(&[150, 3])) <= 2 * 2 * 163);
}

#[test]
fn a_longer_search_finds_more() {
    let code = code("rs:10+4,matrix=power");
    let bits = |steps| bits_per_byte(&code, &RepairRequest::new(&[4]).search_steps(steps));
    let [none, short, usual, long] = [0, 100, 5_000, 160_000].map(bits);
    assert!(none == 80 && short > usual && usual > long, "{none} {short} {usual} {long}");
}

#[test]
fn an_exported_scheme_gives_the_same_plan_without_a_search() {
    for text in ["rs:7+3,matrix=jerasure", "rs:6+4,field=gf16", "rs:3+1"] {
        let (scheme, fresh) = (find(text, 2), code(text));
        let loaded: Scheme = format!(" {}\r\n", scheme.to_string().to_uppercase()).parse().unwrap();
        assert_eq!(loaded, scheme);
        loaded.check(&fresh).unwrap();
        bits_per_symbol(&fresh, &loaded);
        let fingerprint = |request| fresh.plan_repair(&request).unwrap().fingerprint();
        let request = RepairRequest::new(&[2]);
        assert_eq!(
            fingerprint(request.clone().search_steps(0).scheme(loaded)),
            fingerprint(request)
        );
    }
}

#[test]
fn a_scheme_that_does_not_suit_the_request_is_refused() {
    let scheme = find("rs:10+4", 3);
    let refusal = |text: &str, request: RepairRequest| {
        let request = request.scheme(scheme.clone());
        let error = code(text).plan_repair(&request).unwrap_err();
        assert!(Scheme::find(&code(text), &request).is_err());
        error.to_string()
    };
    let request = || RepairRequest::new(&[3]);
    assert!(refusal("rs:10+4,matrix=backblaze", request()).contains("another code"));
    assert!(refusal("rs:10+4,field=gf16", request()).contains("another code"));
    assert!(refusal("rs:11+3", request()).contains("another code"));
    assert!(refusal("rs:6+3", request()).contains("expected 9 shards in the scheme, got 14"));
    assert!(refusal("rs:10+4", RepairRequest::new(&[4])).contains("not among the lost"));
    assert!(refusal("rs:10+4", request().down(&[9])).contains("needs shard 9"));
    assert!(refusal("rs:10+4", RepairRequest::new(&[3, 9])).contains("needs shard 9"));
    assert!(refusal("rs:10+4", request().scheme(scheme.clone())).contains("listed twice"));
}

#[test]
fn a_scheme_dearer_than_plain_decoding_is_passed_over() {
    let request = RepairRequest::new(&[3]).scheme(find("rs:10+4", 3)).cost(5, 100.0);
    assert_eq!(bits_per_byte(&code("rs:10+4"), &request), 80);
}

#[test]
fn damaged_text_is_refused_or_still_repairs() {
    let (code, text) = (code("rs:4+2"), find("rs:4+2", 3).to_string());
    let mut random = Random(5);
    for _ in 0..3000 {
        let mut damaged: Vec<char> = text.chars().collect();
        let at = random.below(damaged.len());
        match random.below(3) {
            0 => damaged.truncate(at),
            1 => drop(damaged.remove(at)),
            _ => damaged[at] = ['0', '1', 'f', '-', ',', '=', 'é', ' '][random.below(8)],
        }
        let scheme = damaged.into_iter().collect::<String>().parse::<Scheme>();
        if let Some(scheme) = scheme.ok().filter(|scheme| scheme.check(&code).is_ok()) {
            assert!(scheme.lost() != 3 || scheme.to_string() == text);
            bits_per_byte(&code, &RepairRequest::new(&[scheme.lost()]).scheme(scheme));
        }
    }
    for text in
        ["", "rs:4+2", "trace:lost=0", "trace:lost=0,checks=", "trace:lost=0,checks=-------"]
    {
        assert!(text.parse::<Scheme>().is_err(), "{text}");
    }
}
