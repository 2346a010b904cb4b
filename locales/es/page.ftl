## The page as a whole

page-title = Paretour: ¿ruta corta o puntual?
    .portfolio = Paretour: ¿qué proyectos elegir?
page-description = Observa la optimización multiobjetivo con incertidumbre: ¿qué rutas equilibran mejor el viaje y la espera con el retraso?
page-needs-script = Paretour necesita JavaScript y WebAssembly. Funciona por completo en tu navegador.
page-own-fault = Paretour ha sufrido un fallo interno. Recarga la página; lo guardado se conserva.
page-working = Calculando…
page-warning = Aviso:

## Before the page has started

start-loading = Cargando…
start-failed = Paretour no puede arrancar. Comprueba la conexión y recarga la página.
start-old-browser = Paretour no puede arrancar en este navegador. Necesita Chrome 105, Firefox 121, Safari 16.4 o posterior.
start-picture = Un plano de una ciudad con los clientes que debe visitar un técnico de servicio

## The heading, where room is short, and its names for screen readers

page-lessons = Lecciones
page-share = Compartir
page-activities = Actividades
page-instance = Instancia
page-instance-file = Fichero de la instancia
page-tools = Lecciones, compartir y ayuda
page-help = Ayuda y teclas

## Messages above the views

page-import-options = Opciones de lectura…
page-undo = Deshacer
page-dismiss-message = Cerrar el mensaje
page-dismiss-doubts = Cerrar los avisos sobre el fichero
page-dismiss-warning = Cerrar el aviso

## The views and the row of controls

page-table = Tabla
page-zoom = Zoom del frente
page-zoom-in = Acercar
page-zoom-out = Alejar
page-zoom-fit = Ver todo el frente
page-modes = Parte de esta actividad
page-position = Posición en la ejecución
page-back = Atrás
page-step = Paso
page-reset = Reiniciar
page-companions = La vista de al lado
page-more = Más
page-algorithm = Algoritmo
page-pace = Ritmo
page-settings = Ajustes…
page-open-in-full = Abrir la aplicación completa
page-save-as-file = Guardar como fichero
page-panel = Panel
page-close-panel = Cerrar el panel

## Around a lesson

page-lesson = Lección
page-close-lesson = Cerrar la lección

## The panel of lessons

lesson-panel-forget = Olvidar mi progreso
lesson-panel-article = O léelas todas en { $link }, con las fórmulas.
lesson-panel-article-link = un solo artículo
lesson-panel-speakers = Para ponentes
lesson-panel-clicker = En Presentar, un mando de diapositivas pasa los pasos de cualquier lección.
lesson-panel-demo = Presentar la demo de diez minutos
lesson-panel-teachers = Para docentes
lesson-panel-package = Un paquete para Moodle y otras plataformas educativas (SCORM 1.2) te dice quién ha terminado. Marca lo que debe incluir.
lesson-panel-included = Lecciones del paquete
lesson-panel-save-package = Guardar el paquete
lesson-panel-add = Añadir una lección propia…

## Settings

settings-run = Semilla y presupuesto
settings-seed = Semilla
settings-new-seed = Nueva
settings-seed-help = La semilla fija los números aleatorios. La misma semilla da las mismas rutas, a cualquier ritmo.
    .portfolio = La semilla fija los números aleatorios. La misma semilla da las mismas carteras, a cualquier ritmo.
settings-budget = Presupuesto
settings-budget-unit = Unidad del presupuesto
settings-evaluations = evaluaciones
settings-seconds = segundos
settings-budget-help = Una evaluación prueba una ruta en un día aleatorio, o escenario.
    .portfolio = Una evaluación prueba una cartera en un año aleatorio, o escenario.
settings-defaults = Volver a los valores por defecto
settings-view = Vista
settings-gap = Mostrar la diferencia entre lo que creía el método y los valores verdaderos
settings-colours = Colores
settings-colours-auto = Como el sistema
settings-colours-light = Claro
settings-colours-dark = Oscuro

