## Lists in notes and warnings

file-list-abridged = { $shown } y { $more } más
file-lines =
    { $count ->
        [one] línea { $lines }
       *[other] líneas { $lines }
    }
file-note-on-lines = { $note }: { $lines }.
file-too-many-warnings = Solo se muestran los primeros { $most } avisos.

## What became of each part of a file

account-part =
    { $kind ->
        [column] columna { $name }
        [row] fila { $name }
        [sheet] hoja { $name }
        [feature] elemento { $name }
       *[key] clave { $name }
    }
account-used = { $part }: se usa como { $role }
account-used-as-format-says = { $part }: se usa como indica su formato
account-used-as-name-says = { $part }: se usa como indica su nombre
account-ignored = { $part }: se ignora, como has pedido
account-harmless = { $part }: no influye y se omite
account-not-understood = { $part }: no se entiende y se omite
account-could-matter = { $part }: no se entiende y se omite, aunque podría ser { $likeness }
account-warning =
    { $kind ->
        [column] La columna { $name } no se ha leído, pero podría ser { $likeness }
        [row] La fila { $name } no se ha leído, pero podría ser { $likeness }
        [sheet] La hoja { $name } no se ha leído, pero podría ser { $likeness }
        [feature] El elemento { $name } no se ha leído, pero podría ser { $likeness }
       *[key] La clave { $name } no se ha leído, pero podría ser { $likeness }
    }
account-passed-over =
    { $kind ->
        [column] Columnas ignoradas: { $names }.
        [row] Filas ignoradas: { $names }.
        [sheet] Hojas ignoradas: { $names }.
        [feature] Elementos ignorados: { $names }.
       *[key] Claves ignoradas: { $names }.
    }

## Values in JSON

json-found-list =
    { $count ->
        [one] hay una lista de { $count } elemento
       *[other] hay una lista de { $count } elementos
    }
json-found-object = hay un objeto
json-found-text = aparece el texto { $text }
json-found-value = aparece { $value }
json-give-object = Indica un objeto entre { "{" } { "}" }.
json-give-list = Indica una lista entre [ ].
json-give-number = Indica un número, sin comillas.
json-give-text = Indica un texto entre comillas.
json-give-boolean = Indica true o false.
json-field-missing = falta el campo { $field }
json-field-missing-mend = Añádelo.
json-version-later = es la versión { $version }, de un Paretour más reciente; este lee la versión { $newest }
json-version-later-mend = Usa un Paretour más reciente.
json-version-unknown = no existe la versión { $version }
json-version-unknown-mend = Usa la { $newest }.

## Text and its encoding

encoding-guessed = El fichero no está en UTF-8 (línea { $line }), así que se ha leído como Windows-1252. Si los nombres se ven mal, elige otra codificación.

## Parts of a file, and what they were used as

account-on-line = de la línea { $line }
account-in-all = ({ $count } en total)
account-role-end-mark = marca de fin
account-role-places = lugares

## Solomon's files and their relatives

solomon-end-mark = La línea { $line } es la marca de fin 999, no un cliente.
solomon-depot-service = Se ha ignorado el tiempo de servicio del depósito.
solomon-wrong-count = anuncia { $announced } filas, pero hay { $found }
solomon-wrong-count-mend = Corrige el número o consigue el fichero completo.
solomon-li-and-lim = Fichero de Li y Lim: se han ignorado los vehículos y que cada recogida precede a su entrega.
solomon-read = Fichero de Solomon: se han ignorado los vehículos y su capacidad. Un solo técnico visita a todos.
solomon-not-rounded = Las distancias no se redondean. Los resultados publicados para este fichero usan el redondeo «dumas»{ $flag }.

## The names of built-in and generated instances

example-mossford = Un día en Mossford
example-boiler-service = Revisión de calderas
example-test-instance = Prueba { $number }
example-fewer-windows = menos ventanas, visitas de { $minutes } min
example-more-windows = más ventanas, visitas de { $minutes } min
example-generated =
    { $customers ->
        [one] { $customers } cliente al azar (semilla { $seed }, { $windows } con ventana, visitas de { $shortest }–{ $longest } min)
       *[other] { $customers } clientes al azar (semilla { $seed }, { $windows } con ventana, visitas de { $shortest }–{ $longest } min)
    }
example-generated-as-usual =
    { $customers ->
        [one] { $customers } cliente al azar (semilla { $seed })
       *[other] { $customers } clientes al azar (semilla { $seed })
    }
