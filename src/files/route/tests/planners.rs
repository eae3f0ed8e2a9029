//! JSON as route planners and shipping systems answer. All data is invented.

use super::*;

#[track_caller]
fn assert_outline(json: &str, wanted: &str) {
    assert_outlines("r.json", &[(&json.replace('\'', "\""), wanted)]);
}

#[test]
fn vroom_and_openrouteservice() {
    let json = "{'unassigned': [{'id': 9}], 'routes': [{'vehicle': 4, 'pickup': [1], 'steps': [
        {'type': 'start', 'arrival': 0}, {'type': 'job', 'id': 7, 'arrival': 600},
        {'type': 'break', 'id': 1, 'arrival': 700}, {'type': 'pickup', 'id': 3, 'arrival': 800},
        {'type': 'job', 'id': 2, 'arrival': 1900}, {'type': 'end', 'arrival': 2000}]}]}";
    assert_outline(json, "4:7@1 4:<3@2 4:2@3");
    assert_says(&warnings(&route("r.json", json.replace('\'', "\""))), "not read: \"unassigned\"");
    let by_load =
        "{'steps': [{'type': 'start', 'load': [1]}, {'type': 'job', 'id': 7, 'load': [0]},
        {'type': 'job', 'id': 3, 'load': [2]}, {'type': 'end', 'load': [2]}]}";
    assert_outline(by_load, "7@1 <3@2");
}

#[test]
fn routific() {
    let json = "{'status': 'success', 'unserved': null, 'solution': {
        'van_1': [{'location_id': 'yard', 'location_name': 'Yard', 'arrival_time': '08:00'},
            {'location_id': 'order_3', 'arrival_time': '08:10', 'finish_time': '08:20'},
            {'location_id': 'order_1', 'arrival_time': '09:10', 'finish_time': '09:20'},
            {'location_id': 'home', 'arrival_time': '10:00'}],
        'van_2': [{'location_id': 'van_2_start'}, {'location_id': 'order_2', 'arrival_time': '08:10', 'finish_time': '08:20'}]}}";
    assert_outline(json, "van_1:order_3@1 van_1:order_1@2 van_2:order_2@1");
    let untimed = "{'solution': {'van': [{'location_id': 'yard'}, {'location_id': 'b'}, {'location_id': 'a'}, {'location_id': 'yard'}]}}";
    assert_outline(untimed, "van:b@1 van:a@2");
}

#[test]
fn google_route_optimization() {
    let json = "{'routes': [{'vehicleLabel': 'van', 'visits': [
        {'isPickup': true, 'shipmentLabel': 'PK1001', 'startTime': '2026-03-10T08:00:00Z'},
        {'shipmentIndex': 2, 'shipmentLabel': 'PK1003', 'startTime': '2026-03-10T08:30:00Z'},
        {'shipmentIndex': 1, 'isPickup': true, 'shipmentLabel': 'PK1002', 'startTime': '2026-03-10T09:00:00Z'},
        {'shipmentLabel': 'PK1001', 'startTime': '2026-03-10T09:30:00Z'}],
        'transitions': [{'travelDuration': '0s', 'waitDuration': '0s', 'startTime': '2026-03-10T08:00:00Z'}]},
        {'vehicleIndex': 1, 'vehicleLabel': 'spare'}], 'skippedShipments': [{'index': 3, 'label': 'PK1004'}]}";
    assert_outline(json, "van:PK1003@2 van:<PK1002@3 van:PK1001@4");
}

#[test]
fn graphhopper() {
    let json = "{'status': 'finished', 'solution': {'costs': 9, 'routes': [{'vehicle_id': 'van', 'activities': [
        {'type': 'start', 'location_id': 'yard', 'end_time': 0},
        {'type': 'service', 'id': 'PK1002', 'location_id': 'b', 'arr_time': 60, 'end_time': 70},
        {'type': 'delivery', 'id': 'PK1001', 'location_id': 'a', 'arr_time': 90, 'end_time': 99},
        {'type': 'end', 'location_id': 'yard', 'arr_time': 120}]}], 'unassigned': {'services': ['PK1003']}}}";
    assert_outline(json, "van:PK1002@1 van:PK1001@2");
}