## Opening, pasting and generating an instance

open-again-title = ¿Volver a leer el fichero?
open-again-text = Has editado esta instancia. Al volver a leerlo se crea otra, sin tus cambios.
open-again = Volver a leerlo
open-keep-edits = Conservar mis cambios
open-reading = Cómo se ha leído
open-reading-help = Revisa las primeras filas. Si algo no cuadra, cambia el significado de una columna.
open-reading-rows = Las primeras filas, tal como se han entendido
open-reading-columns = Columnas
open-account = Qué se ha hecho con cada parte del fichero
open-own = Tus propios datos
open-own-help = Elige, arrastra o pega un fichero: una tabla (CSV, .xlsx u .ods), JSON, un resultado guardado, GeoJSON, un problema de VROOM, una tabla de OSRM o una instancia de referencia. Nunca sale de este navegador.
    .portfolio = Elige, arrastra o pega un fichero: una tabla (CSV, .xlsx u .ods) con una fila por proyecto, JSON o un resultado guardado. Se entienden títulos como Proyecto, Coste, beneficio_min y beneficio_max. Nunca sale de este navegador.
open-choose-file = Elegir un fichero…
open-template = Plantilla de tabla
open-pasted = Celdas o texto pegados
open-read-pasted = Leer el texto pegado
generate-title = Generar una instancia
generate-help = Los clientes se colocan al azar, con la receta del artículo.
generate-customers = Clientes
generate-windows = Probabilidad de ventana de tiempo
generate-shortest = Visita más corta
generate-longest = Visita más larga
generate-seed = Semilla de la instancia
generate-button = Generar
open-forget = Olvidar la instancia guardada

## Options for reading a file

option-title = Opciones para leer un fichero
option-help = Un cambio aquí vuelve a leer el último fichero. El siguiente empieza sin estas opciones.
option-keep = Solo los primeros … clientes
option-keep-all = todos
option-uncertainty = Añadir incertidumbre
option-uncertainty-none = ninguna
option-uncertainty-help = Con 0,3, los tiempos de servicio fijos varían un 30 % de su media
option-speed = Velocidad
option-speed-help = Para latitudes y longitudes; también vale 25 mph
option-decimal = Separador decimal
option-automatic = Automático
option-decimal-point = Punto
option-decimal-comma = Coma
option-encoding = Codificación
option-times = Los tiempos sin unidad son
option-times-minutes = Minutos
option-times-seconds = Segundos
option-times-hours = Horas
option-times-days = Fracciones de un día
option-times-clock = Como 0930
option-positions = x e y son
option-positions-minutes = Minutos de viaje
option-positions-metres = Metros
option-positions-degrees = Longitud, latitud
option-rounding = Redondear distancias
option-rounding-file = Como diga el fichero
option-rounding-none = No redondear
option-rounding-nearest = Al más cercano
option-rounding-down = Hacia abajo
option-rounding-tenths = A décimas, hacia abajo
option-rounding-dumas = Como hizo Dumas

## Share

share-panel-link = Enlace
share-panel-no-link = Esta instancia es demasiado grande para un enlace que un navegador pueda abrir. Guárdala abajo como fichero.
share-panel-link-help = Contiene toda la configuración, incluida tu propia instancia.
share-panel-scope = Abre
share-panel-scope-lesson = La lección
share-panel-scope-step = Este paso
share-panel-scope-as-left = Este paso, tal como está
share-panel-scope-help = En la lección, cada estudiante sigue por donde iba
share-panel-copy = Copiar
share-panel-autoplay = Empezar al abrirlo
share-panel-embed = Insertar en una web o diapositiva…
share-panel-save = Guardar
share-panel-instance = La instancia
share-panel-instance-json = Instancia como JSON
share-panel-instance-csv = Instancia como CSV
share-panel-front = El frente
share-panel-front-json = Frente como JSON
share-panel-front-csv = Frente como CSV
share-panel-front-help = El JSON se puede volver a abrir, con su instancia y sus ajustes
share-panel-tour = La ruta elegida
    .portfolio = La cartera elegida