encoding-old-workbook = parece un libro .xls antiguo o uno con contraseña
encoding-old-workbook-mend = Guárdalo como .xlsx o CSV sin contraseña, o copia sus celdas y pégalas.
encoding-utf32 = el fichero está en UTF-32
encoding-utf32-mend = Guárdalo como UTF-8.
encoding-invalid = el texto no es { $encoding } válido
encoding-damaged-utf16 = el texto en UTF-16 está dañado o incompleto
encoding-save-again = Vuelve a guardar el fichero como UTF-8.
encoding-not-text = no es un fichero de texto
encoding-empty = el fichero está vacío
encoding-give-text = Usa JSON, una tabla CSV o un fichero de instancias de referencia.
encoding-choose-another = Elige otra codificación.
encoding-unknown = codificación desconocida: { $name }
encoding-unavailable = aquí no se puede leer { $encoding }

## The menu of encodings

encoding-label = { $script } ({ $encoding })
encoding-western = Occidental
encoding-central-european = Centroeuropeo
encoding-cyrillic = Cirílico
encoding-greek = Griego
encoding-turkish = Turco
encoding-baltic = Báltico
encoding-japanese = Japonés
encoding-chinese = Chino
encoding-traditional-chinese = Chino tradicional
encoding-korean = Coreano

## Rows and cells

cells-too-long = una celda es demasiado larga
cells-too-long-mend = El límite es de 500 KB: acórtala o cierra sus comillas.
cells-open-quote = una celda abre comillas, pero no las cierra
cells-open-quote-mend = Ciérralas y duplica las comillas que vayan dentro de la celda.
cells-too-many-columns = hay más de 2000 columnas
cells-too-many-columns-mend = Quita las que no hagan falta.

## Workbooks

workbook-other-archive = es un fichero comprimido, pero no un libro .xlsx ni .ods
workbook-too-large = el libro descomprimido ocupa más de 150 MB o tiene más de 4 millones de celdas
workbook-damaged = el libro está dañado ({ $detail })
workbook-unsupported = es un libro o un fichero comprimido, y aquí no se puede leer
workbook-mend = Guarda la hoja como CSV, o copia sus celdas y pégalas.

## Parsing JSON

json-at = línea { $line }, columna { $column }
json-invalid = no es JSON válido (el analizador dice: { $detail })
json-cut-short = El fichero parece incompleto.
json-check-punctuation = Revisa ahí las comas, las comillas, las llaves y los corchetes.
json-not-plain = un valor no se puede representar en JSON
json-not-plain-mend = Usa objetos, listas, números y texto.
json-too-many-values = el JSON tiene demasiados valores
json-too-many-values-mend = El límite es de 2.200.000: quita lo que no haga falta.
json-too-deep = hay demasiados niveles de listas u objetos anidados
json-too-deep-mend = El límite es de 32 niveles, y ningún campo necesita más que unos pocos.
json-not-finite = { $value } no es un número finito
json-not-finite-mend = Si una ventana no tiene límite por un lado, pon null en ese extremo.
json-field-twice = el campo { $field } aparece dos veces
json-field-twice-mend = Quita uno.

## Telling a file's format

file-too-large = el fichero ocupa más de 20 MB
file-too-large-mend = Ese es el límite: quita lo que no haga falta o redondea los números.
file-options-only-for-tables = La unidad de tiempo, los grados y las columnas solo valen para tablas, y no se han usado.
file-unknown-format = no se reconoce el formato
file-unknown-format-mend = Usa el JSON de Paretour, una tabla con una cabecera como name,x,y,open,close,service, una matriz TSPTW o un fichero de Solomon, TSPLIB o VRPLIB.
file-cordeau = parece un fichero de Cordeau, con varios días o depósitos, que no se puede leer
file-untitled-numbers = son filas de números sin títulos, y no forman una matriz cuadrada
file-markup = parece XML o HTML, que no se puede leer
file-give-table = Usa una tabla con una cabecera como name,x,y,open,close,service.
file-solution = parece una solución, no una instancia
file-solution-mend = Usa el fichero de la instancia.
file-text-before-json = hay algo delante del JSON, como un comentario
file-text-before-json-mend = Quita todo lo que haya antes de la primera { "{" } y después de la última { "}" }.

## Files with more customers than are wanted

file-read-only-first = Solo se han leído los primeros { $count } lugares. Si más abajo hay un depósito o un punto final, no se ha tenido en cuenta.
file-too-many-customers = hay { $count } clientes
file-limit-of-list = El límite es de 1.000.000, aunque solo se conserven los primeros.
file-limit-of-matrix = El límite para una matriz es de 3000, aunque solo se conserven los primeros.
file-kept-first =
    { $count ->
        [one] Solo se ha conservado el primer cliente.
       *[other] Se han conservado los primeros { $count } clientes.
    }
file-kept-first-of =
    { $count ->
        [one] Solo se ha conservado el primero de { $total } clientes.
       *[other] Se han conservado los primeros { $count } de { $total } clientes.
    }

