//! All numbers are invented. Each kind has its near misses beside its hits.

mod carriers;
mod fields;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

/// The ids that fit best.
fn meant<'a>(text: &str, ids: &[&'a str]) -> Vec<&'a str> {
    let scan = Scan::new(text);
    let fits = ids.iter().filter_map(|&id| Some((scan.fit(id)?, id)));
    fits.min_set_by_key(|&(fit, _)| fit).into_iter().map(|(_, id)| id).collect()
}

/// It fits, an index finds it, and it fits no id that is one digit off or one digit shorter.
#[track_caller]
fn ticks(text: &str, id: &str) {
    let scan = Scan::new(text);
    assert!(scan.fit(id).is_some(), "{text:?} does not tick {id:?}");
    assert!(keys(id).iter().any(|key| scan.keys().contains(key)), "{id:?} is not in the index");
    let last = id.rfind(|it: char| it.is_ascii_digit()).unwrap();
    for at in [last - 1, last - 3].into_iter().filter(|&at| id.as_bytes()[at].is_ascii_digit()) {
        let other = (id.as_bytes()[at] - b'0' + 1) % 10;
        misses(text, &format!("{}{other}{}", &id[..at], &id[at + 1..]));
        misses(text, &id[..at]);
    }
}

#[track_caller]
fn misses(text: &str, id: &str) {
    assert_eq!(Scan::new(text).fit(id), None, "{text:?} ticks {id:?}");
}

/// With the character that makes it pass the test.
fn checked(serial: &str, check: fn(&str) -> bool) -> String {
    let mut all = ('0'..='9').chain('A'..='Z').map(|last| format!("{serial}{last}"));
    all.find(|it| check(it)).unwrap()
}

#[test]
fn spaces_brackets_case_and_frames_do_no_harm() {
    ticks("1Z52W8A70341196024", "1Z 52W 8A7 03 4119 6024");
    ticks("3sabcd4402917", "3SABCD4402917");
    ticks("993412345600770215", "99.34.123456.00770215");
    ticks("H01HYA0054718823", "H-01HY-A-005471882-3");
    ticks("RR 4071 2935 6 NL", "RR407129356NL");
    ticks("*BOX-77120*", "BOX-77120");
    ticks("\x02]C0BOX-77120\x03", "BOX-77120");
    ticks("]A1BOX77120K", "BOX77120");
    ticks("771204", "#771204");
    misses("BOX-77120+", "BOX-77120");
    misses("BOX771201", "BOX77120#1");
    misses("", "-");
    misses("--", "0");
}

#[test]
fn what_a_scanner_adds_or_repeats_is_taken_off() {
    ticks("\\000026QR481516", "QR481516");
    ticks("]Q2\\000026QR481516", "QR481516");
    ticks("DW481516DW481516", "DW481516");
    ticks("]C0DW481516]C0DW481516", "DW481516");
    misses("1212", "12");
    misses("DW481516DW481517", "DW481516");
    let both = ["15400148151623", "1540014815162"];
    assert_eq!(meant("]I115400148151623", &both), [both[0]]);
    assert_eq!(meant("]I115400148151623", &both[1..]), [both[1]]);
    ticks("PK481516\rAmes\r12 Mill Lane", "PK481516");
}

#[test]
fn grouping_tells_short_numbers_apart() {
    misses("123", "12-3");
    misses("A-1-12", "A-11-2");
    misses("500412-11", "5004121-1");
    assert_eq!(meant("a12", &["A-12", "A-1-2"]), ["A-12"]);
}

#[test]
fn only_zeros_may_be_lost_in_front() {
    ticks("00004711", "4711");
    ticks("036000291452", "0036000291452");
    misses("4711", "00004711");
    misses("10004711", "4711");
    misses("471100", "4711");
    misses("0AB4711", "AB4711");
}

#[test]
fn the_exact_id_wins_and_equals_are_all_named() {
    assert_eq!(meant("0088123", &["88123", "0088123", "088123"]), ["0088123"]);
    assert_eq!(meant("]C00088123", &["88123", "0088123"]), ["0088123"]);
    assert_eq!(meant("]C0A", &["A", "]C0A"]), ["]C0A"]);
    assert_eq!(meant("00088123", &["88123", "0088123", "88124"]), ["88123", "0088123"]);
    assert_eq!(meant("ab", &["AB", "Ab"]), ["AB", "Ab"]);
    assert_eq!(meant("ky481516", &["KZ481516", "KY481516"]), ["KY481516"]);
}

#[test]
fn a_scanner_on_the_wrong_keyboard_is_understood() {
    ticks("'_&(&-é\"'é", "4815162342");
    ticks("'_&(&-É\"'É", "4815162342");
    ticks("'!&(&§é\"'é", "4815162342");
    ticks("$*!%!^@#$@", "4815162342");
    ticks("čá+ř+žěščě", "4815162342");
    ticks("Q?)'_&(&-", "AM-481516");
    ticks("qw481516", "AZ481516");
    ticks("KYß481516", "KZ-481516");
    ticks("KY/481516", "KZ-481516");
    ticks("ЗЛ481516", "PK481516");
    ticks("+C1KY481516", "KZ481516");
    ticks("5àà'_&-\"à&'((&&éé\"\"''(&à&éè-", "01455112233445");
    ticks("httpsÖ--example.org-t_parcel´PK481516/lang´de", "PK481516");
}

#[test]
fn a_keyboard_explains_no_more_than_it_must() {
    misses("K7Q4A81Y", "K7Q4A81Z");
    misses("Y12", "Z12");
    misses("!$%&", "1456");
    misses("'&(&é\"'é!", "41512342");
    misses("è", "7");
    misses("KYY481516", "KZY481516");
    misses("SHELFTOP6", "SHELFTOP");
    misses("X.PK481516", "PK481516");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn any_text_fits_itself_and_is_found_in_an_index(
        text in r"(\]C1|\[\)>\x1e0[156]\x1d|\(|%|https://a/|\{)?[0-9A-Z\x1d\x1e()/=é東]{0,40}[0-9]",
    ) {
        let scan = Scan::new(&text);
        prop_assert_eq!(scan.fit(scan.text()), Some(Fit::EXACT));
        prop_assert!(keys(scan.text()).iter().any(|key| scan.keys().contains(key)));
    }

    #[test]
    fn an_id_inside_other_digits_is_not_ticked(
        before in "[1-9][0-9]{0,8}", id in "[1-9][0-9]{5,9}", after in "[0-9]{0,6}",
    ) {
        prop_assert_eq!(Scan::new(&format!("{before}{id}{after}")).fit(&id), None);
    }
}
