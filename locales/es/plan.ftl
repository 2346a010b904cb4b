## Choosing a tour: the caption

choose-looking = Buscando las mejores rutas…
choose-no-tours = Aún no hay rutas entre las que elegir. Pulsa Ejecutar.
choose-previewed = Esta ruta tiene, de media, { $effort } min de viaje y espera y { $lateness } min de retraso.
choose-only-tour = Una ruta es la mejor en ambos objetivos. Tiene, de media, { $effort } min de viaje y espera y { $lateness } min de retraso.
choose-by-knee = Ninguna ruta es la mejor en ambos objetivos: elige un punto. El mejor compromiso tiene, de media, { $effort } min de viaje y espera y { $lateness } min de retraso.
choose-by-price = Si un minuto de retraso cuesta lo mismo que { $price } min de viaje, la ruta más barata tiene, de media, { $effort } min de viaje y espera y { $lateness } min de retraso.
choose-beyond-limit = Ninguna ruta encontrada cumple tu límite. La que más se acerca tiene, de media, { $effort } min de viaje y espera y { $lateness } min de retraso.
choose-within-limit = La ruta para tu límite tiene, de media, { $effort } min de viaje y espera y { $lateness } min de retraso.
choose-picked = La ruta que has elegido tiene, de media, { $effort } min de viaje y espera y { $lateness } min de retraso.
choose-by-hand = Tu propia ruta tiene, de media, { $effort } min de viaje y espera y { $lateness } min de retraso.
choose-customers-left =
    { $count ->
        [one] Ahora elige los clientes en el mapa, por orden: falta { $count }.
       *[other] Ahora elige los clientes en el mapa, por orden: faltan { $count }.
    }
choose-own-how = Escribe los clientes por orden o elígelos en el mapa
choose-own-verdict = La tuya: { $effort } min de viaje y espera, { $lateness } min de retraso. { $verdict }.

## Choosing a tour: the controls under the views, where room is short

choose-knee = Mejor compromiso
choose-neighbours = Recorrer el frente
choose-shorter = Más corta
choose-more-punctual = Más puntual
choose-price = Precio del retraso
choose-price-value = { $price }×
choose-price-spoken = lo mismo que { $price } min de viaje o espera
choose-open-details = Detalles…

## Choosing a tour: the panel

choose-title = Elegir una ruta
choose-limit = Retraso esperado máximo (min)
choose-limit-none = sin límite
choose-limit-note = La ruta más corta que lo cumple
choose-limit-missed = Ninguna ruta encontrada es tan puntual; esta es la que más se acerca.
choose-limit-negative = el retraso no puede ser negativo
choose-limit-negative-mend = Indica cero o más.
choose-comparison = La ruta elegida
choose-keep = Guardar como ruta B para comparar
choose-stop-comparing = Dejar de comparar
choose-print = Imprimir el plan
choose-stops = Cada parada de la ruta elegida
choose-own-title = Tu propia ruta
choose-own-field = Tu ruta
choose-pick-on-map = Elegir en el mapa
choose-take-back = Quitar la última parada
choose-front = El frente
choose-front-empty = Pulsa Ejecutar para llenar esta tabla.

## Choosing a tour: the tables' titles and cells

choose-tour = Ruta
choose-chosen = Elegida
choose-tour-b = Ruta B
choose-order = Orden
choose-effort = Viaje + espera (min)
choose-lateness = Retraso (min)
choose-driving = Solo viaje (min)
choose-duration = Duración en 9 de cada 10 días
choose-duration-range = { $shortest }–{ $longest }
choose-duration-range-in-hours = { $shortest }–{ $longest } h
choose-riskiest = Mayor riesgo de retraso
choose-riskiest-stop = { $place } ({ $chance })
choose-riskiest-end = El final de la ruta ({ $chance })
choose-riskiest-nobody = Nadie

## Playing random days with the chosen tour

days-play-one = Simular un día
days-add-many = Añadir 1000 días
days-clear = Vaciar
days-objective = El histograma de los días muestra
days-objective-lateness = Retraso
days-objective-effort = Viaje + espera
days-choose-first = Elige un punto del frente para simular días con su ruta.
days-played =
    { $count ->
        [one] { $count } día simulado.
       *[other] { $count } días simulados.
    }
days-last = Este día ha tenido { $effort } min de viaje y espera y { $lateness } min de retraso.
days-random-visits = Cada día se sortean nuevos tiempos de servicio. La media de muchos días tiende al valor esperado.
days-random-visits-and-drives = Cada día se sortean nuevos tiempos de servicio y de viaje. La media de muchos días tiende al valor esperado.
days-no-tour = aún no hay ninguna ruta que simular
days-no-tour-mend = Pulsa Ejecutar o elige un punto del frente.
days-full = el histograma ya está lleno, con { $most } días
days-full-mend = Pulsa Vaciar para empezar de nuevo.

## The printed plan

