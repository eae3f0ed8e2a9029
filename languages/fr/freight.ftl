reason-stacking-limits = pas de place dans les limites de gerbage et de levage
fact-unstackable = Avertissement
fact-on-unstackable = ce plan pose quelque chose sur { $parcels } "ne pas gerber" ; refaites le plan
care-crushing = de plus de 50 kg, sur un colis bien plus léger
care-out-of-reach = à plus de 1 m derrière ce qui est déjà chargé
