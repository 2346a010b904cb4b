## Axes, and words of several charts

chart-driving-axis = Viaje + espera, valor esperado (minutos)
chart-driving-axis-short = Viaje + espera (min)
chart-driving-axis-shortest = Viaje (min)
chart-lateness-axis = Retraso esperado (minutos)
chart-lateness-axis-short = Retraso (min)
chart-lateness-axis-shortest = Tarde (min)
chart-lateness-axis-word = Tarde
chart-last-run = Última ejecución
chart-tour-b = Ruta B
chart-true-front = Frente verdadero
chart-quick-search = Búsqueda PLS rápida
chart-name-and-score = { $name }: { $score }

## The front

chart-front-title = Cada punto es una ruta
chart-front-title-short = Rutas
chart-front-better = mejor
chart-front-best-tours = Mejores rutas
    .portfolio = Mejores carteras
chart-front-entrant = { $name } { $score }
chart-front-tries = Tus intentos
chart-front-updating = Actualizando…
chart-front-population = Población
chart-front-ants = Hormigas, en un día
chart-front-search-point = Punto de búsqueda y rumbo
chart-front-cloud = Rutas al azar
    .portfolio = Carteras al azar
chart-front-pinned = Fijado: { $name }
chart-front-just-tried = Recién probadas
chart-front-before-edits = Antes de tus cambios
chart-front-beats-yours = Supera la tuya
chart-front-limit = Tu límite
chart-front-believed = Lo que estimó el método
chart-front-worse-region = Peor que las rutas halladas
    .portfolio = Peor que las carteras halladas
chart-front-kept-but-worse = Guardada, pero peor
chart-front-equal-cost = Igual coste
chart-front-driving-weight = { $share } viaje
chart-front-lateness-weight = { $share } retraso
chart-front-own-tour = La tuya
chart-front-chosen-tour = Ruta elegida
chart-front-costs = { $driving } min, { $lateness } min de retraso
chart-front-costs-outside = { $driving } min, { $lateness } min de retraso (fuera)
chart-front-tours-outside = { $count } fuera del gráfico
chart-front-trade = A la ruta siguiente:
chart-front-trade-paid = { $minutes } min más de viaje
chart-front-trade-saved = { $minutes } min menos de retraso
chart-front-hint-searching = Buscando: se ha gastado el { $share } del presupuesto. Aquí aparecerán las primeras rutas.
    .portfolio = Buscando: se ha gastado el { $share } del presupuesto. Aquí aparecerán las primeras carteras.
chart-front-hint-try = Cada ruta que termines aparecerá aquí como un punto
chart-front-hint-run = Pulsa Ejecutar para buscar los mejores compromisos
chart-front-summary = El frente: tiempo esperado de viaje y espera frente al retraso esperado.
chart-front-summary-lane =
    { $count ->
        [one] { $name }: { $count } ruta, con viaje y espera de { $least_driving } a { $most_driving } y retraso de { $least_lateness } a { $most_lateness }.
       *[other] { $name }: { $count } rutas, con viaje y espera de { $least_driving } a { $most_driving } y retraso de { $least_lateness } a { $most_lateness }.
    }
chart-front-summary-target =
    { $count ->
        [one] { $name }: { $count } punto.
       *[other] { $name }: { $count } puntos.
    }
chart-front-summary-chosen = Elegida: { $driving } y { $lateness }.
chart-front-summary-tour-b = Ruta B: { $driving } y { $lateness }.
chart-front-summary-trade = La ruta siguiente tiene { $paid } min más de viaje y { $saved } min menos de retraso.
chart-front-summary-cloud =
    { $count ->
        [one] Alrededor hay { $count } ruta tomada al azar.
       *[other] Alrededor hay { $count } rutas tomadas al azar.
    }

## How the user's own tour stands

chart-verdict-best = Nada puede superar tu ruta
chart-verdict-beaten-by-try = Tu intento { $number } la supera
chart-verdict-beats-try = Supera tu intento { $number }
chart-verdict-first = Tu primer intento
chart-verdict-unbeaten = Nada supera aún tu ruta
chart-verdict-beaten =
    { $count ->
        [one] { $count } ruta supera la tuya
       *[other] { $count } rutas superan la tuya
    }
chart-try-beaten = Tu intento { $number } la supera, con { $driving }, y { $lateness }.
chart-try-beats = Supera tu intento { $number }, con { $driving }, y { $lateness }.
chart-try-undecided = Frente a tu intento { $number } tiene { $driving }, y { $lateness }: ninguna de las dos rutas supera a la otra.
chart-try-same-driving = el mismo tiempo de viaje y espera
chart-try-less-driving = { $minutes } min menos de viaje y espera
chart-try-more-driving = { $minutes } min más de viaje y espera
chart-try-same-lateness = el mismo retraso
chart-try-less-lateness = { $minutes } min menos de retraso
chart-try-more-lateness = { $minutes } min más de retraso
chart-try-could-save-either = Podrías ahorrar { $driving } min de viaje y espera sin más retraso, o { $lateness } min de retraso sin más viaje.
chart-try-could-save-driving = Podrías ahorrar { $driving } min de viaje y espera sin más retraso.
chart-try-could-save-lateness = Podrías ahorrar { $lateness } min de retraso sin más viaje.

