vehicle-other-profile = Cette tournée se charge dans { $old }, mais a été ouverte dans { $new }.
vehicle-unchanged = Aucun
vehicle-unchanged-about = continuer dans { $van }
vehicle-taken = { $number } est pris par la tournée { $routes }.
vehicle-taken-other = En choisir un autre
vehicle-taken-anyway = Le prendre quand même
