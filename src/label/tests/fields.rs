use super::super::check_digits::{fedex, mod_10, ups};
use super::{checked, meant, misses, ticks};

#[test]
fn an_sscc_is_found_among_other_gs1_data() {
    let (sscc, article) = (checked("38712345000481516", mod_10), checked("0871234500017", mod_10));
    for code in [
        format!("00{sscc}"),
        format!("(00) {sscc} (400) 55123"),
        format!("00{sscc}3302001250"),
        format!("]d202{article}3712\x1d00{sscc}"),
        format!("4215281011AB\x1d00{sscc}"),
        format!("https://id.example.org/00/{sscc}?02={article}"),
        format!("[)>\x1e05\x1d00{sscc}\x1d3712\x1e\x04"),
    ] {
        ticks(&code, &sscc);
        ticks(&code, &format!("(00){sscc}"));
        misses(&code, &article);
    }
    misses(&format!("]C110{sscc}"), &sscc);
    misses(&format!("99{sscc}"), &sscc);
    misses(&format!("00{sscc}7"), &sscc);
}

#[test]
fn gs1_references_count_only_in_gs1_data() {
    let article = checked("0871234500017", mod_10);
    ticks(&format!("01{article}10LOT481516"), &article[1..]);
    misses(&format!("01{article}10LOT481516"), "LOT481516");
    ticks("]C14018712345481516", "8712345481516");
    ticks("]e04004815162342", "4815162342");
    misses("]E04004815162342", "4815162342");
    misses("4018712345481516", "8712345481516");
    misses("2148151623", "48151623");
}

#[test]
fn envelopes_are_opened() {
    let one_z = |service| format!("1Z{}", checked(&format!("52W8A7{service}4119602"), ups));
    let maxicode = |class: &str, number: &str| {
        let serial = &number[10..];
        format!(
            "[)>\x1e01\x1d96606140000\x1d840\x1d{class}\x1d1Z{serial}\x1dUPSN\x1d52W8A7\x1d357\x1e\x04"
        )
    };
    let ground = one_z("03");
    ticks(&maxicode("003", &ground), &ground);
    ticks(&maxicode("003", &ground).replace(char::is_control, ""), &ground);
    ticks(&maxicode("403", &one_z("DL")), &one_z("DL"));
    misses(&maxicode("003", &ground), &ground.replace("52W", "25W"));

    let (piece, master) = (checked("77451209836", fedex), checked("77451209825", fedex));
    let pdf417 = format!(
        "[)>\x1e01\x1d0260614\x1d840\x1d20\x1d{piece}0201\x1dFDE\x1d481516234\x1e06\x1d28Z00{master}\
         \x1d31Z1002847361920004410300{piece}\x1e\x04"
    );
    assert_eq!(meant(&pdf417, &[&master, &piece, "481516234"]), [&piece]);
    ticks(&pdf417.replace("31Z", "32Z"), &piece);
    ticks(&pdf417.replace(char::is_control, ""), &piece);
    misses(&pdf417, &master);

    let plate = "[)>\x1e06\x1dJJD000390011847562019\x1dP48151623\x1dQ12\x1e\x04";
    ticks(plate, "JD000390011847562019");
    misses(plate, "48151623");
}

#[test]
fn web_addresses_are_read_by_step_and_parameter() {
    for address in [
        "https://example.org/t/PK481516",
        "HTTPS://EXAMPLE.ORG/TRACK/PK481516/1011AB/",
        "example.org/?lang=nl&x=PK%20481516",
        "https://example.org/app#/parcel/PK481516?zip=1011",
    ] {
        ticks(address, "PK481516");
    }
    ticks("https://example.org/?piececode=JJD000390011847562019", "JD000390011847562019");
    misses("https://example.org/t/XPK481516", "PK481516");
    misses("https://example.org/t/PK481516-2", "PK481516");
    misses("https://example.org/product/481516", "481516");
    misses("https://example.org/?id=12", "12");
    misses("https://example.org/?parcel=PK481517&from=PK481516", "PK481516");
    misses("https://481516/", "481516");
}

#[test]
fn json_is_read_by_name() {
    let code =
        r#"{"shipment":{"trackingNo":48151623},"order":"SO-90210","sender":{"id":"77120455"}}"#;
    ticks(code, "48151623");
    ticks(code, "SO-90210");
    assert_eq!(meant(code, &["SO-90210", "48151623"]), ["48151623"]);
    misses(code, "77120455");
    misses(r#"{"customerId":"PK481516"}"#, "PK481516");
    misses(r#"{"note":"next to PK481516"}"#, "PK481516");
    let both = ["PK481516", "PK481517"];
    assert_eq!(meant(r#"{"parcels":["PK481516","PK481517"]}"#, &both), both);
    misses(&"[".repeat(3000), "1");
}

#[test]
fn delimited_text_is_read_by_whole_fields() {
    ticks("PK481516|Ames|12 Mill Lane|1011AB", "PK481516");
    ticks("name=Ames;id=PK481516", "PK481516");
    misses("PK4815160|Ames", "PK481516");
    misses("phone:48151623;id:A", "48151623");
    misses("PK481516|2|12", "12");
    let purolator = "V01~1|S01~334815162340|S02~334815162357";
    assert_eq!(meant(purolator, &["334815162340", "334815162357"]), ["334815162357"]);
    misses(purolator, "334815162340");
}
