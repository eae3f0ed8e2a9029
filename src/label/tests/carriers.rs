use super::super::check_digits::*;
use super::{checked, misses, ticks};

#[test]
fn check_digits_are_those_that_the_carriers_publish() {
    let examples = [
        (mod_10 as fn(&str) -> bool, "4006381333931"),
        (luhn, "79927398713"),
        (fedex, "986578788855"),
        (s10, "473124829"),
        (ups, "999AA10123456784"),
        (mod_37_36, "008182709980000020033350276C"),
    ];
    for (check, code) in examples {
        assert_eq!(checked(&code[..code.len() - 1], check), code);
    }
}

#[test]
fn fedex_codes_end_in_the_number() {
    let number = checked("77451209836", fedex);
    ticks(&format!("1002847361920004410300{number}"), &number);
    ticks(&format!("9622001900004455667700{number}"), &number);
    ticks(&format!("3281736450091827{number}0201"), &number);
    ticks(&number, &format!("1002847361920004410300{number}"));
    ticks(&format!("{number}0215"), &number);
    misses("7745120983600215", "774512098360");
    let ground = checked("44556670012983", mod_10);
    ticks(&format!("9611020{ground}"), &ground);
    misses(&format!("9711020{ground}"), &ground);
    misses(&format!("4202847361920004410300{number}"), &number);
    misses(&format!("100284736192000441030{number}"), &number);
    misses("1002847361920004410300774512098360", "774512098360");
}

#[test]
fn usps_codes_begin_with_a_zip() {
    for serial in ["940551120620391847265", "9261290318475620019384756"] {
        let number = checked(serial, mod_10);
        for zip in ["42060614", "42060614\x1d", "420606149401", "]C1420606141207\x1d"] {
            ticks(&format!("{zip}{number}"), &number);
        }
        ticks(&format!("(420) 60614 ({}) {}", &number[..2], &number[2..]), &number);
        ticks(&format!("42060614\x1d{number}"), &format!("420606141207{number}"));
        misses(&format!("42160614{number}"), &number);
        misses(&format!("42060614{number}"), &number[10..]);
        misses(&format!("42060614{number}"), "60614");
    }
    let economy = checked("926129031847562001938", mod_10);
    ticks(&format!("42060614{economy}"), &economy[2..]);
}

#[test]
fn the_dpd_family_has_the_number_between_postcode_and_service() {
    let (number, code) = ("05228841093376", "001011505228841093376327276");
    ticks(&format!("%{code}"), number);
    ticks(code, &number[1..]);
    ticks(&checked(code, mod_37_36), number);
    ticks(&format!("%{code}"), &checked(number, mod_37_36));
    ticks("%0B691DA15501928374650812826", "1550 1928 3746 50");
    ticks("%0075011XW481516234248226250", "XW481516234248");
    let colissimo = format!("6A{}", checked("1827364509", mod_10));
    ticks("%0069003116A1827364509801250", &colissimo);
    misses("%0069003118R1827364509801250", &colissimo);
    misses(&format!("%{code}"), "0010115");
    misses(&format!("%{code}"), "52288410933763");
    misses(&format!("%{code}"), "8841093376");
}

#[test]
fn licence_plates_have_an_identifier_in_front() {
    ticks("JJD000390011847562019", "JD000390011847562019");
    ticks("JD000390011847562019", "(J) JD00 0390 0118 4756 2019");
    ticks("JJVGL06182736450918", "JVGL06182736450918");
    ticks("1JUN4815162340000912", "UN4815162340000912");
    misses("JJD000390011847562019", "390011847562019");
    misses("JPK4815162342", "PK4815162342");
}

#[test]
fn postal_codes_hold_the_number_at_a_fixed_place() {
    ticks("2KAB101702318475620193800000", "7023 1847 5620 1938");
    let pin = checked("33481516234", luhn);
    ticks(&format!("01120118011{pin}01000000017"), &pin);
    let article = "7XK048151601000930807";
    for tail in ["", "\x1d4203000\x1d8008261201093000", "42030008008261201093000"] {
        ticks(&format!("019931265099999891{article}{tail}"), article);
    }
    let tracked = format!("VB{}GB", checked("48151623", s10));
    let matrix =
        format!("JGB 6209F20B0481516000004A7C19D0005001226TPN01  {tracked}    14   LS11AA");
    ticks(&matrix, &tracked);
    ticks(&matrix, "0B-0481 516 000-004 A7C 19D");
    misses(&tracked, &tracked.replace("GB", "NL"));
    ticks("a481516234205a", "4815-1623-4205");
}

#[test]
fn a_manifest_may_leave_out_the_check_digit_but_not_have_another() {
    let code = checked("48151623420", gls);
    ticks(&code, "48151623420");
    for other in ('0'..='9').map(|last| format!("48151623420{last}")).filter(|it| *it != code) {
        misses(&other, "48151623420");
        misses(&other, &code);
        misses(&code, &other);
    }
}

#[test]
fn a_short_upc_stands_for_the_long_one() {
    for (short, long) in [
        ("0481510", "04800000151"),
        ("0481513", "04810000051"),
        ("0481514", "04815000001"),
        ("0481517", "04815100007"),
    ] {
        let long = checked(long, mod_10);
        ticks(&format!("{short}{}", &long[11..]), &long);
    }
}

#[test]
fn a_look_alike_of_a_carriers_code_ticks_nothing() {
    let middle = checked("33481516234", luhn);
    for start in ["96220015604", "01120118011"] {
        misses(&format!("{start}{middle}76632517510"), &format!("{start}{middle}94808390594"));
    }
    misses(&checked("00000000010", gls), "10");
    for cut_short in ["TBA48151623420", "05228841093376"] {
        misses(cut_short, &checked(cut_short, mod_37_36));
    }
}
