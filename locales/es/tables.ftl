## What a part of a file could be. Each stands after "could be".

likeness-time-of-day = una hora del día
likeness-duration = una duración
likeness-any-time = una hora, una duración u otro dato importante
likeness-several-dates = una lista de fechas de varios días
likeness-stop = una parada

## Cells that cannot be read. $cell is what the cell says, in quotes.

cell-number-ambiguous = { $cell } puede ser { $decimal } o { $whole }
cell-number-ambiguous-mend = Indica qué separador decimal usa la tabla{ $flag }.
cell-not-a-number = { $cell } no es un número
cell-not-a-number-mend = Escribe, por ejemplo, 12,5, sin unidad.
cell-not-a-clock-time = { $cell } no es una hora del reloj
cell-not-a-clock-time-mend = Escríbela como 9:30 o 14:15.
cell-not-hhmm = { $value } no es una hora como 0930
cell-not-hhmm-mend = Escríbela así o elige otra unidad de tiempo.
cell-not-a-duration = { $cell } no es una duración
cell-not-a-duration-mend = Escríbela como 90, 1:30 o 1h 30m.
cell-several-windows = { $cell } contiene varias ventanas de tiempo, y solo se admite una por cliente
cell-several-windows-mend = Deja solo una.
cell-not-a-window = { $cell } no es una ventana de tiempo
cell-not-a-window-mend = Escríbela como 9:00-11:00, o «after 14:00» para «a partir de las 14:00».
cell-not-an-angle = { $cell } no es un ángulo
cell-not-an-angle-mend = Escribe, por ejemplo, 52,2 o 52°12'00"N.
cell-not-a-position = { $cell } no es un par de coordenadas
cell-not-a-position-mend = Escribe, por ejemplo, 52,2; 0,12.
cell-not-a-speed-mend = Escríbela como 40, 25 mph o 10 m/s.
cell-not-a-flag = { $cell } no es ni true ni false
cell-not-a-flag-mend = Escribe true para sí o false para no.

## Rows. Titles like service_min, open and close are what the reader knows, and stay in English.

table-read-as-decimals = Los números como { $example } se han leído como decimales, no como miles. Si no es así, elige el otro separador decimal.
table-place-column = columna { $column }
table-converted-travel = Los tiempos de viaje se han convertido a minutos.
table-converted-column = La columna { $column } se ha convertido a minutos.
table-read-as-hours-and-minutes = Las duraciones como 0:30 se han leído como horas y minutos. Para minutos y segundos, pon (mm:ss) en el título.
table-travel-time-missing = falta el tiempo de viaje
table-travel-time-missing-mend = Rellénalo, o escribe inf donde no haya carretera.
table-coordinate-missing = falta una coordenada
table-coordinate-missing-mend = Rellena las dos, o borra la fila si no es un cliente.
table-window-twice = la ventana de tiempo se indica dos veces
table-window-twice-mend = Rellena la columna window, o bien las columnas open y close.
table-commas-between-values = En una lista de tiempos de servicio como 10,20, las comas separan los valores.
table-service-range = Un tiempo de servicio como 20-40 puede tomar cualquier valor entre ambos, todos con la misma probabilidad.
table-service-lognormal = Los tiempos de servicio con media y desviación típica, pero sin service_type, se han leído como lognormales.
table-service-empty = el tiempo de servicio no tiene ningún valor
table-service-unfit = el tiempo de servicio tiene { $fields }
table-service-kind-mend = La distribución { $kind } necesita exactamente: { $fields }.
table-service-unfit-mend = Rellena solo service; o service_min y service_max; o service_mean y service_sd.
table-row-too-long = esta fila tiene { $cells } celdas, pero la cabecera tiene { $titles }
table-row-too-long-mend = Da un título a cada columna y pon entre comillas los nombres o números que contengan el separador.
table-rows-short = Filas más cortas que la cabecera, cuyas últimas celdas cuentan como vacías
table-cell-over-lines = Una celda entre comillas ocupa varias líneas; comprueba que no haya quedado ninguna fila dentro
table-end-mark = La línea { $line } es la marca de fin 999, no un cliente.
table-row-above-header-mend = Pon su contenido debajo de la cabecera
table-row-is-total = esta fila es la suma de las demás, no un cliente
table-row-is-total-mend = Bórrala.
table-not-on-earth = la latitud { $latitude } y la longitud { $longitude } no están en la Tierra, así que parecen intercambiadas
table-depot-service-ignored = Se ha ignorado el tiempo de servicio del depósito.
table-unit-takes-a-minute = Con horas del reloj, recorrer una unidad de x o de y lleva un minuto.
table-travel-at-speed = Los tiempos de viaje están en minutos, en línea recta y a { $speed } km/h.
table-travel-columns-differ = el número de filas ({ $rows }) no coincide con el de columnas de tiempos de viaje ({ $columns })
table-travel-columns-differ-mend = Pon una columna por cada fila: to_0, to_1, etc.
table-travel-half-filled = Solo figura la mitad de los tiempos de viaje, así que cada uno vale para ambos sentidos.
table-roads-missing =
    { $count ->
        [one] No hay carretera para { $count } tramo.
       *[other] No hay carretera para { $count } tramos.
    }

