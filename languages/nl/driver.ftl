## The driver's view

driver-title = Chauffeur
driver-round = De ronde
driver-go-to = Ga naar: { $text }
driver-next = Deze stop is klaar; naar de volgende
driver-previous = De vorige stop
driver-find = Met Enter naar een stop, nummer of adres
driver-move-first = Eerst opzij: { $parcels }
driver-not-aboard = NIET MEE: { $why }
driver-unticked = niet geteld; gepland voor { $zone }
hint-previous = vorige
hint-find = zoek
driver-undo = Deze stop is toch niet klaar
driver-views = De kaart, de plank, de lijst