## The map

chart-map-title = Mapa
chart-map-has-hours = Con ventana
chart-map-often-late = Tarde ≥ { $share } de los días
chart-map-chances = Probabilidad por carretera
chart-map-new-roads = Tramos nuevos
chart-map-dropped-roads = Quitados
chart-map-kept-roads = Conservados
chart-map-steps-tour = Ruta de este paso
chart-map-pheromone = Feromona, 0 a { $most }
chart-map-driving-pheromone = Feromona de viaje, 0 a { $most }
chart-map-lateness-pheromone = Feromona de retraso, 0 a { $most }
chart-map-more-for-driving = Más de viaje, 0 a { $most }
chart-map-more-for-lateness = Más de retraso, 0 a { $most }
chart-map-invented = Sin coordenadas: según los tiempos de viaje
chart-map-invented-short = Según los tiempos de viaje
chart-map-invented-shortest = Un croquis
chart-map-scale = { $minutes } min de viaje
chart-map-clock-driving = { $time } conduce
chart-map-clock-waiting = { $time } espera
chart-map-clock-working = { $time } trabaja
chart-map-clock-working-late = { $time } trabaja, tarde
chart-map-clock-done = { $time } fin
chart-map-summary =
    { $count ->
        [one] Mapa con un depósito y { $count } cliente.
       *[other] Mapa con un depósito y { $count } clientes.
    }
chart-map-summary-end = La ruta termina en otro lugar.
chart-map-summary-tour = La ruta visita { $customers }.
chart-map-summary-long-tour = La ruta visita { $customers } y otros clientes.
chart-map-summary-fork = Las probabilidades de la hormiga son { $chances }. Elige el cliente { $customer }.
chart-map-summary-chance = { $chance } para el cliente { $customer }
chart-place = { $name } { $hours }
chart-place-on-tour = { $name } { $hours }, llegada prevista: { $time }, tarde el { $share } de los días

## The timeline

chart-timeline-title = Horario
chart-timeline-title-thinned = Tiempos (paradas con ventana)
chart-timeline-hours = Ventana de tiempo
chart-timeline-arrival = Llegada: grueso, la mitad de los días; fino, 9 de cada 10
chart-timeline-arrival-short = Llegada
chart-timeline-at-work = Trabajando
chart-timeline-early = Temprano: espera
chart-timeline-late = Tarde
chart-timeline-home = Regreso
chart-timeline-end = Fin
chart-timeline-last-tick = { $minutes } min
chart-timeline-lateness = { $minutes } min tarde ({ $chance })
chart-timeline-wait = espera { $minutes } min
chart-timeline-late-stop = { $name }: tarde el { $share } de los días
chart-timeline-summary-no-tour = Cronograma. Clientes con ventana de tiempo: { $windows } de { $customers }. Aún no hay ninguna ruta elegida.
chart-timeline-summary = Cronograma de la ruta elegida. Nueve de cada diez días terminan entre { $early } y { $late }.
chart-timeline-summary-late-stop = { $name }: se llega tarde el { $share } de los días.
chart-service-summary = Tiempo de servicio: media { $mean }, desviación típica { $deviation }

## The histogram of many days

chart-days-title = Muchos días
chart-days-no-tour = Elige una ruta para simularla
chart-days-mean =
    { $count ->
        [one] Media de { $count } día: { $minutes }
       *[other] Media de { $count } días: { $minutes }
    }
chart-days-expected = Esperado: { $minutes }
chart-days-planned = Con tiempos medios: { $minutes }
chart-days-driving-axis = Viaje + espera en un día (minutos)
chart-days-lateness-axis = Retraso en un día (minutos)
chart-days-axis-shortest = Minutos
chart-days-count-axis = Días
chart-days-or-more = o más
chart-days-driving-summary = Histograma: viaje + espera.
chart-days-lateness-summary = Histograma: retraso.

## The temperature of simulated annealing

chart-temperature-no-run = La temperatura aparece al empezar una ejecución
chart-temperature-title-no-move = Temperatura; aún sin movimientos
chart-temperature-title = Temperatura; movimientos aceptados: { $share } de { $moves }
chart-temperature-title-short = Temperatura; { $share } aceptados
chart-temperature-title-shortest = Temperatura
chart-temperature-now = T = { $temperature }
chart-temperature-archive = se abre el archivo
chart-temperature-hot = calor
chart-temperature-cold = frío
chart-temperature-summary-no-move = Temperatura { $temperature }; el archivo se abre por debajo de { $threshold }; aún sin movimientos.
chart-temperature-summary = Temperatura { $temperature }; el archivo se abre por debajo de { $threshold }; movimientos aceptados: { $share } de { $moves }.

## A race

chart-lanes-title = Las rutas que ha hallado cada uno
    .portfolio = Las carteras que ha hallado cada uno
