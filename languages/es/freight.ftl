reason-stacking-limits = no hay sitio dentro de los límites de apilado y elevación
fact-unstackable = Aviso
fact-on-unstackable = este plan pone algo sobre { $parcels } con "no apilar"; planifique de nuevo
care-crushing = de más de 50 kg, sobre uno mucho más ligero
care-out-of-reach = a más de 1 m detrás de lo ya cargado
