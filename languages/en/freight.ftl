reason-stacking-limits = no room within the stacking and lifting limits
fact-unstackable = Warning
fact-on-unstackable = this plan puts something on { $parcels } marked "do not stack"; plan it again
care-crushing = over 50 kg, on a much lighter one
care-out-of-reach = over 1 m beyond what is loaded before
