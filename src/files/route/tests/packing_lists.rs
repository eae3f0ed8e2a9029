//! Shops' orders and packing lists, whose rows are not parcels. All data is invented.

use super::*;

#[test]
fn the_articles_of_an_order_are_one_parcel() {
    assert_outlines(
        "r.csv",
        &[
            (
                "Name,Total,Lineitem quantity,Lineitem name,Shipping Street\n#1001,31.50,1,Mug,Mill 1\n#1001,,2,Towel,\n#1002,9.00,6,Mug,Mill 2",
                "#1001@1 #1002@1",
            ),
            (
                "Order Number,Address,SKU,Quantity\nSO-101,Mill 1,MUG,6\nSO-102,Mill 2,MUG,1\nSO-101,Mill 1,CUP,2\n,,POT,1",
                "SO-101@1 SO-102@1",
            ),
            ("Order Number,Address 1&2 (Shipping),SKU\n512,Mill 1,MUG\n512,Mill 1,POT", "512@1"),
            (
                "Order No,Address,SKU,Qty,Size\nSO-101,Mill 1,TOP,1,120x80x5\nSO-101,Mill 1,LEG,2,70x10x10",
                "SO-101#1@1 SO-101#2@1 SO-101#3@1",
            ),
            (
                "Barcode,SKU,Qty,Size\n8712345000017,MUG,2,40x30x20",
                "8712345000017#1@1 8712345000017#2@1",
            ),
        ],
    );
    let text = "Order No,Address,SKU,Qty,Item weight (kg),Fragile\nSO-101,Mill 1,POT,1,2,\nSO-101,,MUG,6,0.5,x";
    let read = route("r.csv", text);
    assert_eq!((kilos(&read), read.parcels[0].fragile), (vec![5.0], true));
    assert_says(&warnings(&read), "each order is one parcel");
}

#[test]
fn a_date_under_cancelled_at_takes_the_whole_order_off() {
    let text = "Name,Cancelled at,Lineitem name,Shipping Street\n#1001,,Mug,Mill 1\n\
                #1002,2026-03-09 15:20,Mug,Mill 2\n#1002,,Cup,\n#1003,0000-00-00,Mug,Mill 3";
    assert_outlines("r.csv", &[(text, "#1001@1 #1003@1")]);
}

#[test]
fn cartons_are_the_parcels_of_a_packing_list() {
    for (text, ids, weights) in [
        (
            "Carton No,SKU,Qty,Carton weight (kg)\n1,S,40,18\n1,M,25,\n2,L,60,20\n,XL,5,",
            "1 2",
            &[18.0, 20.0][..],
        ),
        ("Box No,SKU,Qty,Net weight (kg)\n1,S,40,8\n1,M,25,5\n2,L,60,20", "1 2", &[13.0, 20.0]),
        (
            "Style,Carton from,Carton to,Pcs per carton,kg\nA,1,2,20,12\nB,3,3,14,8",
            "1 2 3",
            &[12.0, 12.0, 8.0],
        ),
        (
            "C/NO.,Description,Q'TY (PCS),TOTAL G.W. (KGS)\n001-002,Mugs,48,10\n003,Cups,6,2",
            "1 2 3",
            &[5.0, 5.0, 2.0],
        ),
        (
            "CTN NO,CTNS,TTL PCS,G.W. (KG),G.W./CTN\n1~2,2,48,10,5\n3~4,2,12,4,2",
            "1 2 3 4",
            &[5.0, 5.0, 2.0, 2.0],
        ),
        (
            "PO No,Cartons,Qty,kg\nPO-101,1-2,48,5\nPO-102,3,6,2",
            "PO-101#1 PO-101#2 PO-102",
            &[5.0, 5.0, 2.0],
        ),
    ] {
        let read = route("r.csv", text);
        let got = read.parcels.iter().map(|parcel| &parcel.id).join(" ");
        assert_eq!((got.as_str(), &kilos(&read)[..]), (ids, weights), "{text}");
    }
    assert_says(&refusal("r.csv", "Ctn No,Ctns\n1-4,3"), "is not the count of its 4 cartons");
    assert_says(&refusal("r.csv", "Carton from,Carton to\n4,2"), "starts no run of cartons");
}

#[test]
fn cartons_beat_pieces_in_the_abbreviations_of_the_trade() {
    for headers in
        ["TOTAL PCS,CTNS", "QTY (PCS),QTY (CTNS)", "PCS,CTN QTY", "Q'TY,TTL CTN", "QTY/CTN,CTN"]
    {
        assert_outlines(
            "r.csv",
            &[(&format!("Item No,{headers}\nA-101,48,2"), "A-101#1@1 A-101#2@1")],
        );
    }
}

#[test]
fn a_cargo_list_names_its_pieces_by_number_and_ends_in_bare_sums() {
    assert_outlines(
        "r.csv",
        &[
            (
                "N°,Qty,Size,GW (kg)\nA1 - 01,1,80x50x40,60\nA1 - 02,1,60x40x10,9\n,2,,69",
                "A1 - 01@1 A1 - 02@1",
            ),
            ("Pos.;Menge;L;B;H\n1;1;80;50;40\n2;2;60;40;10", "1@1 2#1@1 2#2@1"),
            ("Qty,Name,L,W,H\n1,Case,80,50,40\n1,Lid,60,40,10\n2,,140,90,50", "Case@1 Lid@1"),
            ("Name,Cartons,,Quantity\n,From,To,pcs\nMug,1,2,48\nPot,3,3,6", "1@1 2@1 3@1"),
            ("Carton from,Carton to\n1.0,2.0\n3.0,3.0", "1@1 2@1 3@1"),
            ("Pos,Address\n2,Mill 1\n1,Mill 2", "Mill 1@2 Mill 2@1"),
        ],
    );
}

#[test]
fn a_weight_that_the_file_adds_up_is_that_of_the_whole_row() {
    let rows = "CTN NO,G.W. (KGS)\n1-2,24\n3,5\n";
    let summed = route("r.csv", format!("{rows}TOTAL,29"));
    assert_eq!(kilos(&summed), [12.0, 12.0, 5.0]);
    assert_says(&warnings(&summed), "give --weights each");
    assert_says(&warnings(&route("r.csv", rows)), "give --weights total");

    let total = Choices { weights: Some(table::WeightOf::Row), ..Choices::default() };
    assert_eq!(Choices::from_json(&total.to_json().unwrap()).as_ref(), Some(&total));
    assert_eq!(kilos(&read_with("r.csv", rows, total).unwrap()), [12.0, 12.0, 5.0]);
}

#[test]
fn cubic_metres_are_those_of_the_row_and_an_article_is_not_shown_as_the_id() {
    let read = route("r.csv", "CTN NO,SKU,CBM\n1-4,MUG,0.2");
    let fifty_litres = crate::model::RoughSize::Volume(50 * crate::geometry::LITRE);
    assert_eq!(read.parcels[3].rough_size, Some(fifty_litres));
    assert_eq!(
        read.readings.iter().map(|reading| reading.key).collect_vec(),
        ["volume_m3", "carton"]
    );
}
