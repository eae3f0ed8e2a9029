//! Where carriers put the parcel's number in a longer code.
//!
//! A carrier whose barcode is just the number needs no row.

use std::sync::LazyLock;

use regex_lite::Regex;

use super::check_digits::{colissimo, fedex, gls, luhn, mod_10, mod_37_36, s10};
use super::spelling::{compact, is_digits};

/// A pattern for the whole of a [`compact`] code, and the test of its check digit.
///
/// The group `n` is the number. The test is of the group `c`, or else of the number.
type Layout = (&'static str, fn(&str) -> bool);

/// What is found in barcodes, and in manifests too.
#[rustfmt::skip]
const LISTED: &[Layout] = &[
    // FedEx of 34 digits, Ground 96 of 22, and the older Express of 32
    (r"[0-35-9]\d{19}(?<n>00\d{12})", fedex),
    (r"96\d{5}(?<n>\d{15})", mod_10),
    (r"3\d{15}(?<n>\d{12})\d{4}", fedex),
    // USPS: 420, a ZIP or ZIP+4, and the number
    (r"420\d{5}(?<n>9[1-5]\d{20}(\d{4})?)", mod_10),
    (r"420\d{9}(?<n>9[1-5]\d{20}(\d{4})?)", mod_10),
    (r"420\d{5}(\d{4})?(?<n>\d{20})", mod_10),
    // DPD, Chronopost, SEUR and BRT: postcode, number, service and country, in bars and as printed
    (r"%\w{3,7}(?<n>\w{14})\d{6}", unchecked),
    (r"\w{7}(?<n>\w{4}\d{10})\d{6}", unchecked),
    (r"%?(?<c>\w{7}(?<n>\w{4}\d{10})\d{6}\w)", mod_37_36),
    (r"(?<c>(?<n>\w{2}\d{12})\w)", mod_37_36),
    // Colissimo: its product and serial number stand in a DPD code, without their check digit
    (r"%\w{9}(?<n>\d[A-Z]\d{10})\d{6}", unchecked),
    (r"(?<c>(?<n>\d[A-Z]\d{10})\d)", colissimo),
    // DHL, Yodel, Posti and other ISO 15459 licence plates, behind their data identifier
    (r"[1-6]?J(?<n>(JD|J?VGL|JFI|UN|OD)\w{10,})", unchecked),
    // Canada Post: service, postcode, number and options
    (r"\w[A-Z]\w{5}(?<n>\d{16})\d{5}", unchecked),
    // Purolator of 34 digits, which do not begin as FedEx Ground's do
    (r"[0-8]\d{10}(?<n>[1-6]\d{11})\d{11}", luhn),
    // Australia Post's article, also where the scanner drops GS
    (r"01993126509999\d\d91(?<n>\w{18}|\w{21}|\w{23})(420\d{4}(92\d{8})?)?(8008\d{12})?", unchecked),
];

/// What is found in barcodes only. Most leave out a check digit, and two different numbers must not
/// meet because each has lost one.
#[rustfmt::skip]
const SCANNED: &[Layout] = &[
    // USPS without its 91 or 92, as FedEx Ground Economy lists it
    (r"(420\d{5}(\d{4})?)?(?<c>9[12](?<n>\d{20}))", mod_10),
    // GLS and SSCC without the check digit
    (r"(?<c>(?<n>\d{11})\d)", gls),
    (r"00(?<c>(?<n>\d{17})\d)", mod_10),
    // Royal Mail's Data Matrix: its own item number, and the tracking number
    (r"JGB\w{6}(?<n>[0-9A-F]{21}).*", unchecked),
    (r"JGB.*(?<n>[A-Z]{2}(?<c>\d{9})GB).*", s10),
    // FedEx's air waybill: the number, and four digits that name the form
    (r"(?<n>\d{12})0\d{3}", fedex),
    // FedEx's PDF417 where the scanner drops GS
    (r">01.*FDE.*31Z\d{20}(?<n>\d{14}).*", fedex),
    // Codabar with its start and stop letters, as Yamato and Sagawa use it
    (r"[A-D](?<n>\d{10,14})[A-D]", unchecked),
];

/// No layout is shorter, so most ids are spared the search.
const SHORTEST_CODE: usize = 12;

/// A code that is mostly zeros passes a check by chance, and is no carrier's.
const FEWEST_SIGNIFICANT: usize = 8;

fn unchecked(_: &str) -> bool {
    true
}

pub fn numbers_in_id(id: &str) -> Vec<String> {
    static LAYOUTS: LazyLock<Layouts> = LazyLock::new(|| Layouts::new(LISTED));
    LAYOUTS.numbers(id)
}

pub fn numbers_in_code(code: &str) -> Vec<String> {
    static LAYOUTS: LazyLock<Layouts> = LazyLock::new(|| Layouts::new(SCANNED));
    [numbers_in_id(code), LAYOUTS.numbers(code), upc_a(code).into_iter().collect()].concat()
}

/// The twelve digits that a UPC-E of eight is short for. Its seventh says where zeros were left out.
fn upc_a(code: &str) -> Option<String> {
    if code.len() != 8 || !is_digits(code) || !code.starts_with(['0', '1']) {
        return None;
    }
    let (kind, check) = (&code[6..7], &code[7..]);
    let long = match kind {
        "0" | "1" | "2" => format!("{}{kind}0000{}{check}", &code[..3], &code[3..6]),
        "3" => format!("{}00000{}{check}", &code[..4], &code[4..6]),
        "4" => format!("{}00000{}{check}", &code[..5], &code[5..6]),
        _ => format!("{}0000{kind}{check}", &code[..6]),
    };
    (mod_10(&long) && is_significant(&long)).then_some(long)
}

fn is_significant(number: &str) -> bool {
    number.trim_start_matches('0').len() >= FEWEST_SIGNIFICANT
}

struct Layouts {
    table: &'static [Layout],
    patterns: Vec<Regex>,
}

impl Layouts {
    fn new(table: &'static [Layout]) -> Self {
        let compile = |(pattern, _): &Layout| Regex::new(&format!("^(?:{pattern})$"));
        let patterns = table.iter().map(|it| compile(it).expect("the tests compile each pattern"));
        Self { table, patterns: patterns.collect() }
    }

    fn numbers(&self, code: &str) -> Vec<String> {
        let code = compact(code);
        if code.len() < SHORTEST_CODE {
            return Vec::new();
        }
        let number = |(pattern, (_, check)): (&Regex, &Layout)| {
            let groups = pattern.captures(&code)?;
            let number = groups.name("n").filter(|number| is_significant(number.as_str()))?;
            check(groups.name("c").unwrap_or(number).as_str()).then(|| number.as_str().to_owned())
        };
        self.patterns.iter().zip(self.table).filter_map(number).collect()
    }
}
