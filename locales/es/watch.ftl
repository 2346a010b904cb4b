try-task = Eres técnico de servicio: viaja y espera poco, y no llegues tarde.
try-visits-known = Aquí se sabe cuánto dura cada visita.
try-visits-known-in-traffic = Aquí se sabe cuánto dura cada visita, pero el tráfico varía.
try-visits-between = Cada visita dura de { $shortest } a { $longest } minutos, y nadie sabe cuántos.
try-visits-unknown = Nadie sabe cuánto durará cada visita.
try-begin-or-ants = Pulsa los clientes en el orden en que irías, o deja que prueben unas hormigas simuladas.
try-begin-or-solver = Pulsa los clientes en el orden en que irías, o deja que pruebe { $solver }.
try-reach-at = Llegas a { $customer } a las { $time }.
try-reach-between = Casi todos los días llegas a { $customer } entre las { $early } y las { $late }.
try-late-on = Llegas tarde el { $share } de los días.
try-wait = Esperas { $minutes } min a que abra.
try-who-next =
    { $left ->
        [one] ¿Quién sigue? Queda { $left }.
       *[other] ¿Quién sigue? Quedan { $left }.
    }
try-new-order = Pulsa los clientes en otro orden. ¿Consigues llegar más abajo y más a la izquierda en el gráfico?
try-own-tour = De media, tu ruta tiene { $effort } min de viaje y espera, y { $lateness } min de retraso.
try-again-or-ants = Pulsa un cliente para probar otra, o deja que prueben unas hormigas simuladas.
try-again-or-solver = Pulsa un cliente para probar otra, o deja que pruebe { $solver }.
try-ants-search = Unas hormigas simuladas ({ $solver }) prueban miles de rutas en días aleatorios y guardan las mejores como puntos azules.
try-solver-searches = { $solver } prueba miles de rutas en días aleatorios y guarda las mejores.
try-ants-found =
    { $count ->
        [one] Las hormigas han encontrado { $count } buena ruta.
       *[other] Las hormigas han encontrado { $count } buenas rutas.
    }
try-solver-found =
    { $count ->
        [one] { $solver } ha encontrado { $count } buena ruta.
       *[other] { $solver } ha encontrado { $count } buenas rutas.
    }
try-ants-found-trade-off = Las hormigas han encontrado { $count } buenas rutas: ninguna es la mejor en ambos objetivos.
try-solver-found-trade-off = { $solver } ha encontrado { $count } buenas rutas: ninguna es la mejor en ambos objetivos.
try-anything-better = ¿Se puede hacer mejor?
try-rings-best = Los anillos son las mejores rutas posibles (el frente de Pareto): ninguna las supera en ambos objetivos.
try-rings-quick = Con este tamaño no se puede calcular lo mejor posible: los anillos son lo que halla una búsqueda rápida (PLS).
try-next = Siguiente: Observar.

try-let-ants = Soltar las hormigas
try-let-solver = Que pruebe { $solver }
try-visit-next = Siguiente visita
try-visit-button = { $number }: { $customer } { $window }
try-undo = Deshacer
try-new = Otro intento
try-menu = Tus intentos
try-menu-entry = Intento { $number }: { $effort } min, { $lateness } tarde
try-reveal = Ver las mejores posibles
try-on-to-watch = Siguiente: observar la búsqueda

watch-ready = { $solver }: este método busca rutas que sean a la vez cortas y puntuales. Pulsa Ejecutar.
    .portfolio = { $solver }: este método busca carteras que quepan en el presupuesto y sean buenas en todos los objetivos. Pulsa Ejecutar.
watch-rings = Los anillos son las mejores rutas posibles: ninguna otra las supera en ambos objetivos (el frente de Pareto).
    .portfolio = Los anillos son las mejores carteras posibles: ninguna otra las supera en todos los objetivos (el frente de Pareto).
watch-enumerating = { $solver } recorre todas las rutas.
    .portfolio = { $solver } recorre todas las carteras.
watch-searching = { $solver } evalúa rutas en días aleatorios y guarda las que parecen no superadas (su archivo). Arrastra el deslizador para retroceder o avanzar.
    .portfolio = { $solver } evalúa carteras en años aleatorios y guarda las que parecen no superadas (su archivo). Arrastra el deslizador para retroceder o avanzar.
