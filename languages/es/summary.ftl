## Counts

count-parcels =
    { $count ->
        [one] { $count } paquete
       *[other] { $count } paquetes
    }
count-pallets =
    { $count ->
        [one] { $count } palé
       *[other] { $count } palés
    }
count-vans =
    { $count ->
        [one] { $count } furgoneta
       *[other] { $count } furgonetas
    }
count-trucks =
    { $count ->
        [one] { $count } camión
       *[other] { $count } camiones
    }
count-loads =
    { $count ->
        [one] { $count } carga
       *[other] { $count } cargas
    }
count-stops =
    { $count ->
        [one] { $count } parada
       *[other] { $count } paradas
    }
count-of = { $part } de { $all }
count-copies = { $count } x { $label }
months = ene feb mar abr may jun jul ago sep oct nov dic
and-more = { $text }, y { $count } más
yes = sí
no = no

## The summary

route-named = Ruta { $route }
fact-parcels = Paquetes
fact-pallets = Palés
fact-loads = Cargas
fact-fill = Llenado
fact-weight = Peso
fact-guessed = Estimados
fact-left-behind = Se quedan
fact-collections = Recogidas
fact-misplaced = Mal situados
fact-net = Red o cincha
fact-shelves = Baldas
fact-take-care = Cuidado
fact-limits = Límites
fact-for-stops = { $parcels } para { $stops }
fact-above-bound = { $loads }; imposible con menos de { $bound }
fact-at-bound = { $loads }; imposible con menos
fact-unweighed = { $weight }, sin contar { $parcels } de peso desconocido
fact-typical-size = { $parcels } con un tamaño típico supuesto
fact-could-topple = { $shelves }: riesgo de caída para { $parcels }
fact-in-aisle = { $parcels } en el suelo y no en una balda
fact-on-several = { $stops } en más de una balda
fact-changes-shelf =
    { $count ->
        [one] el conductor cambia de balda { $count } vez
       *[other] el conductor cambia de balda { $count } veces
    }
care-pinched = con poco hueco bajo la balda
care-tippy = de pie, con algo encima
care-unpropped = de canto, aún sin apoyo
care-tall = de pie, lejos de una pared
care-heavy-on-light = de mucho peso sobre uno ligero
care-heavy-and-high = de mucho peso en una balda alta
care-off-centre = fuera del centro
care-plugs = cortando el pasillo
care-out-of-run = fuera del orden de paradas
limit-payload = carga útil
limit-front-axle = eje delantero
limit-rear-axle = eje trasero
limit-full = al { $percent }%
fact-cost = Coste
fact-priority = prioridad { $number }

## Why a parcel is left behind

reason-too-long = más largo que el espacio de carga
reason-too-large = demasiado grande para baldas y suelo
reason-no-allowed-pose = no cabe en la posición obligada
reason-passes-no-door = no pasa por ninguna puerta
reason-too-heavy = pesa más que la carga útil
reason-payload-reached = la carga útil está completa
reason-axles-or-balance = demasiado peso para ejes o equilibrio
reason-other-group = pertenece a otro grupo
reason-no-room = no hay sitio
reason-missing = falta
reason-damaged = dañado
fact-hard-to-reach = Mal accesibles
