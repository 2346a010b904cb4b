tab-compare = Comparar
tab-compare-race = Una carrera
tab-compare-study = Muchas ejecuciones
tab-lab = Taller
tab-plan = Planificar
tab-plan-choose = Elegir una ruta
    .portfolio = Elegir una cartera
tab-plan-edit = Editar clientes
    .portfolio = Editar proyectos
tab-try-it = Probar
tab-watch = Observar

## The heading

shell-present = Presentar
shell-leave = Salir

## The views' names, on small buttons

view-map = Mapa
view-front = Rutas
    .portfolio = Carteras
view-timeline = Horario
view-progress = Puntuación
view-lanes = Carriles
view-histogram = Días
view-temperature = Calor
view-overview = Resumen
view-boxes = Dispersión
view-convergence = Progreso
view-attainment = Frentes
view-enlarge = Ampliar la vista «{ $view }»
view-save = Guardar la vista «{ $view }» como { $format }
clip-runs =
    { $total ->
        [one] { $finished } de { $total } ejecución
       *[other] { $finished } de { $total } ejecuciones
    }

## Whether the user's work is saved

saving-refused = Sin guardar: la entrada marcada en la tabla
saving-typing = No se guarda hasta que salgas del campo
saving-supplied = No se guarda hasta que la edites

## Messages above the views

shell-script-failed = Tu método ha fallado. { $fault }

## A field that cannot be used. The causes follow the field's name.

field-empty = el campo está vacío
field-empty-mend = Escribe un número.
field-no-count = { $value } no es una cantidad entera
field-no-count-mend = Escribe un número entero.

## Limits of size. The causes are clauses of errors.

too-long-link = el enlace es demasiado largo
too-long-text = el texto es demasiado largo
too-long-list = la lista es demasiado larga
too-long-instance = la instancia es demasiado larga
too-long-script = el script es demasiado largo
too-long-assignment = la tarea es demasiado larga
too-long-name = el nombre es demasiado largo
too-long-report = el informe es demasiado largo
too-long-lesson = la lección es demasiado larga
too-long-file = el fichero es demasiado largo
too-long-mend =
    { $unit ->
        [characters] El límite es de { $most } caracteres.
        [keys] El límite es de { $most } claves.
        [tours] El límite es de { $most } rutas.
        [instances] El límite es de { $most } instancias.
        [seeds] El límite es de { $most } semillas.
       *[bytes] El límite es de { $most } bytes.
    }

## A link that cannot be used in full

link-last-instance-failed = No se ha podido abrir la última instancia: { $error }
link-unused = No se ha usado el enlace. { $error }
link-key-unused = No se ha usado { $key } del enlace. { $error }
link-lesson-in-step = un paso no puede abrir una lección
link-lesson-in-step-mend = Quita esa clave.
link-later-version = este enlace es de una versión posterior de Paretour
link-later-version-mend = El resto se ha leído como versión 1.
link-no-step = el enlace no tiene ninguna lección con un paso { $step }
link-moment-in-seconds = una ejecución con presupuesto en segundos no se puede repetir exactamente
link-moment-in-seconds-mend = Da el presupuesto en evaluaciones.
link-no-moment = { $text } no es un número de pasos
link-no-moment-mend = Indica un número entero, o end.
link-pace = el ritmo está fuera de rango
link-pace-mend = Indica de 1 a 600 segundos, o 0 para la máxima velocidad.
link-no-cap = el enlace no tiene ningún tope
link-no-cap-mend = Indica uno, como cap=40.
link-no-lesson = no contiene ninguna lección con pasos

## Opening and saving files

browser-cannot-read = el navegador no ha podido leerlo
browser-opening = Abriendo { $file }…
browser-workbook-mend = Guarda la hoja como CSV, o copia sus celdas y pégalas.
browser-workbook-no-reader = no se ha podido cargar el lector de libros de cálculo
browser-workbook-in-figure = una figura no puede abrir libros de cálculo
browser-workbook-damaged = el libro está dañado o es demasiado grande para este navegador
browser-cannot-make = El navegador no ha podido crear { $file }. Puede que le falte memoria: prueba con una ventana más pequeña.
browser-no-single-file = no se ha podido cargar paretour.html
browser-no-single-file-mend = Comprueba la conexión, o abre ese fichero y guarda desde allí.
browser-no-package = No se ha creado el paquete: { $error }
browser-not-reported = Tu plataforma educativa no ha guardado tu progreso. Comprueba que tienes conexión y has iniciado sesión; en el siguiente paso se vuelve a intentar.

## The keys of a link for a portfolio

link-key-for-portfolios = es para carteras, y esta instancia es un día de clientes
link-key-for-tours = es para rutas, y esta instancia es una cartera
link-goals = no indica dos objetivos distintos
link-goals-mend = Indica sus números, como 1,3.
link-brush = no es un intervalo de valores de un objetivo
link-brush-mend = Indica el número del objetivo, el valor mínimo y el máximo, como 1:300:400.

## The names of a portfolio's views, on small buttons

view-projects = Proyectos
view-parallel = Objetivos
view-outcomes = Años

## Putting a portfolio together

decision-project-number = el proyecto { $number }
decision-no-room = { $name } cuesta { $cost } y solo quedan { $left } del presupuesto
decision-no-room-mend = Quita antes otro proyecto.