watch-no-step-yet = Pulsa Paso para seguir la búsqueda movimiento a movimiento, o Ejecutar para verla avanzar.
watch-ant-chance = Desde { $here }, su carretera a { $next } tenía una probabilidad del { $chance }.
watch-project-pheromone = Un proyecto con más feromona tiene más probabilidad de entrar.
watch-still-hot = No se guarda ninguna ruta nueva hasta que se enfríe.
    .portfolio = No se guarda ninguna cartera nueva hasta que se enfríe.

run-found-all = { $solver } ha encontrado las { $all } mejores rutas posibles, sin dejarse ninguna.
    .portfolio = { $solver } ha encontrado las { $all } mejores carteras posibles, sin dejarse ninguna.
run-found-some = { $solver } ha encontrado { $found } de las { $all } mejores rutas posibles.
    .portfolio = { $solver } ha encontrado { $found } de las { $all } mejores carteras posibles.
run-found-share = { $solver } logra el { $share } de una búsqueda rápida con PLS, según el área que superan sus rutas.
    .portfolio = { $solver } logra el { $share } de una búsqueda rápida con PLS, según la región que superan sus carteras.
run-found-tours =
    { $count ->
        [one] { $solver } ha encontrado { $count } ruta.
       *[other] { $solver } ha encontrado { $count } rutas.
    }
    .portfolio =
        { $count ->
            [one] { $solver } ha encontrado { $count } cartera.
           *[other] { $solver } ha encontrado { $count } carteras.
        }
run-kept-lucky =
    { $lucky ->
        [one] De las { $kept } que guardó, { $lucky } solo parecía buena en los días que probó.
       *[other] De las { $kept } que guardó, { $lucky } solo parecían buenas en los días que probó.
    }
    .portfolio =
        { $lucky ->
            [one] De las { $kept } que guardó, { $lucky } solo parecía buena en los años que probó.
           *[other] De las { $kept } que guardó, { $lucky } solo parecían buenas en los años que probó.
        }
run-kept-lucky-and-beaten =
    { $lucky ->
        [one] De las { $kept } que guardó, { $lucky } solo parecía buena en los días que probó, y rutas que no encontró superan a { $beaten } más.
       *[other] De las { $kept } que guardó, { $lucky } solo parecían buenas en los días que probó, y rutas que no encontró superan a { $beaten } más.
    }
    .portfolio =
        { $lucky ->
            [one] De las { $kept } que guardó, { $lucky } solo parecía buena en los años que probó, y carteras que no encontró superan a { $beaten } más.
           *[other] De las { $kept } que guardó, { $lucky } solo parecían buenas en los años que probó, y carteras que no encontró superan a { $beaten } más.
        }

watch-look-inside = Ver por dentro
watch-step-size = Tamaño del paso
watch-trail-menu = Feromona en el mapa
watch-trail-blend = Rastro: mezcla
watch-trail-driving = Rastro: viaje
watch-trail-lateness = Rastro: retraso
watch-trail-difference = Rastro: diferencia
watch-ant-stop = Parada de la hormiga
watch-pseudocode = Pseudocódigo
watch-inside = { $solver } por dentro

watch-points-off-chart =
    { $count ->
        [one] { $count } punto fuera del gráfico
       *[other] { $count } puntos fuera del gráfico
    }
watch-point-moves = El punto { $number } se mueve:
watch-point-stays = El punto { $number } se queda:
watch-chance-to-move = prob. de moverse { $chance }
watch-rival = su rival

run-button-run = Ejecutar
run-button-pause = Pausa
run-pace-full = Al máximo
run-pace-seconds = { $seconds } s
run-pace-full-spoken = velocidad máxima
run-pace-seconds-spoken =
    { $seconds ->
        [one] una ejecución dura { $seconds } segundo
       *[other] una ejecución dura { $seconds } segundos
    }
run-menu-paper = Del artículo
run-menu-later = Más allá del artículo
run-menu-enumeration = Todas las rutas
    .portfolio = Todas las carteras
