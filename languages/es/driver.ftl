## The driver's view

driver-title = Conductor
driver-round = La ruta
driver-go-to = Ir a: { $text }
driver-next = Parada hecha; a la siguiente
driver-previous = La parada anterior
driver-find = Con Intro, ir a una parada, un número o una dirección
driver-move-first = Mover antes: { $parcels }
driver-not-aboard = NO VA: { $why }
driver-unticked = sin marcar; previsto en { $zone }
hint-previous = anterior
hint-find = buscar
driver-undo = Esta parada no está hecha
driver-views = El mapa, la balda, la lista
