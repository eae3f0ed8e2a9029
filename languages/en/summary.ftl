## Counts

count-parcels =
    { $count ->
        [one] { $count } parcel
       *[other] { $count } parcels
    }
count-pallets =
    { $count ->
        [one] { $count } pallet
       *[other] { $count } pallets
    }
count-vans =
    { $count ->
        [one] { $count } van
       *[other] { $count } vans
    }
count-trucks =
    { $count ->
        [one] { $count } truck
       *[other] { $count } trucks
    }
count-loads =
    { $count ->
        [one] { $count } load
       *[other] { $count } loads
    }
count-stops =
    { $count ->
        [one] { $count } stop
       *[other] { $count } stops
    }
count-of = { $part } of { $all }
count-copies = { $count } of { $label }
months = Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec
and-more = { $text }, and { $count } more
yes = yes
no = no

## The summary

route-named = Route { $route }
fact-parcels = Parcels
fact-pallets = Pallets
fact-loads = Loads
fact-fill = Fill
fact-weight = Weight
fact-guessed = Size guessed
fact-left-behind = Left behind
fact-collections = Collections
fact-misplaced = Misplaced
fact-net = Net or strap
fact-shelves = Shelves
fact-take-care = Take care
fact-limits = Limits
fact-for-stops = { $parcels } for { $stops }
fact-above-bound = { $loads }; the lower bound is { $bound }
fact-at-bound = { $loads }, which is the lower bound: no plan needs fewer
fact-unweighed = { $weight }, not counting { $parcels } of unknown weight
fact-typical-size = { $parcels } planned at a typical size
fact-could-topple = { $shelves }: { $parcels } could topple
fact-in-aisle = { $parcels } on the floor that would fit a shelf
fact-on-several = { $stops } on more than one shelf
fact-changes-shelf =
    { $count ->
        [one] the driver changes shelf once
       *[other] the driver changes shelf { $count } times
    }
care-pinched = tight under the shelf above
care-tippy = tall and narrow, with something on top
care-unpropped = on edge, with nothing to lean on yet
care-tall = tall and away from a wall
care-heavy-on-light = heavy on a light one
care-heavy-and-high = heavy on a high shelf
care-off-centre = off centre
care-plugs = blocking the aisle
care-out-of-run = out of stop order
limit-payload = payload
limit-front-axle = front axle
limit-rear-axle = rear axle
limit-full = { $percent }% full
fact-cost = Cost
fact-priority = priority { $number }

## Why a parcel is left behind

reason-too-long = too long: longer than the cargo space
reason-too-large = too large for any shelf or the open floor
reason-no-allowed-pose = does not fit the way up that it must stand
reason-passes-no-door = passes no door
reason-too-heavy = too heavy: it weighs more than the payload
reason-payload-reached = too heavy: the payload is reached
reason-axles-or-balance = too heavy for the axle or balance limits
reason-other-group = belongs to another group than this load
reason-no-room = no room
reason-missing = missing
reason-damaged = damaged
fact-hard-to-reach = Hard to reach
