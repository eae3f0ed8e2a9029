## The driver's view

driver-title = Fahrer
driver-round = Die Tour
driver-go-to = Gehe zu: { $text }
driver-next = Dieser Stopp ist erledigt; weiter
driver-previous = Der vorige Stopp
driver-find = Mit Enter zu Stopp, Nummer oder Adresse
driver-move-first = Erst wegnehmen: { $parcels }
driver-not-aboard = NICHT DABEI: { $why }
driver-unticked = nicht gebucht; geplant für { $zone }
hint-previous = vorher
hint-find = suchen
driver-undo = Dieser Stopp ist doch nicht erledigt
driver-views = Plan, Regal, Liste