share-panel-print = Imprimir el plan
share-panel-video = Una ejecución en vídeo
share-panel-record = Grabar un clip
share-panel-video-help = Reproduce la ejecución desde el principio, para diapositivas que no admiten una página web
share-panel-app = Toda la aplicación
share-panel-app-help = Un solo fichero que funciona desde una memoria USB, sin red
share-panel-pictures = Cada vista se guarda como PNG o SVG desde su esquina.

## Embedding

embed-title = Insertar
embed-close = Cerrar la inserción
embed-views = Vistas
embed-view-map = Mapa
    .portfolio = Proyectos
embed-view-front = Frente
embed-view-timeline = Horario
    .portfolio = Objetivos
embed-view-score = Puntuación
embed-controls = Controles
embed-control-instance = Menú de ejemplos
embed-control-solver = Menú de métodos
embed-control-buttons = Botones
embed-control-pace = Control de ritmo
embed-control-status = Estado
embed-control-tools = Herramientas
embed-autoplay = Empezar cuando se vea
embed-frame = { $lead }, que funciona casi en todas partes
embed-frame-lead = Como marco
embed-figure = { $lead }, que se adapta a tu página
embed-figure-lead = Como figura
embed-copy-figure = Copiar la figura

## Help

help-title = Qué es esto
help-close = Cerrar la ayuda
help-problem = Un técnico de servicio visita a cada cliente una vez. Algunos tienen una ventana de tiempo: si llega antes, espera, y si llega después, llega tarde. La duración de cada visita depende del azar. Ninguna ruta es a la vez la más corta y la más puntual, así que la respuesta es el { $front }: las rutas que ninguna otra supera en ambos objetivos.
    .portfolio = Eliges proyectos dentro de un presupuesto. Lo que aporta cada uno depende del azar. Ninguna selección (una cartera) es la mejor en todos los objetivos, así que la respuesta es el { $front }: las carteras que ninguna otra supera en todos ellos.
help-front = frente de Pareto
help-source = La colonia de hormigas (SP-ACO) y el recocido simulado (SPSA) proceden de Walter J. Gutjahr, { $title } (2005).
help-demo = Presentar una demo con mando
help-manual = Leer el manual (en inglés)
help-keys = Teclas

## Keys, as they are printed on a keyboard

key-space = Espacio
key-page-up = RePág
key-page-down = AvPág
key-shift = Mayús
key-enter = Intro
key-delete = Supr
key-control = Ctrl
key-escape = Esc

## What the keys do, in their order

keys-run = Ejecutar o pausar
keys-step = Paso; atrás; reiniciar
keys-speed = Máxima velocidad; ver por dentro
keys-solver = Siguiente algoritmo; nueva semilla
keys-front = Recorrer el frente; { $keys } en diapositivas
keys-gap = Estimación frente a verdad; fijar el resultado
keys-days = Simular un día; muchos días
    .portfolio = Simular un año; muchos años
keys-present = Presentar; claro u oscuro
keys-turn = En Presentar: pasar los pasos de una lección
keys-enlarge = Ampliar una vista; mostrar todas
keys-first-tabs = Probar; Observar; Comparar
keys-last-tabs = Planificar; Taller
keys-modes = Muchas ejecuciones; editar clientes
    .portfolio = Muchas ejecuciones; editar proyectos
keys-settings = Ajustes; compartir
keys-lessons = Lecciones; abrir una instancia
keys-point = En el mapa: señalar clientes
    .portfolio = En los proyectos: señalar uno
keys-brush = En las líneas: elegir un eje y filtrarlo; Mayús mueve el otro extremo
keys-move = Con cualquier flecha: moverlos al editar
keys-add = Añadir a tu ruta; eliminar al editar
    .portfolio = Añadir un proyecto a tu cartera, o quitarlo
keys-undo = Deshacer; rehacer
keys-escape = Atrás; esta lista
