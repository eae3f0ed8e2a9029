## Places

vessel-van = bus
vessel-truck = vrachtwagen
vessel-pallet = pallet
vessel-load = lading
load-name = { $vessel } { $number } van { $count }
end-cab = cabine
end-front = voor
end-rear = achter
end-back = achter
bound-wall = wand
bound-edge = rand
bound-rack = kast
side-left = links
side-right = rechts
side-centre = midden
third-front = voorin
third-middle = midden
third-back = achterin
bay-rack = kast { $side }
bay-under-shelf = { $side } onder de plank
bay-under-shelves = { $side } onder de planken
bay-shelf = plank { $side }
bay-lower = onderste plank { $side }
bay-upper = bovenste plank { $side }
bay-bottom = onderste plank { $side }
bay-top = bovenste plank { $side }
bay-numbered = plank { $level } { $side }
bay-from = { $bay } vanaf { $cm } cm
area-floor = vloer
area-aisle = gangpad
area-side-door = vloer bij de zijdeur

## Bags, totes and collections

tote = krat { $name }
in-tote = in { $tote }
pose-bag = Een zak
pose-empty-tote = Zet de krat er leeg neer
brief-bag = zak
field-bag = Zak
problem-tote-full = De krat is vol
fact-totes = Kratten
fact-totes-to-fill = { $count } eerst neerzetten, voor { $parcels }
fact-totes-packed = { $count } ingepakt, met { $parcels }
fact-at-stops = { $parcels } bij { $stops }
fact-cannot-collect = Kan niet mee terug
card-cannot-collect = Ophalingen zonder plaats: { $count }.
driver-collect = OPHALEN
driver-no-place = Er is geen plaats voor: { $why }.
sheet-collect = Ophalen en daar neerzetten.
sheet-no-place = Geen plaats voor de ophaling bij stop { $stop }: { $reason }

## A step

stop = stop { $number }
from-cab = { $cm } cm van cabine
from-front = { $cm } cm van voren
at-cab-end = aan de cabinekant
at-front-end = helemaal vooraan
at-rear-end = helemaal achteraan
at-wall = tegen de wand
at-shelf-edge = aan het gangpad
from-wall = { $cm } cm van de wand
at-side = tegen de { $bound } { $side }
from-side = { $cm } cm van de { $bound } { $side }
pose-set-down = Neerzetten
pose-upright = Rechtop houden
pose-flat = Plat leggen
pose-on-end = Op de kopse kant
pose-on-edge = Op de lange zijkant
turn-wide = brede kant naar wand
turn-narrow = smalle kant naar wand
turn-long = lange kant naar wand
turn-short = korte kant naar wand
turn-lengthways = in de lengte
turn-crossways = dwars
on-shelf = op de plank zelf
on-floor = op de vloer
on-pallet = op de pallet zelf
at-height = op { $cm } cm hoogte
on-top-of = op { $name }
on-top-of-two = op { $name } en { $other }
fitting = { $name }
next-to = naast { $name }, { $side }
its-cab-side = aan de cabinekant
its-front-side = aan de voorkant
its-rear-side = aan de achterkant
its-aisle-side = aan de gangkant
its-wall-side = aan de wandkant
its-left-side = links ervan
its-right-side = rechts ervan
warning-fragile = BREEKBAAR
warning-heavy = ZWAAR
warning-this-side-up = NIET KANTELEN
warning-strap = VASTZETTEN
warning-net = NET OF BAND ERVOOR
warning-tight = PAST KRAP
warning-guessed = MAAT GESCHAT
layers =
    { $count ->
        [one] { $count } laag
       *[other] { $count } lagen
    }
layers-of = { $layers } { $product }, { $weight }
layers-first = Onderop: { $layers }
layers-then = Dan { $layers }
layers-each = lagen van { $weight }
block = { $count } x { $label }: { $wide } breed, { $high } hoog, { $deep } diep
brief-on = op { $name }