run-menu-own = El tuyo
run-menu-too-slow = { $solver }: demasiado lento con más de { $most } clientes; usa PLS
    .portfolio = { $solver }: demasiado lento con más de { $most } proyectos; usa PLS
run-changed-parameter = { $parameter } { $value }
run-with-seed = { $solver }, semilla { $seed }

run-status-ready = Listo
run-status-solved-again = Se resuelve de nuevo al editar
run-status-true-points =
    { $count ->
        [one] el frente verdadero tiene { $count } punto
       *[other] el frente verdadero tiene { $count } puntos
    }
run-status-seeking-truth = calculando el frente verdadero
run-status-stopped = Detenido
run-status-done = Terminado
run-status-paused = En pausa
run-status-seeking = Llegando
run-status-scoring = Calculando los valores verdaderos
run-status-time-left = Tiempo restante: cerca de { $time }
run-status-running = En marcha
run-status-running-share = En marcha: { $share }
run-status-earlier-settings = { $state }, con los ajustes anteriores
run-status-tours =
    { $count ->
        [one] { $count } ruta
       *[other] { $count } rutas
    }
    .portfolio =
        { $count ->
            [one] { $count } cartera
           *[other] { $count } carteras
        }
run-status-tours-of =
    { $count ->
        [one] { $solver }: { $count } ruta
       *[other] { $solver }: { $count } rutas
    }
    .portfolio =
        { $count ->
            [one] { $solver }: { $count } cartera
           *[other] { $solver }: { $count } carteras
        }
run-status-true-points-found = { $found } de { $all } puntos verdaderos hallados ({ $share })
run-status-share-of-quick = { $share } de un frente rápido de PLS
run-status-evaluations =
    { $count ->
        [one] { $count } evaluación
       *[other] { $count } evaluaciones
    }
run-status-with-tour = { $status }. Ruta elegida: { $effort } de viaje y espera, { $lateness } de retraso.

run-switched-for-size = Ejecutar usa ahora una búsqueda local (PLS), porque las hormigas (SP-ACO) son lentas con { $customers } clientes. El menú de métodos ofrece ambos.
    .portfolio = Ejecutar usa ahora una búsqueda local (PLS), porque las hormigas (SP-ACO) son lentas con { $customers } proyectos. El menú de métodos ofrece ambos.
run-switched-to-pls = Se ha cambiado a PLS. { $error }
run-brute-force-note = { $solver }: { $estimate } El número de escenarios está en Ajustes.
run-ants-are-slow = Las hormigas (SP-ACO) son lentas con { $customers } clientes y pueden acabar con rutas malas
    .portfolio = Las hormigas (SP-ACO) son lentas con { $customers } proyectos y pueden acabar con carteras malas
run-far-behind = { $solver } se queda aquí muy atrás. Como mucho logra { $effort } min de viaje y espera y { $lateness } min de retraso, frente a { $quick_effort } y { $quick_lateness } de una búsqueda rápida con PLS
    .portfolio = { $solver } se queda aquí muy atrás. Una búsqueda rápida con PLS encuentra carteras mucho mejores
run-use-pls = Usar PLS

run-field-seed = semilla
run-field-evaluations = evaluaciones
run-field-seconds = segundos
run-nothing-to-pin = no hay ninguna ejecución terminada que fijar
run-nothing-to-pin-mend = Deja antes que termine una.
run-not-a-customer = { $text } no es el número de un cliente
    .portfolio = { $text } no es el número de un proyecto
run-not-a-customer-mend = Escribe la ruta así: 3,1,2.
    .portfolio = Escribe la cartera así: 1,3,4.
run-enumeration-cannot-race = la enumeración no tiene presupuesto, así que no puede competir
run-parameter-without-value = { $text } no tiene valor
run-parameter-without-value-mend = Escríbelo así: archive_sample:100.

worker-lost = Un proceso en segundo plano se detuvo de forma inesperada y se ha sustituido.
worker-lost-because = Un proceso en segundo plano se detuvo de forma inesperada ({ $cause }) y se ha sustituido.
worker-not-started = no se pudo iniciar
worker-silent = dejó de responder
run-start-again = Pulsa Ejecutar para empezar de nuevo.
run-truth-not-shown = No se muestra el frente verdadero de esta instancia.
