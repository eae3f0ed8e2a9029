## The file picker

picker-whole-folder = toda esta carpeta
picker-no-such = No existe ese archivo o carpeta: { $name }
picker-forbidden = Sin permiso para abrir { $name }
picker-no-match = No hay tal archivo
picker-open = Abrir el archivo o carpeta marcado
picker-complete = Completar el nombre
picker-type = Acotar la lista o escribir una ruta
picker-hint-open = abrir
picker-hint-complete = completar

## Choosing a route

home-title = ¿Qué ruta?
home-saved-plan = Plan guardado
home-route-file = Archivo de ruta
home-handed-out = entregado
home-handed-back = devuelto
home-hand-back = Devolver { $route }
home-hand-back-about = Como archivo para el almacén
home-hand-back-advice = Cargado: { $done }. Después ya no se puede marcar nada aquí.
home-bring-file = Lleve este archivo al almacén: { $file }
home-sample = Ejemplo: { $about }
home-other-file = Otro archivo...
home-other-file-about = Una ruta, un día o un plan guardado
home-samples = Ejemplos...
home-samples-about = Rutas y pedidos inventados, para probar
home-board = Tablero del día
home-board-about = Para el encargado
home-profiles = Perfiles
home-profiles-about = Crear, copiar o editar
home-which-sample = ¿Qué ejemplo?
van-which = ¿Qué furgoneta?
van-has-errors = tiene errores
goal-which = ¿Qué objetivo?
goal-deliver = Repartir una ruta
goal-deliver-about = una carga, cada paquete a mano en su parada
goal-fill = Llenar una carga
goal-fill-about = el mayor volumen; el resto se queda
goal-fewest = Todo en las menos cargas
goal-fewest-about = tantas furgonetas o palés como hagan falta
goal-trucks = Palés en camiones
goal-trucks-about = según un pedido de capas
opening-which-route = ¿Qué ruta?
opening-all-routes = Todas, en el tablero del día
opening-file-changed = El archivo ha cambiado. "Cambiar el plan" lo relee.
opening-planning = Planificando { $parcels } en { $van }
opening-building = Montando palés para { $van }
opening-reading = Leyendo { $file }
home-what-it-is = stowplan dice dónde va cada paquete.