## Faults in the options for reading a file

file-option-keep = el número de clientes que conservar está fuera de rango
file-option-keep-mend = Conserva entre 1 y 1000.
file-option-at-uncertainty = incertidumbre
file-option-uncertainty = no se admite { $value }
file-option-uncertainty-mend = Indica la desviación típica como fracción de la media, de 0 a 10; por ejemplo, 0,3.
file-option-decimal-mark = el separador decimal no es un punto ni una coma

## Paretour's instance file

instance-file-needless-speed = la velocidad solo vale para lugares con lat y lon, sin travel_times
instance-file-needless-speed-mend = Quítala.
instance-file-several-windows = son varias ventanas, y solo se admite una por cliente
instance-file-several-windows-mend = Deja solo una.
instance-file-give-window = Indica [apertura, cierre], con null en el extremo que no tenga límite.
instance-file-give-service = Indica un objeto como { $example }.
instance-file-give-rows = Indica { $count } filas: la del depósito, una por cliente y una para otro punto final, si lo hay.
instance-file-give-times = Indica { $count } tiempos: al depósito, a cada cliente y a otro punto final, si lo hay.

## Paretour's result file

result-file-no-instance = es un resultado sin su instancia
result-file-no-instance-mend = Abre el fichero de la instancia o un resultado guardado por Paretour.
result-file-too-many-tours = hay { $count } rutas
result-file-too-many-tours-mend = El límite es de 20.000: quita algunas.
result-file-give-customer = Indica el número de un cliente.
result-file-give-costs = Indica dos costes.
result-file-two-budgets = hay dos presupuestos
result-file-two-budgets-mend = Indica evaluations o seconds, pero no ambos.

## Benchmark files, whose numbers are set apart by spaces and always have a decimal point

benchmark-write-numbers = Escribe los números con punto decimal, como 12.5, y sepáralos con espacios.
benchmark-row-length = se esperaban { $count } números
benchmark-row-length-mend = Indica: { $columns }.
benchmark-node-count = { $value } no es un número de nodos
benchmark-node-count-mend = Indica un número entero, 2 o mayor.

## Matrices of travel times

matrix-ends-in-times = el fichero termina en medio de la matriz
matrix-ends-in-windows = el fichero termina en medio de las ventanas
matrix-too-long = hay algo más después de la última ventana
matrix-layout = { $count } nodos necesitan { $count } filas de { $count } tiempos de viaje y, después, { $count } ventanas.
matrix-role-all = número de nodos, tiempos de viaje y ventanas
matrix-role-travel-times = tiempos de viaje
matrix-read = Matriz TSPTW: sus tiempos de viaje incluyen el servicio, así que el primer objetivo es la duración de toda la jornada (makespan).
matrix-read-bare = Una matriz solo de tiempos de viaje: la primera fila es el depósito y no hay ventanas.

## TSPLIB and VRPLIB

tsplib-other-problem = TYPE { $type_name } es otro tipo de problema
tsplib-other-problem-mend = Usa un fichero TSP, ATSP o VRP.
tsplib-open-routes = Sus rutas son abiertas, así que la ruta termina con la última visita.
tsplib-depot = El nodo { $node } es el depósito; los clientes se numeran desde 1 en el orden del fichero.
tsplib-other-depots = Se han omitido los demás depósitos.
tsplib-depot-service = Los tiempos de servicio valen para los clientes, no para el depósito.
tsplib-amounts = cantidades de recogida y entrega
tsplib-after-end = { $text } está después de EOF
tsplib-after-end-mend = Quita esa línea o pon EOF al final.
tsplib-outside-section = { $text } no está en ninguna sección
tsplib-outside-section-mend = Pon encima el nombre de una sección, como NODE_COORD_SECTION.
tsplib-key-twice = { $text } repite una clave
tsplib-key-twice-mend = Indica cada clave una sola vez.
tsplib-too-many-keys = con { $text } ya hay demasiadas claves
tsplib-too-many-keys-mend = El límite es de 200 claves, comentarios y secciones.
tsplib-key-missing = falta { $key }
tsplib-key-missing-mend = Añade ese dato: este tipo de fichero TSPLIB lo necesita.
tsplib-unread-key-mend = Indica las ventanas en TIME_WINDOW_SECTION y los tiempos de servicio en SERVICE_TIME_SECTION
tsplib-node-twice = el nodo { $node } aparece dos veces
tsplib-node-twice-mend = Indica cada nodo una sola vez.
tsplib-row-missing = { $section } no tiene fila para el nodo { $node }
tsplib-row-missing-mend = Añade la fila o corrige DIMENSION.
tsplib-unknown-node = no existe el nodo { $node }
tsplib-unknown-node-mend = Según DIMENSION, hay { $count }.
tsplib-unsupported = no se admite { $key } { $value }
tsplib-too-few-weights = faltan números en EDGE_WEIGHT_SECTION
tsplib-too-many-weights = sobran números en EDGE_WEIGHT_SECTION
tsplib-weights-needed = { $layout } con DIMENSION { $dimension } necesita { $count }.
tsplib-wrong-scale = no se admite SCALE { $factor }
tsplib-wrong-scale-mend = Usa 1 o más; por ejemplo, 10.
tsplib-scale = SCALE { $factor }: los tiempos de viaje se redondean a múltiplos de { $step }, y todos los tiempos conservan la unidad del fichero.

