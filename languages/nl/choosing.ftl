## The file picker

picker-whole-folder = deze hele map
picker-no-such = Dit bestand of deze map bestaat niet: { $name }
picker-forbidden = Geen toestemming om { $name } te openen
picker-no-match = Geen bestand met die naam
picker-open = Open het gemarkeerde bestand of de map
picker-complete = Vul de naam aan
picker-type = Maak de lijst korter, of typ een pad
picker-hint-open = openen
picker-hint-complete = aanvullen

## Choosing a route

home-title = Welke route?
home-saved-plan = Bewaard plan
home-route-file = Routebestand
home-handed-out = uitgegeven
home-handed-back = teruggegeven
home-hand-back = { $route } teruggeven
home-hand-back-about = Als bestand voor het depot
home-hand-back-advice = Geladen: { $done }. Daarna kan hier niets meer worden afgevinkt.
home-bring-file = Breng dit bestand naar het depot: { $file }
home-sample = Voorbeeld: { $about }
home-other-file = Ander bestand...
home-other-file-about = Een route, een dagbestand of een bewaard plan
home-samples = Voorbeelden...
home-samples-about = Verzonnen routes en orders om te proberen
home-board = Dagbord
home-board-about = Voor de ploegleider
home-profiles = Busprofielen
home-profiles-about = Maken, kopiëren of wijzigen
home-which-sample = Welk voorbeeld?
van-which = Welke bus?
van-has-errors = bevat fouten
goal-which = Welk doel?
goal-deliver = Een ronde bezorgen
goal-deliver-about = één lading, elk pakket bij zijn stop binnen bereik
goal-fill = Eén lading vullen
goal-fill-about = het meeste volume; de rest blijft achter
goal-fewest = Alles in de minste ladingen
goal-fewest-about = zoveel bussen, pallets of containers als nodig
goal-trucks = Pallets in vrachtwagens
goal-trucks-about = uit een order van lagen
opening-which-route = Welke route?
opening-all-routes = Allemaal, op het dagbord
opening-file-changed = Het routebestand is veranderd. "Plan wijzigen" leest het opnieuw.
opening-planning = { $parcels } plannen in { $van }
opening-building = Pallets opbouwen voor { $van }
opening-reading = { $file } lezen
home-what-it-is = stowplan wijst elk pakket zijn plaats.