#[test]
fn here_tour_planning() {
    let json = "{'tours': [{'vehicleId': 'van', 'typeId': 't', 'stops': [
        {'time': {'arrival': '2026-03-10T08:00:00Z'}, 'activities': [{'jobId': 'departure', 'type': 'departure'}]},
        {'time': {'arrival': '2026-03-10T08:30:00Z'}, 'activities': [{'jobId': 'j2', 'type': 'delivery'}, {'jobId': 'j3', 'type': 'delivery'}]},
        {'time': {'arrival': '2026-03-10T09:00:00Z'}, 'activities': [{'jobId': 'j1', 'type': 'delivery'}]},
        {'time': {'arrival': '2026-03-10T09:30:00Z'}, 'activities': [{'jobId': 'arrival', 'type': 'arrival'}]}]}]}";
    assert_outline(json, "van:j2@1 van:j3@1 van:j1@2");
}

#[test]
fn circuit_optimoroute_route4me_and_ptv() {
    let circuit = "{'stops': [{'id': 'plans/a/stops/xkspnmqz', 'type': 'start', 'activity': 'delivery', 'stopPosition': 0, 'barcodes': []},
        {'id': 'plans/a/stops/mpanukgx', 'type': 'stop', 'activity': 'delivery', 'stopPosition': 1, 'barcodes': ['10001', '10002', '10003']},
        {'id': 'plans/a/stops/hrgwtffv', 'type': 'stop', 'activity': 'pickup', 'stopPosition': 2, 'barcodes': ['10004']}]}";
    assert_outline(circuit, "10001@1 10002@1 10003@1 <10004@2");
    let optimoroute = "{'success': true, 'routes': [{'driverName': 'Ada', 'vehicleLabel': 'V1', 'stops': [
        {'stopNumber': 1, 'id': '9f1c2b7a64de45f0a1b2c3d4', 'orderNo': 'SO-101'}, {'stopNumber': '-', 'type': 'break'}]}]}";
    assert_outline(optimoroute, "Ada:SO-101@1");
    let route4me = "{'route_id': 'AB12', 'addresses': [{'sequence_no': 0, 'is_depot': true, 'address': 'Yard', 'pieces': 0},
        {'sequence_no': 1, 'is_depot': false, 'address_stop_type': 'DELIVERY', 'tracking_number': 'PK1001', 'pieces': 2}]}";
    assert_outline(route4me, "AB12:PK1001#1@1 AB12:PK1001#2@1");
    let ptv = "{'routes': [{'vehicleId': 'van', 'stops': [{'locationId': 'Depot', 'pickupIds': ['T101', 'T102'], 'deliveryIds': []},
        {'locationId': 'b', 'deliveryIds': ['T102']}, {'locationId': 'a', 'deliveryIds': ['T101']}]}]}";
    assert_outline(ptv, "van:T102@2 van:T101@3");
}

#[test]
fn an_order_with_goods_in_it_is_one_parcel_and_one_with_packages_several() {
    let shop = "{'orders': [{'orderId': 9001, 'orderNumber': 'SO-101', 'shipTo': {'street1': 'Mill 1'},
        'weight': {'value': 16, 'units': 'ounces'}, 'items': [{'id': 5, 'sku': 'MUG', 'name': 'Mug', 'quantity': 6}]}]}";
    let read = route("r.json", shop.replace('\'', "\""));
    assert_eq!((outline(&read).as_str(), kilos(&read)), ("SO-101@1", vec![0.454]));
    assert_eq!(read.parcels[0].address, "Mill 1");
    let carrier = "{'shipments': [{'trackingNumber': 'PK1001', 'stop': 2, 'packages': [{'weight': 2}, {'weight': 3}]}]}";
    let detrack = "{'data': [{'do_number': 'DO101', 'job_sequence': 2, 'items': [{'id': 'a', 'sku': 'X', 'quantity': 9}]}]}";
    assert_outline(detrack, "DO101@2");
    assert_outline(
        "{'stops': [{'id': 'st_1', 'packages': ['PK1001', 'PK1002']}]}",
        "PK1001@1 PK1002@1",
    );
    assert_outline(carrier, "PK1001#1@2 PK1001#2@2");
    assert_outline(
        "[{'id': 'a1', 'customFields': [{'name': 'Barcode', 'value': 'PK1001'}]}]",
        "PK1001@1",
    );
}

