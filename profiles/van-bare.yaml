# The usual parcel van with an empty hold.
name: Parcel van, no shelves
cargo: {width: 192, length: 323, height: 178}
payload_kg: 1350 # estimate
lift: {kg: 15, height: 120}