plan-page-title = Plan
plan-heading = Plan: { $name }
plan-departure = Salida: { $place }, { $time }.
plan-expectation = Se esperan en total { $effort } min de viaje y espera y { $lateness } min de retraso.
plan-range = Nueve de cada diez días, la llegada cae dentro de su intervalo del 5–95 %.
plan-in-minutes = { $title } (min)
plan-on-map = En el mapa
plan-visit = Visita (min)
plan-visit-about = aprox. { $minutes }
plan-address = Dirección
plan-remarks = Observaciones

## Editing the instance: the caption

edit-how-to-move = Arrastra un cliente en el mapa, o su ventana en la línea de tiempo, y las mejores rutas se adaptan.
edit-how-to-move-and-run = Arrastra un cliente en el mapa, o su ventana en la línea de tiempo, y luego pulsa Ejecutar.
edit-how-to-add = Haz clic en un lugar vacío del mapa para añadir un cliente.
edit-how-to-remove = Haz clic en un cliente del mapa para quitarlo.
edit-how-to-open = Para abrir o pegar tus datos, usa el menú de arriba.
edit-traffic-explained = Con tráfico, cada tiempo de viaje varía en torno a un { $spread } (una desviación típica).

## Editing the instance: the controls under the views, where room is short

edit-tools = Qué ocurre al pulsar en el mapa
edit-tool-move = Mover
edit-tool-add = Añadir
edit-tool-remove = Quitar
edit-traffic = Tráfico
edit-traffic-spread = ±{ $spread }
edit-traffic-none = nada
edit-open-table = Tabla…
edit-undo = Deshacer
edit-redo = Rehacer

## Editing the instance: the panel

edit-title = La instancia como tabla
edit-how-to-add-window = Para crear una ventana, arrastra por una fila vacía de la línea de tiempo.
edit-kept = Tus cambios se guardan en este navegador.
edit-not-kept = Este navegador no guarda nada: guarda un fichero desde Compartir.
edit-no-room = Este navegador no tiene espacio para tus cambios: guarda un fichero desde Compartir.
edit-new-row = Nueva fila
edit-rows = Filas
edit-rows-range = { $first } a { $last }
edit-name = Nombre de la instancia
edit-speed = Velocidad en km/h
edit-ending = La ruta termina
edit-ending-depot = De vuelta en el depósito
edit-ending-last-visit = Con la última visita
edit-ending-elsewhere = En otro lugar
edit-clock = Mostrar horas del día

## Editing the instance: the table, whose columns are narrow

edit-column-number = N.º
edit-column-name = Nombre
edit-column-latitude = Lat.
edit-column-longitude = Long.
edit-column-travel = Tiempos de viaje desde aquí
edit-column-opens = Abre
edit-column-closes = Cierra
edit-column-service = Tiempo de servicio
edit-row-depot = Depósito
edit-row-end = Final
edit-distribution =
    { $kind ->
        [fixed] fija
        [uniform] uniforme
        [triangular] triangular
        [lognormal] lognormal
        [gamma] gamma
       *[empirical] empírica
    }
edit-distribution-numbers =
    { $kind ->
        [fixed] valor
        [uniform] mín. máx.
        [triangular] mín. moda máx.
        [lognormal] media desv.
        [gamma] media desv.
       *[empirical] valores
    }
edit-cell-of-depot = { $column }, depósito
edit-cell-of-end = { $column }, final
edit-cell-of-customer = { $column }, cliente { $number }
edit-distribution-of-customer = Distribución del tiempo de servicio, cliente { $number }
edit-remove-customer = Quitar el cliente { $number }

## Editing the instance: notes and errors

edit-new-customer-times = El nuevo cliente tiene los tiempos de viaje del depósito. Cámbialos en la tabla.
edit-new-end-times = El final tiene los tiempos de viaje del depósito. Cámbialos en la tabla.
edit-times-from-matrix = aquí los tiempos de viaje proceden de una matriz, no del mapa
edit-times-from-matrix-mend = Cámbialos en la tabla.
edit-depot-stays = el depósito no se puede quitar
edit-depot-stays-mend = Elige un cliente.
edit-service-of-no-customer = solo los clientes tienen tiempo de servicio
edit-no-dates = una instancia no tiene fechas
edit-no-dates-mend = Escribe solo la hora, como 9:30.
edit-needs-clock-time = esta instancia usa horas del día
edit-needs-clock-time-mend = Escríbela como 9:30.
edit-travel-count =
    { $count ->
        [one] hay { $count } tiempo de viaje
       *[other] hay { $count } tiempos de viaje
    }
edit-travel-count-mend = Indica { $count }, uno por cada fila. Escribe inf donde no haya carretera.
edit-unclear-mark = { $text } puede ser { $fraction } o { $whole }
edit-unclear-mark-mend = Escribe el número que quieres decir.
edit-unclear-commas = las comas de { $text } pueden ser decimales o separar números
edit-unclear-commas-mend = Separa los números con espacios, y los extremos de una ventana con un guion.
edit-one-or-two = { $text } puede ser un número o dos
edit-one-or-two-mend = Separa dos números con un espacio. Si es uno solo, elige antes la distribución «fija».