#[test]
fn keys_name_parcels_stops_and_routes() {
    for (json, wanted) in [
        ("{'PK1001': {'stop': 2}, 'PK1002': {'stop': 1}}", "PK1001@2 PK1002@1"),
        ("{'date': 'today', 'manifest': {'PK1001': {'stop': 2}}}", "PK1001@2"),
        ("{'a1': {'stop': 2, 'barcode': 'PK1001'}}", "PK1001@2"),
        ("{'sofa': {'stop': 2}, 'lamp': {'stop': 1}}", "sofa@2 lamp@1"),
        ("{'visits': {'order_a': {'load': 1, 'sequence': 3}}}", "order_a@3"),
        (
            "{'stops': {'2': {'parcels': [{'id': 'A'}]}, '1': {'parcels': [{'id': 'B'}]}}}",
            "A@2 B@1",
        ),
        ("{'stop_2': [{'id': 'A'}], 'stop_1': [{'id': 'B'}]}", "A@2 B@1"),
        (
            "{'Route_1': {'KD': {'P_1': {'size': {'depth_cm': 40, 'width_cm': 30, 'height_cm': 20}}}}}",
            "Route_1:P_1@1",
        ),
        (
            "{'Ada': {'stops': [{'id': 'A'}, {'id': 'B'}]}, 'Bo': {'stops': [{'id': 'C'}]}}",
            "Ada:A@1 Ada:B@2 Bo:C@1",
        ),
        (
            "{'deliveries': [{'id': 'A', 'stop': 1}], 'collections': [{'id': 'B', 'stop': 2}]}",
            "A@1 <B@2",
        ),
        ("[{'name': 'North', 'stops': [{'id': 'A'}]}, {'name': 'East', 'stops': []}]", "North:A@1"),
        ("{'routes': [{'stops': ['B', 'A']}, {'stops': ['C']}]}", "1:B@1 1:A@2 2:C@1"),
        (
            "{'stops': [{'id': 8, 'parcels': [{'id': 'A'}, {'id': 'B'}]}, {'id': 5, 'parcels': [{'id': 'C'}]}]}",
            "A@1 B@1 C@2",
        ),
        (
            "{'features': [{'attributes': {'Name': 'PK1001', 'StopType': 0, 'Sequence': 2}}, {'attributes': {'Name': 'Yard', 'StopType': 1, 'Sequence': 1}}]}",
            "PK1001@2",
        ),
    ] {
        assert_outline(json, wanted);
    }
}

#[test]
fn the_id_of_a_request_is_no_parcel() {
    let routes = "'routes': [{'vehicle_id': 'van', 'activities': [{'type': 'start'},
        {'type': 'service', 'id': '7'}, {'type': 'service', 'id': '3'}, {'type': 'end'}]}]";
    for json in ["{'job_id': 'J-1001', ROUTES}", "{'job_id': 'J-1001', 'solution': {ROUTES}}"] {
        assert_outline(&json.replace("ROUTES", routes), "van:7@1 van:3@2");
    }
}

#[test]
fn a_shipment_may_have_its_id_inside_its_pickup_and_delivery() {
    let json = "{'jobs': [{'id': 1, 'location': [4, 52]}],
        'shipments': [{'amount': [1], 'pickup': {'id': 2}, 'delivery': {'id': 3}}]}";
    assert_outline(json, "1@1 3@1");
}

#[test]
fn python_writes_nan_for_what_is_not_known() {
    let json = r#"[{"id": "NaN \" NaN", "stop": 2, "weight": NaN, "until": -Infinity}]"#;
    let parcel = route("r.json", json).parcels.remove(0);
    assert_eq!((parcel.id.as_str(), parcel.stop, parcel.weight), ("NaN \" NaN", 2, None));
}
