## Places

vessel-van = furgoneta
vessel-truck = camión
vessel-pallet = palé
vessel-load = carga
load-name = { $vessel } { $number } de { $count }
end-cab = cabina
end-front = frente
end-rear = atrás
end-back = atrás
bound-wall = pared
bound-edge = orilla
bound-rack = estantería
side-left = izquierda
side-right = derecha
side-centre = centro
third-front = delante
third-middle = en medio
third-back = detrás
bay-rack = estantería { $side }
bay-under-shelf = bajo la balda { $side }
bay-under-shelves = bajo las baldas, { $side }
bay-shelf = balda { $side }
bay-lower = balda baja { $side }
bay-upper = balda alta { $side }
bay-bottom = balda inferior { $side }
bay-top = balda superior { $side }
bay-numbered = balda { $level } { $side }
bay-from = { $bay } desde { $cm } cm
area-floor = suelo
area-aisle = pasillo
area-side-door = suelo, puerta lateral

## Bags, totes and collections

tote = cubeta { $name }
in-tote = en la { $tote }
pose-bag = Una bolsa
pose-empty-tote = Colocar la cubeta vacía
brief-bag = bolsa
field-bag = Bolsa
problem-tote-full = La cubeta está llena
fact-totes = Cubetas
fact-totes-to-fill = { $count } por colocar primero, para { $parcels }
fact-totes-packed = { $count } ya llenas, con { $parcels }
fact-at-stops = { $parcels } en { $stops }
fact-cannot-collect = No se puede recoger
card-cannot-collect = Recogidas sin sitio: { $count }.
driver-collect = RECOGER
driver-no-place = No hay sitio libre: { $why }.
sheet-collect = Recogerlo y ponerlo ahí.
sheet-no-place = Sin sitio para la recogida de la parada { $stop }: { $reason }

## A step

stop = parada { $number }
from-cab = { $cm } cm de la cabina
from-front = { $cm } cm del frente
at-cab-end = delante del todo
at-front-end = delante del todo
at-rear-end = detrás del todo
at-wall = contra la pared
at-shelf-edge = al borde del pasillo
from-wall = { $cm } cm de la pared
at-side = contra la { $bound } { $side }
from-side = { $cm } cm de la { $bound } { $side }
pose-set-down = Depositar
pose-upright = Sin volcar
pose-flat = Tumbado
pose-on-end = De pie
pose-on-edge = De canto largo
turn-wide = cara ancha a la pared
turn-narrow = cara fina a la pared
turn-long = lado largo a la pared
turn-short = lado corto a la pared
turn-lengthways = a lo largo
turn-crossways = a lo ancho
on-shelf = sobre la balda
on-floor = en el suelo
on-pallet = sobre el palé
at-height = a { $cm } cm de altura
on-top-of = sobre { $name }
on-top-of-two = sobre { $name } y { $other }
fitting = { $name }
next-to = junto a { $name }, { $side }
its-cab-side = hacia la cabina
its-front-side = hacia delante
its-rear-side = hacia atrás
its-aisle-side = hacia el pasillo
its-wall-side = hacia la pared
its-left-side = a su izquierda
its-right-side = a su derecha
warning-fragile = FRÁGIL
warning-heavy = PESADO
warning-this-side-up = NO VOLCAR
warning-strap = AMARRAR
warning-net = PONER RED O CINCHA
warning-tight = MUY JUSTO
warning-guessed = TAMAÑO ESTIMADO
layers =
    { $count ->
        [one] { $count } capa
       *[other] { $count } capas
    }
layers-of = { $layers } de { $product }, { $weight }
layers-first = Abajo: { $layers }
layers-then = Luego { $layers }
layers-each = capas de { $weight }
block = { $count } x { $label }: { $wide } de ancho, { $high } de alto, { $deep } de fondo
brief-on = sobre { $name }
