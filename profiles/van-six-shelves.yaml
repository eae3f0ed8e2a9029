# The usual parcel van with low bays, for many small parcels.
name: Parcel van, six shelves
cargo: {width: 192, length: 323, height: 178}
racks:
  - {side: left, depth: 48, shelves: [44.5, 89, 133.5]}
  - {side: right, depth: 48, shelves: [44.5, 89, 133.5]}
payload_kg: 1150 # estimate
lift: {kg: 15, height: 120}