## GeoJSON

json-give-pair = Indica dos números.
geojson-read = GeoJSON: se ha leído como una tabla, con una línea por punto.
geojson-at-table = los puntos como tabla
geojson-points =
    { $count ->
        [one] ({ $count } punto)
       *[other] ({ $count } puntos)
    }
geojson-feature = { $name } ({ $geometry })
geojson-no-geometry = sin geometría
geojson-unread-feature-mend = Indícalo como Point
geojson-unread-feature-key-mend = Muévela a properties
geojson-unread-key-mend = Indica cada parada como Point dentro de features
geojson-unknown-projection = no consta que la proyección { $name } esté en grados ni en metros reales
geojson-not-degrees = { $position } no está en grados, y el fichero no indica ninguna proyección
geojson-export-again = Vuelve a exportar la capa en WGS 84 (EPSG:4326).

## OSRM's tables

osrm-read = Tabla de OSRM: los segundos se han pasado a minutos y el primer lugar es el depósito. No tiene ventanas ni tiempos de servicio.
osrm-no-durations = parece una respuesta de OSRM o VROOM, pero no tiene tabla de duraciones
osrm-no-durations-mend = Usa la respuesta del servicio «table» de OSRM o el problema que se le dio a VROOM.
osrm-not-square = los orígenes y los destinos de la tabla no coinciden, pero debe ir de cada lugar a todos los demás
osrm-not-square-mend = Pide la tabla a OSRM sin sources ni destinations.
osrm-moved = OSRM ha desplazado sources[{ $index }] { $distance } km para llegar a una carretera
osrm-moved-mend = Comprueba que la longitud iba primero y que el mapa de OSRM cubre ese lugar
osrm-guessed =
    { $count ->
        [one] OSRM no ha encontrado camino para { $count } tramo y lo ha estimado en línea recta
       *[other] OSRM no ha encontrado camino para { $count } tramos y los ha estimado en línea recta
    }
osrm-guessed-mend = Revisa los lugares de fallback_speed_cells
osrm-unread-key-mend = Quítala o indica la jornada como tabla

## VROOM's problems

vroom-read = Problema de VROOM: los segundos se han pasado a minutos y un solo técnico visita a todos.
vroom-give-row = Indica una fila de la matriz.
vroom-give-vehicle = Indica un vehículo.
vroom-give-positive = Indica un número mayor que 0.
vroom-unread-key-mend = Indica cada parada como un trabajo; no se puede ligar una recogida a su entrega
vroom-unread-vehicle-key-mend = Del vehículo solo cuentan los lugares, el horario y la velocidad; indica un descanso como un trabajo
vroom-unread-job-key-mend = Indica sus tiempos como time_windows, service y setup
vroom-other-vehicles = «vehicles» a partir del segundo vehículo
vroom-several-windows = El trabajo { $name } tiene varias ventanas y solo se ha leído la primera, porque solo se admite una por cliente
vroom-several-windows-mend = Deja solo la que quieras
vroom-shared-place = El trabajo { $name } comparte lugar con una parada anterior, así que se ha omitido su tiempo de preparación
vroom-shared-place-mend = Si los dos no se hacen juntos, súmalo al tiempo de servicio del trabajo
vroom-no-matrix = No tiene matriz, así que se viaja en línea recta, a { $speed } km/h salvo que indiques una velocidad.
vroom-no-start = El vehículo no tiene punto de partida, así que la jornada empieza en el trabajo que vaya primero.
vroom-timestamps = Sus marcas de tiempo se muestran como horas del día en UTC.
vroom-no-hours = El vehículo no tiene horario, así que sale a las { $time }.

## A run that a script in the page, or a parent page, has asked for

call-private-instance = la instancia de la página es del visitante, y una página contenedora no puede leerla
call-private-instance-mend = Indica una instancia o el nombre de una de las incluidas.
call-needless-script = no se usaría
call-needless-script-mend = Indica también algorithm: "script".
call-warning = Aviso: { $warning }

## The endings of instances' names

example-edited = { $name } (editada)
example-copy = { $name } (copia)
example-and-more = { $name } y { $count } más
