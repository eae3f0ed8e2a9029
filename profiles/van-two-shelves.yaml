# The usual parcel van with tall bays, for larger parcels.
name: Parcel van, two shelves
cargo: {width: 192, length: 323, height: 178}
racks:
  - {side: left, depth: 48, shelves: [89]}
  - {side: right, depth: 48, shelves: [89]}
payload_kg: 1250 # estimate
lift: {kg: 15, height: 120}