## Columns. Titles like lat, lon and service are what the reader knows, and stay in English.

table-column-number = n.º { $number }
table-no-titles = las columnas no tienen títulos, así que no se sabe cuáles son las coordenadas
table-no-titles-mend = Añade una cabecera como name,lat,lon o elige la función de cada columna{ $flag }.
table-only-addresses = la tabla tiene direcciones pero no coordenadas, y Paretour no busca direcciones
table-only-addresses-mend = Añade las columnas lat (latitud) y lon (longitud). Casi todos los mapas en línea muestran ambas al hacer clic derecho en un lugar, y un servicio de geocodificación puede añadirlas a una lista entera.
table-no-coordinates = la cabecera no tiene un par de columnas de coordenadas
table-no-coordinates-mend = Llama a dos columnas x e y, o lat y lon, o elige sus funciones{ $flag }.
table-square-labels-differ = esto parece una matriz de tiempos de viaje, pero a la fila { $row } le corresponde la columna { $column }
table-square-labels-differ-mend = Escribe cada lugar igual en su fila y en su columna.
table-square-of-distances = La matriz se titula { $title }, pero sus distancias se han leído como minutos
table-square-of-distances-mend = Indica tiempos de viaje
table-columns-alike = las columnas { $first } y { $second } significan lo mismo
table-columns-alike-mend = Quita una o cámbiale el nombre.
table-further-window-mend = Pon primero la ventana de tiempo que quieras usar: solo se admite una por cliente
table-several-days-mend = Deja solo las paradas de un día
table-unread-column-guess-mend = Si es importante, elige su función{ $flag } o cámbiale el nombre, quizá por { $title }
table-unread-column-mend = Si es importante, elige su función{ $flag } o cámbiale el nombre: open, close, window, service, is_depot, o to_0, to_1 y así sucesivamente
table-choice-without-role = { $choice } no indica ninguna función
table-choice-without-role-mend = Escribe, por ejemplo, Inicio=open o Duración=service:seconds.
table-no-such-column = no existe la columna { $number }
table-no-such-title = ninguna columna se titula { $title }
table-no-such-title-mend = Indica su título o su número, contando desde 1.

## The depot and the end. $row is like "line 3", or table-line-and-name. The reader knows "depot" only so.

table-line-and-name = línea { $line } ({ $name })
table-second-depot = este es un segundo depósito, tras el de la línea { $line }
table-second-depot-mend = Quita uno o cámbiale el nombre. El regreso no necesita fila propia.
table-column-marks-no-depot = Se ha ignorado la columna { $column }: ninguna de sus celdas señala el depósito.
table-depot-by-cell = El depósito es la línea { $line }, porque en ella pone «depot».
table-depot-has-visit = Ninguna fila se llama «depot», así que se ha tomado como depósito la { $row }, aunque tiene su propia visita
table-depot-has-visit-mend = Añade una fila llamada «depot» con el lugar donde empieza el día
table-depot-is-first = Ninguna fila se llama «depot», así que el depósito es la primera: { $row }.
table-depot-by-name = Por su nombre, el depósito es la { $row }.
table-depot-in-doubt = Se ha tomado como depósito la { $row }, pero «depot» aparece en el nombre aquí: { $lines }
table-depot-in-doubt-mend = Añade una columna is_depot con un 1 en la fila correcta
table-second-end = este es un segundo punto final, tras el de la línea { $line }
table-second-end-mend = Quita uno o cámbiale el nombre.
table-end-service-ignored = Se ha ignorado el tiempo de servicio del punto final.
table-day-ends-at = El día termina en { $name } (línea { $line }).

