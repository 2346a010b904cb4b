## The menu of instances in the heading

instance-menu-more = Abrir, pegar o generar…
instance-menu-own = Tuyas
instance-menu-built-in = Incluidas
instance-menu-unnamed = Instancia sin nombre
instance-menu-not-saved = { $name } (sin guardar)
instance-menu-with-detail = { $title }: { $detail }

## Whether work is kept. These stand in the heading, where room is short.

storage-saved = Guardado en este navegador
storage-saving = Guardando…
storage-none = Sin guardar: aquí no se conserva nada
storage-full = Sin guardar: el navegador está lleno
storage-absent = Sin guardar: se borró en otra pestaña

## Notes and errors about what is kept. Names come in quotes.

storage-instance-gone = la instancia ya no está en este navegador
storage-forgot = Se ha borrado { $name }.
storage-clash = Otra pestaña ha hecho en { $name } cambios incompatibles con los de esta. Se conservan ambas versiones: esta se llama ahora { $copy }.
storage-no-room-for-instance = El navegador no tiene espacio para { $name }, así que se perderá al cerrar esta página. Guarda la instancia en un fichero.
storage-no-room-for-script = El navegador no tiene espacio para tu script, así que se perderá al cerrar esta página. Guárdalo en un fichero.
storage-no-room-for-progress = El navegador no tiene espacio para tu progreso, así que se perderá al cerrar esta página. Borra una instancia guardada para hacer sitio.
storage-no-room-for-lesson = El navegador no tiene espacio para esta lección, así que se perderá al cerrar esta página. Conserva su fichero.
storage-no-room-for-name = El navegador no tiene espacio para tu nombre, así que se perderá al cerrar esta página. Borra una instancia guardada para hacer sitio.

## An instance, a script or a lesson that is packed into a link

packed-damaged = esta parte del enlace está dañada o incompleta
packed-damaged-mend = Copia el enlace completo.

## Opening a file

opening-done =
    { $count ->
        [one] Se ha abierto { $name }, con { $count } cliente.
       *[other] Se ha abierto { $name }, con { $count } clientes.
    }
    .portfolio =
        { $count ->
            [one] Se ha abierto { $name }, con { $count } proyecto.
           *[other] Se ha abierto { $name }, con { $count } proyectos.
        }
opening-nothing-random = En el fichero no hay nada aleatorio.
opening-file-refused = No se ha abierto { $name }. { $reason }
opening-pasted-refused = No se ha abierto el texto pegado. { $reason }

## The fields for reading a file and for generating an instance, as an error names them before its colon

opening-field-speed = velocidad
opening-field-keep = clientes que se conservan
opening-field-uncertainty = incertidumbre
opening-field-customers = clientes
opening-field-windows = probabilidad de ventana
opening-field-shortest = servicio más corto
opening-field-longest = servicio más largo
opening-field-seed = semilla

## How a table was read

preview-title = Cómo se ha leído { $name }
preview-title-of-pasted = Cómo se ha leído el texto pegado
preview-column = Columna { $number }
preview-role-of = Función de { $column }
preview-unit-of = Unidad de { $column }

## The menu of what a column holds, which is narrow

preview-role-none = Sin usar
preview-role-travel = Tiempos de viaje
preview-role-name = Nombre
preview-role-role = Función: depot, end
preview-role-latitude = Latitud
preview-role-longitude = Longitud
preview-role-lat-lon = Lat., long.
preview-role-lon-lat = Long., lat.
preview-role-opens = Abre
preview-role-closes = Cierra
preview-role-window = Ventana
preview-role-service = Tiempo de servicio
preview-role-distribution = Distribución
preview-role-shortest = Servicio más corto
preview-role-likeliest = Servicio más probable
preview-role-longest = Servicio más largo
preview-role-mean = Servicio medio
preview-role-spread = Desv. del servicio
preview-role-past = Servicios anteriores
preview-role-speed = Velocidad
preview-role-returns = Vuelve al depósito
preview-role-traffic = Tráfico
preview-role-address = Dirección
preview-role-remarks = Observaciones
preview-role-depot-flag = Depósito: yes, no

## The menu of a column's unit, which is narrower still

preview-unit-as-is = tal cual
preview-unit-minutes = minutos
preview-unit-seconds = segundos
preview-unit-hours = horas
preview-unit-days = días

## The first rows, as they were understood

preview-place = Lugar
preview-service = Servicio (min)
preview-from-depot = Desde el depósito (min)
preview-start = salida
preview-no-road = sin carretera
preview-position = { $first }; { $second }
