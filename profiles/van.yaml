# The usual parcel van. Heavy parcels stay off the upper shelves.
name: Parcel van, four shelves
cargo: {width: 192, length: 323, height: 178}
racks:
  - {side: left, depth: 48, shelves: [59.3, 118.7]}
  - {side: right, depth: 48, shelves: [59.3, 118.7]}
payload_kg: 1200 # estimate
lift: {kg: 15, height: 110}