## Dates and nights

table-number-among-clock-times = un extremo de la ventana de tiempo es un simple número, pero la línea { $line } tiene horas del reloj
table-number-among-clock-times-mend = Podrían ser horas o minutos: escríbelo como 9:00.
table-dates-differ = su fecha o su zona horaria no concuerda con la de la línea { $line }
table-dates-differ-mend = Escribe todas las horas como 2025-03-04 09:00, en una misma zona horaria.
table-several-dates = Las ventanas de tiempo caen en varias fechas, así que las horas siguen contando más allá de las 24:00.
table-one-date = Todas las ventanas de tiempo tienen la misma fecha, que se ha omitido.
table-after-midnight = Horas leídas como posteriores a la medianoche, que siguen contando desde las 24:00
table-night-shift = Puede que sea un turno de noche, pero las horas tempranas ({ $lines }) se han leído como de la mañana anterior a las { $time }
table-night-shift-mend = Indica la hora de apertura del depósito
table-before-dawn = { $lines }: la ventana de tiempo se ha leído como de madrugada
table-before-dawn-mend = Escribe las horas de la tarde como 13:00 y las de la noche como 01:00

## A workbook's sheets. $sheet is a name in quotes.

sheet-too-many = el libro tiene { $count } hojas
sheet-too-many-mend = El límite es 1000: guarda por separado la que contiene los lugares.
sheet-none-with-places = ninguna hoja del libro tiene una tabla de lugares
sheet-none-with-places-mend = Pon en una hoja una cabecera como name, x, y, open, close, service.
sheet-place = hoja { $sheet }
sheet-read = Se ha leído la hoja { $sheet }. Aquí sus filas se llaman líneas.
sheet-hidden-row-read = { $lines }: la fila está oculta, pero se ha leído porque figura en los tiempos de viaje
sheet-hidden-row-read-mend = Si no es una parada, bórrala junto con sus tiempos de viaje
sheet-spare-travel-mend = Deja una sola hoja de tiempos de viaje, con una fila y una columna para cada uno de los { $places } lugares
sheet-spare-mend = Pon todo lo de un día en una sola hoja
sheet-not-a-travel-time = { $cell } no es un tiempo de viaje
sheet-not-a-travel-time-mend = Escribe, por ejemplo, 12,5, o inf donde no haya carretera.
sheet-gives-travel = Los tiempos de viaje proceden de la hoja { $sheet }, de cada fila a cada columna.
sheet-of-distances = La hoja { $sheet } parece contener distancias, que se han leído como minutos
sheet-of-distances-mend = Indica tiempos de viaje y pon su unidad (por ejemplo, min) en el nombre de la hoja
sheet-labels-differ = Los rótulos de la hoja { $sheet } no son los nombres de los lugares
sheet-labels-differ-mend = Se ha supuesto que siguen el mismo orden: escríbelos igual para asegurarte

## Names of a table's parts. Each stands after the word "row" or "column".

table-row-hidden = oculta ({ $lines })
table-columns-and-more = { $first } y { $more } más

## What a part was used for. Each stands after "used as".

table-used-as-header = parte de la cabecera
table-used-as-stops = paradas
table-used-as-depot = depósito
table-used-as-travel = tiempos de viaje

## Notes on changes that are made on the way in

adjust-rounding-ignored = Se ha ignorado el redondeo: solo se aplica a líneas rectas entre puntos con x e y.
adjust-speed-ignored = Se ha ignorado la velocidad: solo se aplica a latitudes y longitudes, y a metros.
adjust-metres-ignored = No se han usado metros: solo se aplican a líneas rectas entre puntos con x e y.
adjust-read-as-metres = x e y se han leído como metros, recorridos en línea recta a { $speed } km/h. Ahora son minutos desde el depósito.
adjust-swapped =
    { $count ->
        [one] Se han intercambiado la latitud y la longitud de { $count } parada.
       *[other] Se han intercambiado la latitud y la longitud de { $count } paradas.
    }
