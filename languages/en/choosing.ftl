## The file picker

picker-whole-folder = this whole folder
picker-no-such = There is no such file or folder: { $name }
picker-forbidden = You have no permission to open { $name }
picker-no-match = No such file here
picker-open = Open the marked file or folder
picker-complete = Complete the name
picker-type = Narrow the list, or type a path
picker-hint-open = open
picker-hint-complete = complete

## Choosing a route

home-title = Which route?
home-saved-plan = Saved plan
home-route-file = Route file
home-handed-out = handed out
home-handed-back = handed back
home-hand-back = Hand { $route } back
home-hand-back-about = As a file for the depot
home-hand-back-advice = Loaded: { $done }. Afterwards nothing can be ticked here.
home-bring-file = Bring this file to the depot: { $file }
home-sample = Sample: { $about }
home-other-file = Other file...
home-other-file-about = A route, a day file or a saved plan
home-samples = Samples...
home-samples-about = Invented routes and orders to try
home-board = Day board
home-board-about = For the supervisor
home-profiles = Van profiles
home-profiles-about = Create, copy or edit
home-which-sample = Which sample?
van-which = Which van?
van-has-errors = has errors
goal-which = Which goal?
goal-deliver = Deliver a round
goal-deliver-about = one load, each parcel within reach at its stop
goal-fill = Fill one load
goal-fill-about = the most volume; the rest stays behind
goal-fewest = All in fewest loads
goal-fewest-about = as many vans, pallets or containers as it takes
goal-trucks = Pallets in trucks
goal-trucks-about = from an order of layers
opening-which-route = Which route?
opening-all-routes = All of them, on the day board
opening-file-changed = The route file has changed since. "Change the plan" reads it again.
opening-planning = Planning { $parcels } into { $van }
opening-building = Building pallets for { $van }
opening-reading = Reading { $file }
home-what-it-is = stowplan shows where each parcel goes.
