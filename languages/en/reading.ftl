## How a route file is read, as shown before the first load from a new kind of file.

reading-title = How { $file } is read
reading-columns = Columns
reading-first = First parcels
reading-notes = Skipped or assumed
reading-routes = { $count } routes
reading-no-weights = no weights
reading-no-sizes = no sizes
reading-accept = Right: read all such files so
reading-change = Change columns or units
hint-accept-columns = accept
hint-change-columns = change
column-id = Id
column-stop = Stop
column-length = Length
column-width = Width
column-height = Height
column-size = L x W x H
column-weight = Weight
column-quantity = Quantity
column-vertical = This side up
column-activity = Type of stop
column-arrival = Arrival
column-route = Route
column-address = Address
column-city = City
column-area = Area
column-note = Note

## Text that came with a label, and is no parcel.

scan-also-held = Also scanned: { $text }
