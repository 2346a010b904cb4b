## Captions

lab-invitation = Escribe un método en JavaScript o modifica una plantilla. Tendrá el mismo simulador, presupuesto y semilla que los del artículo. Pulsa Ejecutar o Paso.
    .portfolio = Un método propio no puede elegir proyectos. Aquí, Ejecutar inicia un método incorporado.
lab-tours-only = Los scripts solo funcionan con rutas, y la instancia del menú es una cartera. Elige allí un día con clientes para ejecutar el tuyo.
lab-your-solver = Tu método
lab-called-script = El script de la llamada
lab-searching = { $solver } está buscando. Cada punto es una ruta de su archivo, con sus costes verdaderos.
    .portfolio = { $solver } está buscando. Cada punto es una cartera de su archivo, con sus valores verdaderos.
lab-empty-archive = { $solver } terminó sin ninguna ruta en su archivo. Llama a problem.offer antes de agotar el presupuesto.
lab-finished = { $findings } Siguiente: Comparar.
lab-stopped = Tu método se ha detenido. El mensaje bajo el editor explica por qué.

## The editor and its menu

lab-script = Script
lab-open = Abrir script…
lab-open-label = Abrir script o informe
lab-save = Guardar
lab-save-label = Guardar el script en un fichero
lab-forget = Descartar
lab-forget-label = Descartar este borrador
lab-editor-label = El JavaScript de tu método. Tab sangra y Escape sale del editor.
lab-log-label = El registro del script
lab-earlier-log = (Este registro es anterior a tus cambios.)
lab-drafts = Tus borradores
lab-draft = Borrador { $number }: { $title }
lab-empty-script = Vacío
lab-starters = Plantillas
lab-starter-random = 1. Búsqueda aleatoria
lab-starter-climber = 2. Búsqueda local en el archivo
lab-starter-common = 3. El escalador, con días comunes
lab-starter-adaptive = 4. Muestreo de Pareto adaptativo
lab-starter-note = Edítala para crear tu propio borrador
lab-unsaved-note = No se guarda hasta que lo edites
lab-draft-forgotten = Se ha descartado el borrador «{ $title }».
lab-draft-changed-twice = Otra pestaña cambió este borrador al mismo tiempo. Se conservan los dos: el tuyo es ahora el más reciente.

## Scripts that may not run

lab-stranger-note = Este script viene de un enlace o un fichero y no se ha ejecutado. Léelo y luego pulsa Ejecutar.
lab-stranger = este script viene de un enlace o un fichero, así que no se ha ejecutado
lab-stranger-mend = Léelo en el Taller y pulsa allí Ejecutar.
lab-off = el Taller está desactivado aquí, así que no se puede ejecutar ningún script
lab-not-isolated =
    { $flaw ->
        [same-origin] El Taller está desactivado: aquí no se puede aislar un script, porque su entorno aislado tiene el mismo origen que la página.
        [open-network] El Taller está desactivado: aquí no se puede aislar un script, porque su entorno aislado podría acceder a la red.
        [forbidden-worker] El Taller está desactivado: aquí no se puede aislar un script, porque este navegador o este sitio prohíbe su worker.
       *[no-start] El Taller está desactivado: aquí no se puede aislar un script, porque su entorno aislado no se ha iniciado.
    }

## Mistakes in a script. Names in code stay as they are: yield, search, estimate, simulate, draw, return, async.

script-stuck = El script estuvo { $seconds } segundos sin un yield y se ha detenido. Pon un yield dentro de cada bucle largo.
script-long-step = un paso ha hecho demasiado sin un yield
script-long-step-mend = Pon un yield dentro de cada bucle largo.
script-idle = la búsqueda ha pasado un millón de veces por yield sin probar ninguna ruta, así que no acabaría nunca
script-idle-mend = Llama a estimate o a simulate, o termina con return.
script-count-missing = falta o no es un número
script-count-not-allowed = no se admite { $value }
script-count-mend = Indica un número entero de 1 a { $most }.
script-stop-not-number = no es un número
script-stop-not-customer = { $value } no es un cliente
script-stop-mend = Una ruta es un array con los números de 1 a { $customers }.
script-not-tour = la ruta es { $value }. Pasa un array con los números de 1 a { $customers }.
script-not-places = pasa dos lugares de 0 a { $customers }.
script-not-sample = la muestra es { $value }. Pasa lo que devolvió draw(n).
script-not-estimates = las estimaciones son { $value }. Pasa [viaje + espera, retraso].
script-no-search = Falta la función search. Empieza con: function* search(problem) { "{" }
script-not-generator = search debe ser un generador. Escribe function* con su asterisco y sin async.
script-missing-star = { $error }. Para usar yield, escribe function* search, con su asterisco.
script-unclosed-brace = SyntaxError: la llave { "{" } de esta línea no se cierra. Añade su { "}" }.

## The reference beside the editor. The variables are pieces of code, or keys.

