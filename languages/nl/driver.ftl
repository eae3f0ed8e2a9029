## The driver's view

driver-title = Chauffeur
driver-round = De ronde
driver-go-to = Ga naar: { $text }
driver-next = Het volgende pakket
driver-previous = Het vorige pakket
driver-find = Met Enter naar een stop, nummer of adres
driver-move-first = Eerst opzij: { $parcels }
driver-not-aboard = NIET MEE: { $why }
driver-unticked = niet geteld; gepland voor { $zone }
hint-previous = vorige
hint-find = zoek
