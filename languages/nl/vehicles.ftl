vehicle-other-profile = Deze route wordt geladen in { $old }, maar is geopend in { $new }.
vehicle-unchanged = Niets
vehicle-unchanged-about = ga door in { $van }
vehicle-taken = { $number } is bezet door route { $routes }.
vehicle-taken-other = Kies een ander
vehicle-taken-anyway = Toch gebruiken