lab-reference-title = Qué ofrece { $problem }
lab-reference-introduction = Escribe { $search }. Cada { $yield_keyword } termina un paso. Una ruta es un array con los números de 1 a n. La ejecución acaba con return, o en la primera muestra que el presupuesto no pueda pagar.
lab-reference-random = Una ruta; un número de 0 a 1; un entero de 0 a n − 1. Siguen la semilla, igual que { $random }.
lab-reference-costs = { "[" }viaje + espera, retraso]
lab-reference-estimate = { $costs } como medias de n días aleatorios nuevos, cada uno con sus tiempos de servicio. Cuesta n evaluaciones.
lab-reference-draw = Una muestra de n días para usarla una y otra vez. Gratis.
lab-reference-simulate = Las mismas dos medias sobre esa muestra. Cuesta su n.
lab-reference-offer = Guarda la ruta en el archivo salvo que otra la supere, y dice si lo hizo. El archivo es tu respuesta.
lab-reference-archive = Sus elementos, como { $member }, { $most } como máximo; lo vacía.
lab-reference-instance = Cuántos hay; el problema tal como está en su fichero, de solo lectura.
lab-reference-drive = Minutos entre dos lugares. El depósito es el 0.
lab-reference-budget = Evaluaciones que quedan; la fracción gastada, de 0 a 1.
lab-reference-say = La frase que Paso muestra para este paso.
lab-reference-log = { $log } escribe bajo el editor, donde quedan las últimas { $lines } líneas.
lab-reference-keys = En el editor, { $control } { $enter } ejecuta y { $escape } sale de él.
lab-key-control = Ctrl
lab-key-enter = Intro
lab-key-escape = Esc

## Assignments

assignment-terms = { $instances }; { $seeds }; { $evaluations } evaluaciones por ejecución
assignment-terms-with-rivals = { $instances }; { $seeds }; { $evaluations } evaluaciones por ejecución; contra { $rivals }
assignment-seed = semilla { $seed }
assignment-seed-range = semillas { $first } a { $last }
assignment-seeds = semillas { $seeds }
assignment-given = Tarea: { $terms }.
assignment-for-practice = Tarea de práctica: { $terms }.
assignment-practise = Tarea de práctica
assignment-bad-list = la lista está vacía o repite un elemento
assignment-bad-list-mend = Indica de 1 a { $most }, sin repetir ninguno.
assignment-no-value = { $part } no tiene valor
assignment-no-value-mend = Escribe, por ejemplo, seeds:1-10.

## Handing in

report-hand-in = Entregar
report-hand-in-note = Entregar la ejecuta y guarda un fichero, tantas veces como quieras.
report-name = Tu nombre
report-name-label = Tu nombre, para el informe
report-needs-name = el informe necesita tu nombre
report-needs-name-mend = Escríbelo junto a Entregar.
report-saved = Guardado como { $file }, con tu script, sus puntuaciones y las pruebas. Entrega ese fichero.

## Checking a report. One that is signed has the name of its $student.

report-check = Comprobar el informe
report-opened =
    { $signature ->
        [unsigned] Este script viene de un informe. Léelo y luego pulsa Comprobar el informe para ejecutarlo de nuevo.
       *[signed] Este script viene del informe de { $student }. Léelo y luego pulsa Comprobar el informe para ejecutarlo de nuevo.
    }
report-not-for-link = No corresponde a la tarea de tu enlace.
report-other-assignment =
    { $signature ->
        [unsigned] Un informe es de otra tarea, así que sus puntuaciones no cuentan para la tuya.
       *[signed] El informe de { $student } es de otra tarea, así que sus puntuaciones no cuentan para la tuya.
    }
report-both-assignments = Su tarea: { $terms }. La tuya: { $expected_terms }.
report-holds =
    { $signature ->
        [unsigned] Las cifras de un informe se confirman: al repetirlo salieron las mismas puntuaciones y pruebas. Tarea: { $terms }.
       *[signed] Las cifras del informe de { $student } se confirman: al repetirlo salieron las mismas puntuaciones y pruebas. Tarea: { $terms }.
    }
report-script-holds =
    { $signature ->
        [unsigned] Los resultados del propio script se confirman en un informe.
       *[signed] Los resultados del propio script se confirman en el informe de { $student }.
    }
report-other-release =
    { $count ->
        [one] Se hizo con otra versión de Paretour, en la que { $rivals } buscaba de otro modo. Por eso la comparación de esta página es la actual y puede diferir de la del informe.
       *[other] Se hizo con otra versión de Paretour, en la que { $rivals } buscaban de otro modo. Por eso la comparación de esta página es la actual y puede diferir de la del informe.
    }
report-does-not-hold =
    { $signature ->
        [unsigned] Las cifras de un informe no se confirman.
       *[signed] Las cifras del informe de { $student } no se confirman.
    }
report-wrong-score = { $instance }, semilla { $seed }: declara { $claimed } para { $indicator }, pero ha salido { $found }.
report-slightly-wrong-score = { $instance }, semilla { $seed }: declara { $claimed } para { $indicator }, pero ha salido un valor algo distinto.
report-no-score = nada
report-other-tours = { $instance }: el script encontró otras rutas.
report-why-wrong = Se ha modificado el fichero, o el script usa algo distinto de la semilla de la ejecución, como la hora.
report-wrong-entry = Su entrada { $path } es { $claimed }, pero ha salido { $found }.
report-missing-entry = Su entrada { $path } falta o tiene una longitud incorrecta.
report-own-scores-hold = Las puntuaciones del propio script sí se confirman.
