reason-stacking-limits = no hay sitio dentro de los límites de apilado y elevación
fact-unstackable = Aviso
fact-on-unstackable = este plan pone algo sobre { $parcels } con "no apilar"; planifique de nuevo
care-crushing = de más de 50 kg, sobre uno mucho más ligero
care-out-of-reach = a más de 1 m detrás de lo ya cargado
stage-wall = muro { $number }
stage-layer = capa { $number }
stage-gap = Hueco de { $cm } cm: rellenar o cinchar
block-in-wall = { $boxes }, { $wide } de ancho, { $high } de alto
block-in-layer = { $boxes }, { $wide } de ancho, { $deep } de fondo
view-wall = Muro { $number } de { $count }, desde la puerta
view-from-side = { $area }, desde la izquierda
view-other-products = otros
sheet-stage-key = Lo gris ya está cargado. Cada bloque lleva el número de su primer paso.
fact-centre = Centro de gravedad
centre-in-the-middle = en el eje
centre-off = a { $cm } cm del eje ({ $side })
centre-high = a { $cm } cm de altura
fact-dunnage = Rellenar
gap-at-front = { $cm } cm libres delante
gap-at-door = { $cm } cm libres en la puerta
gap-in-walls =
    { $count ->
        [one] un hueco de { $cm } cm en el muro { $walls }
       *[other] huecos de hasta { $cm } cm en los muros { $walls }
    }
sight-above = desde arriba
takes = Todo cabe en { $containers }.
takes-either = Todo cabe en { $containers }, o en { $others }.
takes-at-least = Para todo hacen falta al menos { $containers }.
summary-offer-containers = { $takes } * lo planifica.
split-which-containers = ¿Qué contenedores?
split-smallest = Los menos y más pequeños
plan-more-containers = Planificarlo todo, en más contenedores o mayores
block-leftwards = hacia la izquierda
block-rightwards = hacia la derecha
hint-plan-all = planificar todo
