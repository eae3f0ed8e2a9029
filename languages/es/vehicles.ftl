vehicle-other-profile = Esta ruta se está cargando en { $old }, pero se ha abierto en { $new }.
vehicle-unchanged = Nada
vehicle-unchanged-about = seguir en { $van }
vehicle-taken = { $number } está ocupado por la ruta { $routes }.
vehicle-taken-other = Elegir otro
vehicle-taken-anyway = Usarlo de todos modos
