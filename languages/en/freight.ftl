reason-stacking-limits = no room within the stacking and lifting limits
fact-unstackable = Warning
fact-on-unstackable = this plan puts something on { $parcels } marked "do not stack"; plan it again
care-crushing = over 50 kg, on a much lighter one
care-out-of-reach = over 1 m beyond what is loaded before
stage-wall = wall { $number }
stage-layer = layer { $number }
stage-gap = Gap of { $cm } cm: fill or strap it
block-in-wall = { $boxes }, { $wide } wide, { $high } high
block-in-layer = { $boxes }, { $wide } wide, { $deep } deep
view-wall = Wall { $number } of { $count }, from the door
view-from-side = { $area }, from the left side
view-other-products = others
sheet-stage-key = Grey is already loaded. A block bears the number of its first step.
fact-centre = Centre of gravity
centre-in-the-middle = on the centre line
centre-off = { $cm } cm off centre ({ $side })
centre-high = { $cm } cm high
fact-dunnage = Fill or strap
gap-at-front = { $cm } cm free at the front
gap-at-door = { $cm } cm free at the door
gap-in-walls =
    { $count ->
        [one] a gap of { $cm } cm at wall { $walls }
       *[other] gaps of up to { $cm } cm at walls { $walls }
    }
sight-above = from above
takes = All of it takes { $containers }.
takes-either = All of it takes { $containers }, or { $others }.
takes-at-least = All of it takes at least { $containers }.
summary-offer-containers = { $takes } * plans that.
split-which-containers = Which containers?
split-smallest = The fewest and smallest
plan-more-containers = Plan it all, in more or larger containers
block-leftwards = to the left
block-rightwards = to the right
hint-plan-all = plan all
