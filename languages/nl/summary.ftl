## Counts

count-parcels =
    { $count ->
        [one] { $count } pakket
       *[other] { $count } pakketten
    }
count-pallets =
    { $count ->
        [one] { $count } pallet
       *[other] { $count } pallets
    }
count-vans =
    { $count ->
        [one] { $count } bus
       *[other] { $count } bussen
    }
count-trucks =
    { $count ->
        [one] { $count } vrachtwagen
       *[other] { $count } vrachtwagens
    }
count-loads =
    { $count ->
        [one] { $count } lading
       *[other] { $count } ladingen
    }
count-stops =
    { $count ->
        [one] { $count } stop
       *[other] { $count } stops
    }
count-of = { $part } van { $all }
count-copies = { $count } x { $label }
months = jan feb mrt apr mei jun jul aug sep okt nov dec
and-more = { $text }, en nog { $count }
yes = ja
no = nee

## The summary

route-named = Route { $route }
fact-parcels = Pakketten
fact-pallets = Pallets
fact-loads = Ladingen
fact-fill = Vulling
fact-weight = Gewicht
fact-guessed = Maat geschat
fact-left-behind = Blijft achter
fact-collections = Ophalen
fact-misplaced = Ligt lastig
fact-net = Net of band
fact-shelves = Planken
fact-take-care = Let op
fact-limits = Grenzen
fact-for-stops = { $parcels } voor { $stops }
fact-above-bound = { $loads }; minder dan { $bound } kan niet
fact-at-bound = { $loads }; minder kan niet
fact-unweighed = { $weight }, zonder { $parcels } met onbekend gewicht
fact-typical-size = { $parcels } gepland met een gangbare maat
fact-could-topple = { $shelves }: kans op vallen voor { $parcels }
fact-in-aisle = { $parcels } op de vloer in plaats van op een plank
fact-on-several = { $stops } op meer dan één plank
fact-changes-shelf = de chauffeur wisselt { $count } keer van plank
care-pinched = krap onder de plank erboven
care-tippy = hoog en smal, met iets erop
care-unpropped = op de kant, nog zonder steun
care-tall = hoog en los van de wand
care-heavy-on-light = zwaar op iets lichts
care-heavy-and-high = zwaar op een hoge plank
care-off-centre = uit het midden
care-plugs = in de weg in het gangpad
care-out-of-run = niet op stopvolgorde
limit-payload = laadvermogen
limit-front-axle = vooras
limit-rear-axle = achteras
limit-full = { $percent }% vol
fact-cost = Kosten
fact-priority = prioriteit { $number }

## Why a parcel is left behind

reason-too-long = te lang: langer dan de laadruimte
reason-too-large = te groot voor elke plank en de vloer
reason-no-allowed-pose = past niet zoals het moet staan
reason-passes-no-door = past door geen deur
reason-too-heavy = te zwaar: meer dan het laadvermogen
reason-payload-reached = te zwaar: het laadvermogen is bereikt
reason-axles-or-balance = te zwaar voor de assen of de balans
reason-other-group = hoort bij een andere groep
reason-no-room = geen plaats
reason-missing = ontbreekt
reason-damaged = beschadigd
fact-hard-to-reach = Ligt lastig
