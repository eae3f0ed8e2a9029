vehicle-other-profile = Diese Tour wird in { $old } geladen, wurde aber in { $new } geöffnet.
vehicle-unchanged = Nichts
vehicle-unchanged-about = weiter in { $van }
vehicle-taken = { $number } ist durch Tour { $routes } belegt.
vehicle-taken-other = Ein anderes wählen
vehicle-taken-anyway = Trotzdem nehmen
