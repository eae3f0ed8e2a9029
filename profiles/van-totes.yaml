# The usual parcel van, with totes that the planner fills with small parcels.
name: Parcel van with totes
cargo: {width: 192, length: 323, height: 178}
racks:
  - {side: left, depth: 48, shelves: [59.3, 118.7]}
  - {side: right, depth: 48, shelves: [59.3, 118.7]}
payload_kg: 1200 # estimate
lift: {kg: 15, height: 110}
totes: {length: 60, width: 40, height: 30, count: 10, max_kg: 15}
