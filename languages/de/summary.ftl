## Counts

count-parcels =
    { $count ->
        [one] { $count } Paket
       *[other] { $count } Pakete
    }
count-pallets =
    { $count ->
        [one] { $count } Palette
       *[other] { $count } Paletten
    }
count-vans = { $count } Wagen
count-trucks = { $count } Lkw
count-loads =
    { $count ->
        [one] { $count } Ladung
       *[other] { $count } Ladungen
    }
count-stops =
    { $count ->
        [one] { $count } Stopp
       *[other] { $count } Stopps
    }
count-of = { $part } von { $all }
count-copies = { $count } x { $label }
months = Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez
and-more = { $text }, und { $count } mehr
yes = ja
no = nein

## The summary

route-named = Tour { $route }
fact-parcels = Pakete
fact-pallets = Paletten
fact-loads = Ladungen
fact-fill = Füllung
fact-weight = Gewicht
fact-guessed = Geschätzt
fact-left-behind = Bleibt hier
fact-collections = Abholungen
fact-misplaced = Liegt schlecht
fact-net = Netz oder Gurt
fact-shelves = Regale
fact-take-care = Vorsicht
fact-limits = Grenzen
fact-for-stops = { $parcels } für { $stops }
fact-above-bound = { $loads }; weniger als { $bound } geht nicht
fact-at-bound = { $loads }; weniger geht nicht
fact-unweighed = { $weight }, ohne { $parcels } mit unbekanntem Gewicht
fact-typical-size = { $parcels } mit üblichen Abmessungen geplant
fact-could-topple = { $shelves }: Kippgefahr für { $parcels }
fact-in-aisle = { $parcels } am Boden statt im Regal
fact-on-several = { $stops } in mehr als einem Regal
fact-changes-shelf = der Fahrer wechselt { $count }-mal das Regal
care-pinched = knapp unter dem Regal darüber
care-tippy = hoch und schmal, mit etwas darauf
care-unpropped = hochkant und noch ohne Halt
care-tall = hoch und nicht an einer Wand
care-heavy-on-light = schwer auf etwas Leichtem
care-heavy-and-high = schwer in einem hohen Regal
care-off-centre = nicht mittig
care-plugs = im Gang im Weg
care-out-of-run = nicht in Stoppfolge
limit-payload = Nutzlast
limit-front-axle = Vorderachse
limit-rear-axle = Hinterachse
limit-full = { $percent }% voll
fact-cost = Kosten
fact-priority = Priorität { $number }

## Why a parcel is left behind

reason-too-long = zu lang: länger als der Laderaum
reason-too-large = zu sperrig für Regale und Boden
reason-no-allowed-pose = passt nicht so, wie es stehen muss
reason-passes-no-door = passt durch keine Tür
reason-too-heavy = zu schwer: mehr als die Nutzlast
reason-payload-reached = zu schwer: die Nutzlast ist erreicht
reason-axles-or-balance = zu schwer für Achsen oder Schwerpunkt
reason-other-group = gehört zu einer anderen Gruppe
reason-no-room = kein Platz
reason-missing = fehlt
reason-damaged = beschädigt
fact-hard-to-reach = Liegt schlecht