adjust-nothing-mirrored = No se ha reflejado nada: no hay ninguna matriz que tenga solo ceros a un lado de la diagonal.
adjust-mirrored = Cada tiempo de viaje vale para ambos sentidos.
adjust-departure = El depósito no tiene hora de apertura, así que la hora de salida es { $time }, a tiempo para la primera ventana.
adjust-departure-at-midnight = No hay ninguna hora de apertura, así que se sale a las 0:00. Pon una al depósito para empezar más tarde.
adjust-no-uncertainty = No se ha añadido incertidumbre: no hay tiempos de servicio fijos a los que añadirla.
adjust-uncertainty =
    { $count ->
        [one] { $count } tiempo de servicio fijo es ahora lognormal, con una desviación típica de { $ratio } × la media.
       *[other] { $count } tiempos de servicio fijos son ahora lognormales, con una desviación típica de { $ratio } × la media.
    }

## Warnings about the day that results. $places and $depot are like "lines 3, 4", or are names in quotes.

check-at-zero = { $places }: las coordenadas son 0, 0, un punto del Atlántico
check-at-zero-mend = Vuelve a buscar la dirección o borra la fila
check-swapped = { $places }: la latitud y la longitud parecen intercambiadas
check-far-away = { $places }: la parada está a más de 1000 km de las demás
check-far-away-mend = Comprueba sus coordenadas y los signos de estas
check-like-degrees = { $depot }: x e y parecen grados, así que el viaje más largo dura solo unos { $minutes } min
check-closes-before-start = { $places }: la ventana de tiempo se cierra antes de que salga el técnico
check-closes-before-start-mend = Escribe las horas de la tarde como 14:00 o abre antes el depósito
check-later-day = { $places }: la ventana de tiempo se abre en un día posterior, y el técnico esperaría hasta entonces
check-depot-closes-first = { $depot }: el depósito cierra antes de que se abra la ventana de tiempo de un cliente ({ $places })
check-depot-closes-first-mend = Ciérralo más tarde o, si esa fila es un cliente, añade otra llamada «depot»
check-no-travel = Todos los tiempos de viaje son cero
check-no-travel-mend = Rellena la matriz
check-half-matrix = Media matriz son ceros, así que ningún viaje cuesta tiempo en uno de los sentidos. Probablemente solo se rellenó una mitad
check-too-much-driving = Solo los viajes ya llevan cerca de { $driving } h, en una jornada de { $day } h.
check-nobody-reachable = No se puede llegar a ningún cliente antes de que se cierre su ventana de tiempo.
check-travel-in-seconds = Puede que los tiempos de viaje sean segundos
check-travel-unit = Puede que los tiempos de viaje estén en otra unidad
check-travel-unit-mend = Compara su unidad con la de las ventanas de tiempo
check-like-metres = Puede que x e y sean metros y no minutos
check-too-many-stops = Puede que las paradas sean para varios técnicos o varios días
check-too-many-stops-mend = Deja solo las paradas de un día y comprueba la velocidad y el depósito
check-windows-like-hhmm = Línea { $line }: las ventanas de tiempo se han leído como minutos, pero terminan en { $latest } y parecen horas del reloj sin los dos puntos
check-windows-like-days = Línea { $line }: las ventanas de tiempo se han leído como minutos, pero terminan en { $latest } y parecen fracciones de un día
check-windows-like-pointed-times = Línea { $line }: las ventanas de tiempo se han leído como minutos, pero terminan en { $latest } y parecen horas del reloj con punto
check-windows-like-hours = Línea { $line }: las ventanas de tiempo se han leído como minutos, pero terminan en { $latest } y parecen horas
check-windows-like-seconds = Línea { $line }: las ventanas de tiempo se han leído como minutos, pero terminan en { $latest } y parecen segundos
check-windows-like-timestamps = Línea { $line }: las ventanas de tiempo se han leído como minutos, pero { $latest } parece una marca de tiempo
check-windows-like-timestamps-mend = Escribe las horas como 9:30
check-service-unit = Desde la línea { $line }: los tiempos de servicio se han leído como minutos, así que una visita típica dura { $minutes } min
check-service-unit-mend = Pon la unidad en el título, como «service (hours)» para horas o «service (days)» para días
check-visit-too-long = { $places }: la visita dura { $hours } h, más que toda la jornada
check-visit-too-long-mend = Comprueba la unidad: 45:00 son 45 horas, salvo que el título diga (mm:ss)
