## Places

vessel-van = van
vessel-truck = truck
vessel-pallet = pallet
vessel-load = load
load-name = { $vessel } { $number } of { $count }
end-cab = cab
end-front = front
end-rear = rear
end-back = back
bound-wall = wall
bound-edge = edge
bound-rack = rack
# These two are the $side of other messages, and the three above are their $bound.
side-left = left
side-right = right
side-centre = centre
third-front = front
third-middle = middle
third-back = back
bay-rack = { $side } rack
bay-under-shelf = under the { $side } shelf
bay-under-shelves = under the { $side } shelves
bay-shelf = { $side } shelf
bay-lower = { $side } lower shelf
bay-upper = { $side } upper shelf
bay-bottom = { $side } bottom shelf
bay-top = { $side } top shelf
bay-numbered = { $side } shelf { $level }
bay-from = { $bay } from { $cm } cm
area-floor = floor
area-aisle = aisle
area-side-door = floor by the side door

## Bags, totes and collections

tote = tote { $name }
in-tote = in { $tote }
pose-bag = A bag
pose-empty-tote = Put the tote there empty
brief-bag = bag
field-bag = Bag
problem-tote-full = The tote is full
fact-totes = Totes
fact-totes-to-fill = { $count } to put in first, for { $parcels }
fact-totes-packed = { $count } packed, with { $parcels }
fact-at-stops = { $parcels } at { $stops }
fact-cannot-collect = Cannot collect
card-cannot-collect = Collections with no place: { $count }.
driver-collect = COLLECT
driver-no-place = No place is free for it: { $why }.
sheet-collect = Collect it, and put it there.
sheet-no-place = No place to collect at stop { $stop }: { $reason }

## A step

stop = stop { $number }
from-cab = { $cm } cm from the cab
from-front = { $cm } cm from the front
at-cab-end = at the cab end
at-front-end = at the front end
at-rear-end = at the rear end
at-wall = at the wall
at-shelf-edge = at the aisle edge
from-wall = { $cm } cm off the wall
at-side = at the { $side } { $bound }
from-side = { $cm } cm from the { $side } { $bound }
pose-set-down = Set it down
pose-upright = Keep it upright
pose-flat = Lay it flat
pose-on-end = Stand it on end
pose-on-edge = Stand it on its long edge
turn-wide = wide side to the wall
turn-narrow = narrow side to the wall
turn-long = long side to the wall
turn-short = short side to the wall
turn-lengthways = lengthways
turn-crossways = crossways
on-shelf = on the shelf itself
on-floor = on the floor
on-pallet = on the pallet itself
at-height = { $cm } cm up
on-top-of = on top of { $name }
on-top-of-two = on top of { $name } and { $other }
# $name is a fitting from the van's profile, such as "left arch".
fitting = the { $name }
next-to = next to { $name }, { $side }
its-cab-side = on its cab side
its-front-side = on its front side
its-rear-side = on its rear side
its-aisle-side = on its aisle side
its-wall-side = on its wall side
its-left-side = on its left side
its-right-side = on its right side
warning-fragile = FRAGILE
warning-heavy = HEAVY LIFT
warning-this-side-up = THIS SIDE UP
warning-strap = STRAP IT
warning-net = NET OR STRAP THIS SHELF
warning-tight = TIGHT FIT
warning-guessed = SIZE GUESSED
layers =
    { $count ->
        [one] { $count } layer
       *[other] { $count } layers
    }
layers-of = { $layers } of { $product }, { $weight }
layers-first = Bottom: { $layers }
layers-then = Then { $layers }
layers-each = layers of { $weight }
block = { $count } of { $label }: { $wide } wide, { $high } high, { $deep } deep
brief-on = on { $name }