chart-lanes-title-short = Rutas halladas
    .portfolio = Carteras halladas
chart-lanes-no-tour = Aún ninguna
chart-lanes-summary = El frente de cada participante.
chart-lanes-summary-lane =
    { $count ->
        [one] { $name }: { $count } ruta.
       *[other] { $name }: { $count } rutas.
    }
    .portfolio =
        { $count ->
            [one] { $name }: { $count } cartera.
           *[other] { $name }: { $count } carteras.
        }
chart-score-share-title = Parte hallada de las mejores rutas posibles
    .portfolio = Parte hallada de las mejores carteras posibles
chart-score-share-title-short = Mejores rutas halladas
    .portfolio = Mejores carteras halladas
chart-score-share-axis = Parte hallada
chart-score-share-axis-short = Parte
chart-score-area-title = Puntuación frente a una búsqueda PLS rápida
chart-score-area-title-short = Frente a PLS rápida
chart-score-area-axis = Área dominada (hipervolumen)
chart-score-area-axis-short = Área
chart-work-axis = Trabajo (evaluaciones: una ruta probada en un día aleatorio)
    .portfolio = Trabajo (evaluaciones: una cartera probada en un año aleatorio)
chart-work-axis-short = Trabajo (evaluaciones)
chart-work-axis-shortest = Evaluaciones
chart-score-goal = La meta
chart-score-line-up = En la salida
chart-score-line-up-note = Una curva sube cuando su método encuentra rutas mejores.
    .portfolio = Una curva sube cuando su método encuentra carteras mejores.
chart-score-summary = { $title }, en función de las evaluaciones.
chart-score-summary-lane = { $name }: { $score } (evaluaciones: { $evaluations }).

## A study

chart-study-no-results = Los resultados aparecen aquí según terminan las ejecuciones
chart-study-no-run = Aún no ha terminado ninguna ejecución en esta instancia
chart-study-nothing-to-score = Ninguna ejecución ha encontrado una ruta, así que no hay nada que puntuar
    .portfolio = Ninguna ejecución ha encontrado una cartera, así que no hay nada que puntuar
chart-study-empty-runs =
    { $count ->
        [one] sin ruta en { $count } ejecución
       *[other] sin ruta en { $count } ejecuciones
    }
    .portfolio =
        { $count ->
            [one] sin cartera en { $count } ejecución
           *[other] sin cartera en { $count } ejecuciones
        }
chart-overview-title = Qué tal le fue a cada uno
chart-overview-mean = Media
chart-overview-one-instance = Una instancia
chart-overview-budget =
    { $runs ->
        [one] { $runs } ejecución por método e instancia; evaluaciones por ejecución: { $evaluations }
       *[other] { $runs } ejecuciones por método e instancia; evaluaciones por ejecución: { $evaluations }
    }
chart-overview-budget-short =
    { $runs ->
        [one] { $runs } ejecución; evaluaciones: { $evaluations }
       *[other] { $runs } ejecuciones; evaluaciones: { $evaluations }
    }
chart-overview-summary = { $measure }, para cada algoritmo.
chart-overview-summary-lane = { $name }: { $score }.
chart-boxes-title = De una ejecución a otra: { $instance }
chart-boxes-title-short = Por ejecución
chart-boxes-middle-half = Mitad central
chart-boxes-all-runs = Todas
chart-boxes-test = Prueba de suma de rangos, { $first } frente a { $second }: { $result }
chart-boxes-test-short = { $first } frente a { $second }: { $result }
chart-boxes-test-shorter = Los dos mejores: { $result }
chart-boxes-test-shortest = Los dos mejores: { $p }
chart-boxes-significant = { $p }, significativo
chart-boxes-not-significant = { $p }, no significativo
chart-boxes-p-equal = p = { $value }
chart-boxes-p-under = p < { $value }
chart-boxes-summary = Diagramas de caja: { $measure }, { $instance }.
chart-boxes-summary-median = { $name }: mediana { $median }.
chart-convergence-title = Evolución: { $instance }
chart-convergence-title-short = Evolución
chart-attainment-title = Lo que logra la mitad de las ejecuciones
chart-attainment-title-short = Frente típico
chart-attainment-best-possible = Lo mejor posible
chart-attainment-best-found = Lo mejor hallado
chart-attainment-summary = El frente típico ({ $instance }): para cada algoritmo, lo que logra la mitad de sus ejecuciones.

## The paper's table

chart-paper-title = El experimento del artículo de Gutjahr, repetido
chart-paper-explanation = La proporción de las mejores rutas posibles que encuentra cada método: la media de { $runs } ejecuciones de { $evaluations } de evaluaciones, en instancias generadas como en el artículo.
chart-paper-instance = Instancia
chart-paper-mean = Media
chart-paper-finding = En las instancias de prueba de abajo, la colonia de hormigas encuentra el { $ants } de las mejores rutas posibles; el recocido, el { $annealing }, y la búsqueda a ciegas, el { $random }.
