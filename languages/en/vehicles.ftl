vehicle-other-profile = This route is being loaded in { $old }, but was opened in { $new }.
vehicle-unchanged = Nothing
vehicle-unchanged-about = go on in { $van }
vehicle-taken = { $number } is taken by route { $routes }.
vehicle-taken-other = Choose another
vehicle-taken-anyway = Use it all the same
