## The driver's view

driver-title = Driver
driver-round = The round
driver-go-to = Go to: { $text }
driver-next = The next parcel
driver-previous = The parcel before
driver-find = With Enter, go to a stop, id or address
driver-move-first = Move first: { $parcels }
driver-not-aboard = NOT ABOARD: { $why }
driver-unticked = not ticked; planned for { $zone }
hint-previous = previous
hint-find = find
