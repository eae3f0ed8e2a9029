## The driver's view

driver-title = Driver
driver-round = The round
driver-go-to = Go to: { $text }
driver-next = This stop is done; on to the next
driver-previous = The stop before
driver-find = With Enter, go to a stop, id or address
driver-move-first = Move first: { $parcels }
driver-not-aboard = NOT ABOARD: { $why }
driver-unticked = not ticked; planned for { $zone }
hint-previous = previous
hint-find = find
driver-undo = This stop is not done after all
driver-views = The map, the shelf, the list
