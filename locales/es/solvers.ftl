solver-long-label = { $nickname } ({ $label })

parameter-rounds-per-period = rondas por periodo
parameter-rounds-per-period-help = Rondas hasta sortear pesos nuevos
parameter-ants-per-round = hormigas por ronda
parameter-ants-per-round-help = Hormigas que salen en cada ronda
parameter-evaporation = evaporación
parameter-evaporation-help = Fracción de la feromona que se evapora en cada ronda
parameter-best-deposit = aporte de la mejor
parameter-best-deposit-help = Feromona que recibe el mejor recorrido del periodo
parameter-round-deposit = aporte de la ganadora
parameter-round-deposit-help = Feromona que recibe el recorrido que gana la ronda
parameter-tournament-growth = aumento del torneo
parameter-tournament-growth-help = Escenarios que se añaden al torneo en cada ronda
parameter-archive-sample = muestra del archivo
parameter-archive-sample-help = Escenarios de la prueba para entrar en el archivo
parameter-visibility = visibilidad
parameter-visibility-help = Con 1, las hormigas prefieren los pasos prometedores; con 0 van a ciegas, como en el artículo
parameter-periods = periodos
parameter-periods-help = Número máximo de periodos; con 0 sigue hasta agotar el presupuesto
parameter-search-points = puntos de búsqueda
parameter-search-points-help = Soluciones que se enfrían a la vez
parameter-move-sample = muestra por movimiento
parameter-move-sample-help = Escenarios con los que se evalúa un movimiento a la primera temperatura
parameter-move-sample-growth = aumento de la muestra
parameter-move-sample-growth-help = Escenarios que se le añaden en cada enfriamiento
parameter-weight-sample = muestra para los pesos
parameter-weight-sample-help = Escenarios para comparar un punto con su rival más cercano
parameter-weight-factor = factor de los pesos
parameter-weight-factor-help = Rapidez con la que los pesos de un punto se apartan de su rival
parameter-cooling = enfriamiento
parameter-cooling-help = Factor que multiplica la temperatura de un nivel al siguiente
parameter-start-temperature = temperatura inicial
parameter-start-temperature-help = Primera temperatura, medida en movimientos típicos
parameter-archive-temperature = temperatura del archivo
parameter-archive-temperature-help = Temperatura por debajo de la cual los movimientos pueden entrar en el archivo
parameter-end-temperature = temperatura final
parameter-end-temperature-help = Temperatura que se alcanza al agotar el presupuesto
parameter-sweeps-per-level = barridos por nivel
parameter-sweeps-per-level-help = Barridos a cada temperatura; con 0 los niveles se reparten por el presupuesto
parameter-most-moves = máximo de movimientos
parameter-most-moves-help = Un vecino está a un movimiento aleatorio como mínimo, y a este número como máximo
parameter-sample-size = tamaño de la muestra
parameter-sample-size-help = Escenarios con los que se evalúa cada solución aleatoria
parameter-population = población
parameter-population-help = Soluciones que sobreviven en cada generación
parameter-common-sample = tamaño de la muestra
parameter-common-sample-help = Escenarios con los que se evalúa cada solución, los mismos para todas
parameter-crossover-chance = probabilidad de cruce
parameter-crossover-chance-help = Probabilidad de que un hijo mezcle a dos padres
parameter-mutation-chance = probabilidad de mutación
parameter-mutation-chance-help = Probabilidad de que un hijo sufra después un movimiento aleatorio
parameter-archive-limit = límite del archivo
parameter-archive-limit-help = Máximo de puntos en el frente; los más apiñados salen primero. Con tres o cuatro objetivos, 200 equivale a 2000
parameter-scenarios = escenarios
parameter-scenarios-help = Escenarios para cada ruta; el artículo usó un millón

setting-not-allowed = no se admite { $value }
setting-use-whole-number = Usa un número entero de { $least } a { $most }.
setting-use-number = Usa un número de { $least } a { $most }.
setting-use-evaluations = Usa un número entero de 1 a 1e15.
setting-use-seconds = Usa un número mayor que 0, hasta 1e7.
solver-enumeration-limit = la enumeración está limitada a { $most } clientes, y esta instancia tiene { $size }
    .portfolio = la enumeración está limitada a { $most } proyectos, y esta instancia tiene { $size }
solver-enumeration-limit-in-traffic = con tráfico, la enumeración está limitada a { $most } clientes, y esta instancia tiene { $size }
solver-search-limit = esta búsqueda está limitada a { $most } clientes, y esta instancia tiene { $size }
    .portfolio = esta búsqueda está limitada a { $most } proyectos, y esta instancia tiene { $size }
solver-tours-only = este método solo funciona con rutas
solver-tours-only-mend = Para una cartera elige otro, como PLS.
solver-menu-tours-only = { $solver } (solo rutas)
solver-limit-mend = Cada cliente más multiplica el trabajo. Usa PLS en su lugar.
    .portfolio = Cada proyecto más duplica el trabajo. Usa PLS en su lugar.

advice-set-back = Restablecer «{ $parameter }» a { $value }
advice-default-parameters = Volver a los parámetros predeterminados
advice-raise-budget = Subir el presupuesto a { $count } evaluaciones
advice-defaults-and-budget = Volver a los parámetros predeterminados y subir el presupuesto a { $count } evaluaciones
advice-multiply-budget = Multiplicar el presupuesto por { $factor }
advice-more-roads = Da un tiempo de viaje a más tramos
solver-no-tour-exists = No existe ninguna ruta que vaya solo por carreteras
solver-no-tour-found = No se ha encontrado ninguna ruta que vaya solo por carreteras

solver-costs = { $effort } de viaje y espera, { $lateness } de retraso
solver-goal-value = { $goal } { $value }
solver-weights = { $effort } para el viaje y la espera, y de { $lateness } para el retraso
solver-goal-weight = { $weight } para { $goal }
solver-nothing-tried = Aún no se ha probado ninguna ruta.
    .portfolio = Aún no se ha probado ninguna cartera.
solver-step-tour = Paso: una ruta
    .portfolio = Paso: una cartera
solver-step-find = Paso: un hallazgo

sp-aco-nickname = colonia de hormigas
sp-aco-about = La colonia de hormigas del artículo: las hormigas construyen rutas, y las buenas dejan feromona para las siguientes.
    .portfolio = La colonia de hormigas del artículo: las hormigas construyen carteras, y las buenas dejan feromona para las siguientes.
sp-aco-step-ant = Paso: una hormiga
sp-aco-step-round = Paso: una ronda
sp-aco-step-period = Paso: un periodo
sp-aco-line-start = Poner feromona 1 en cada carretera
    .portfolio = Poner feromona 1 en cada proyecto
sp-aco-line-period = Cada periodo: sortear los pesos de los dos objetivos
    .portfolio = Cada periodo: sortear los pesos de los objetivos
sp-aco-line-round = Cada ronda: sortear un día aleatorio
    .portfolio = Cada ronda: sortear un año aleatorio
sp-aco-line-ant = Cada hormiga: seguir la feromona; gana la de menor coste ese día
    .portfolio = Cada hormiga: seguir la feromona; gana la de menor coste ese año
sp-aco-line-tournament = Torneo: la ganadora contra la mejor del periodo
sp-aco-line-lay = Evaporar feromona en todas partes; añadir más en esas dos rutas
    .portfolio = Evaporar feromona en todas partes; añadir más en esas dos carteras
sp-aco-line-archive = Probar la mejor en muchos días; archivarla si nada la supera
    .portfolio = Probar la mejor en muchos años; archivarla si nada la supera
sp-aco-obstacle-one-period = SP-ACO terminará en su primer periodo, así que solo probará una ponderación de los dos objetivos
    .portfolio = SP-ACO terminará en su primer periodo, así que solo probará una ponderación de los objetivos
sp-aco-obstacle-no-deposit = Con los dos aportes a 0, SP-ACO no deja feromona y sus hormigas no pueden aprender
sp-aco-shortfall = SP-ACO terminó en su primer periodo, así que solo probó una ponderación de los dos objetivos
    .portfolio = SP-ACO terminó en su primer periodo, así que solo probó una ponderación de los objetivos
sp-aco-outlook = Cada hormiga elige al azar su siguiente carretera. Las buenas rutas dejan un rastro (feromona) que hace sus carreteras algo más probables. Se muestra a cámara lenta una hormiga entre miles.
    .portfolio = Cada hormiga elige al azar su siguiente proyecto, hasta que se detiene o se acaba el dinero. Las buenas carteras dejan feromona que hace sus proyectos algo más probables.
sp-aco-mark-leader = líder
sp-aco-mark-ant = esta hormiga
sp-aco-mark-winner = gana la ronda
sp-aco-mark-best = mejor del periodo
sp-aco-start = Todas las carreteras empiezan con la misma feromona.
    .portfolio = Todos los proyectos empiezan con la misma feromona.
sp-aco-weights = El periodo { $period } usa un peso de { $weights }.
sp-aco-ant-leads = La hormiga { $ant } de { $ants } tiene un coste ponderado de { $cost } en el día de esta ronda, y va en cabeza.
    .portfolio = La hormiga { $ant } de { $ants } tiene un coste ponderado de { $cost } en el año de esta ronda, y va en cabeza.
sp-aco-ant-trails = La hormiga { $ant } de { $ants } tiene un coste ponderado de { $cost } en el día de esta ronda; la líder tiene { $best }.
    .portfolio = La hormiga { $ant } de { $ants } tiene un coste ponderado de { $cost } en el año de esta ronda; la líder tiene { $best }.
sp-aco-unopposed = La ganadora de la ronda 1, con { $cost }, pasa a ser la mejor del periodo sin rival.
sp-aco-takes-over =
    { $days ->
        [one] En { $days } día, la ganadora de la ronda { $round } cuesta { $challenger } frente a { $holder } de la mejor ruta, así que la sustituye.
       *[other] En { $days } días, la ganadora de la ronda { $round } cuesta { $challenger } frente a { $holder } de la mejor ruta, así que la sustituye.
    }
    .portfolio =
        { $days ->
            [one] En { $days } año, la ganadora de la ronda { $round } cuesta { $challenger } frente a { $holder } de la mejor cartera, así que la sustituye.
           *[other] En { $days } años, la ganadora de la ronda { $round } cuesta { $challenger } frente a { $holder } de la mejor cartera, así que la sustituye.
        }
sp-aco-does-not-take-over =
    { $days ->
        [one] En { $days } día, la ganadora de la ronda { $round } cuesta { $challenger } frente a { $holder } de la mejor ruta, así que no la sustituye.
       *[other] En { $days } días, la ganadora de la ronda { $round } cuesta { $challenger } frente a { $holder } de la mejor ruta, así que no la sustituye.
    }
    .portfolio =
        { $days ->
            [one] En { $days } año, la ganadora de la ronda { $round } cuesta { $challenger } frente a { $holder } de la mejor cartera, así que no la sustituye.
           *[other] En { $days } años, la ganadora de la ronda { $round } cuesta { $challenger } frente a { $holder } de la mejor cartera, así que no la sustituye.
        }
sp-aco-fades = Del rastro (feromona) de cada carretera se evapora una fracción de { $share }; las carreteras de la mejor ruta ganan { $best }, y las de la ganadora, { $winner }.
    .portfolio = Del rastro (feromona) de cada proyecto se evapora una fracción de { $share }; los proyectos de la mejor cartera ganan { $best }, y los de la ganadora, { $winner }.
sp-aco-best-admitted = La mejor da de media { $costs }, y entra en el archivo.
sp-aco-best-refused = La mejor da de media { $costs }, y está superada o ya archivada.

spsa-nickname = recocido
spsa-about = El recocido simulado del artículo: varias rutas se enfrían a la vez y se repelen entre sí.
    .portfolio = El recocido simulado del artículo: varias carteras se enfrían a la vez y se repelen entre sí.
spsa-slow-start = no guarda nada hasta enfriarse
spsa-step-move = Paso: un movimiento
spsa-step-sweep = Paso: un barrido
spsa-step-level = Paso: un nivel de temperatura
spsa-line-start = Partir de rutas aleatorias; archivar las no superadas
    .portfolio = Partir de carteras aleatorias; archivar las no superadas
spsa-line-loop = Cada temperatura, cada barrido, cada punto de búsqueda:
spsa-line-turn = Apartar sus pesos de su rival más cercano
spsa-line-try = Invertir unos segmentos; probar ambas rutas en los mismos días
    .portfolio = Añadir, quitar o cambiar unos proyectos; probar ambas carteras en los mismos años
spsa-line-stay = Si empeora demasiado para la temperatura: quedarse
spsa-line-move = Si no: moverse
spsa-line-archive = Ya en frío: probar en muchos días; archivar si nada la supera
    .portfolio = Ya en frío: probar en muchos años; archivar si nada la supera
spsa-line-cool = Enfriar, y usar más días a partir de ahora
    .portfolio = Enfriar, y usar más años a partir de ahora
spsa-obstacle-placing = SPSA gastará todo su presupuesto en colocar sus puntos de búsqueda, así que solo devolverá sus rutas aleatorias iniciales
    .portfolio = SPSA gastará todo su presupuesto en colocar sus puntos de búsqueda, así que solo devolverá sus carteras aleatorias iniciales
spsa-obstacle-never-cold = SPSA nunca bajará de la temperatura del archivo ({ $temperature }), a la que este se abre, así que solo devolverá sus rutas aleatorias iniciales
    .portfolio = SPSA nunca bajará de la temperatura del archivo ({ $temperature }), a la que este se abre, así que solo devolverá sus carteras aleatorias iniciales
spsa-obstacle-cold-too-late = SPSA agotará el presupuesto antes de enfriarse lo bastante para abrir su archivo, así que solo devolverá sus rutas aleatorias iniciales
    .portfolio = SPSA agotará el presupuesto antes de enfriarse lo bastante para abrir su archivo, así que solo devolverá sus carteras aleatorias iniciales
spsa-shortfall = SPSA terminó antes de enfriarse lo bastante para abrir su archivo, así que solo devuelve sus rutas aleatorias iniciales
    .portfolio = SPSA terminó antes de enfriarse lo bastante para abrir su archivo, así que solo devuelve sus carteras aleatorias iniciales
spsa-outlook-cold = Ya se ha enfriado, así que acepta pocos movimientos a peor y el archivo está abierto: cada ruta nueva se prueba en muchos días y se guarda si nada la supera.
    .portfolio = Ya se ha enfriado, así que acepta pocos movimientos a peor y el archivo está abierto: cada cartera nueva se prueba en muchos años y se guarda si nada la supera.
spsa-outlook-hot = Aún está caliente, así que los puntos de búsqueda aceptan muchos movimientos a peor y deambulan. Probar sus rutas malgastaría el presupuesto, y el archivo sigue cerrado hasta que se enfríe.
    .portfolio = Aún está caliente, así que los puntos de búsqueda aceptan muchos movimientos a peor y deambulan. Probar sus carteras malgastaría el presupuesto, y el archivo sigue cerrado hasta que se enfríe.
spsa-placed = Puntos de búsqueda colocados: { $placed } de { $all }.
spsa-cools-archive-open =
    { $days ->
        [one] La temperatura baja de { $before } a { $now }; los movimientos se evalúan ahora en { $days } día, y el archivo está abierto.
       *[other] La temperatura baja de { $before } a { $now }; los movimientos se evalúan ahora en { $days } días, y el archivo está abierto.
    }
    .portfolio =
        { $days ->
            [one] La temperatura baja de { $before } a { $now }; los movimientos se evalúan ahora en { $days } año, y el archivo está abierto.
           *[other] La temperatura baja de { $before } a { $now }; los movimientos se evalúan ahora en { $days } años, y el archivo está abierto.
        }
spsa-cools-archive-closed =
    { $days ->
        [one] La temperatura baja de { $before } a { $now }; los movimientos se evalúan ahora en { $days } día, y el archivo sigue cerrado.
       *[other] La temperatura baja de { $before } a { $now }; los movimientos se evalúan ahora en { $days } días, y el archivo sigue cerrado.
    }
    .portfolio =
        { $days ->
            [one] La temperatura baja de { $before } a { $now }; los movimientos se evalúan ahora en { $days } año, y el archivo sigue cerrado.
           *[other] La temperatura baja de { $before } a { $now }; los movimientos se evalúan ahora en { $days } años, y el archivo sigue cerrado.
        }
spsa-turns-away = El punto { $point } se aparta del punto { $rival }.
spsa-new-weights = El punto { $point } recibe pesos aleatorios nuevos.
spsa-neighbour-better =
    { $days ->
        [one] Encuentra un vecino que mejora { $change } en { $days } día, y se mueve.
       *[other] Encuentra un vecino que mejora { $change } en { $days } días, y se mueve.
    }
    .portfolio =
        { $days ->
            [one] Encuentra un vecino que mejora { $change } en { $days } año, y se mueve.
           *[other] Encuentra un vecino que mejora { $change } en { $days } años, y se mueve.
        }
spsa-neighbour-worse =
    { $days ->
        [one] Encuentra un vecino que empeora { $change } en { $days } día.
       *[other] Encuentra un vecino que empeora { $change } en { $days } días.
    }
    .portfolio =
        { $days ->
            [one] Encuentra un vecino que empeora { $change } en { $days } año.
           *[other] Encuentra un vecino que empeora { $change } en { $days } años.
        }
spsa-chance-moves = A temperatura { $temperature }, su probabilidad de moverse es del { $chance }, y se mueve.
spsa-chance-stays = A temperatura { $temperature }, su probabilidad de moverse es del { $chance }, y se queda.
spsa-tour-admitted = La ruta da de media { $costs }, y entra en el archivo.
    .portfolio = La cartera da de media { $costs }, y entra en el archivo.
spsa-tour-refused = La ruta da de media { $costs }, y está superada o ya archivada.
    .portfolio = La cartera da de media { $costs }, y está superada o ya archivada.

random-search-label = Azar
random-search-nickname = búsqueda a ciegas
random-search-about = El método de referencia del artículo: barajar, probar y guardar las rutas no superadas.
    .portfolio = El método de referencia del artículo: elegir al azar, probar y guardar las carteras no superadas.
random-search-line-shuffle = Barajar los clientes y probar esa ruta en varios días
    .portfolio = Elegir al azar proyectos que quepan en el presupuesto y probarlos en varios años
random-search-line-forget = Si una ruta guardada la supera: olvidarla
    .portfolio = Si una cartera guardada la supera: olvidarla
random-search-line-keep = Si no: archivarla
    .portfolio = Si no: archivar la cartera
random-search-obstacle = A la búsqueda aleatoria solo le llega el presupuesto para una ruta
    .portfolio = A la búsqueda aleatoria solo le llega el presupuesto para una cartera
random-search-mark = esta ruta
    .portfolio = esta cartera
random-search-admitted = La ruta { $number } da de media { $costs }, y entra en el archivo.
    .portfolio = La cartera { $number } da de media { $costs }, y entra en el archivo.
random-search-refused = La ruta { $number } da de media { $costs }, y está superada o ya archivada.
    .portfolio = La cartera { $number } da de media { $costs }, y está superada o ya archivada.

nsga2-nickname = evolución
nsga2-about = El algoritmo genético clásico para varios objetivos.
nsga2-step-child = Paso: un hijo
nsga2-step-generation = Paso: una generación
nsga2-line-draw = Sortear los días en los que se prueba cada ruta
    .portfolio = Sortear los años en los que se prueba cada cartera
nsga2-line-start = Partir de rutas aleatorias
    .portfolio = Partir de carteras aleatorias
nsga2-line-generation = Cada generación:
nsga2-line-breed = Cada hijo: cruzar dos buenos padres e invertir un segmento
    .portfolio = Cada hijo: cruzar dos buenos padres y añadir, quitar o cambiar un proyecto
nsga2-line-select = Ordenar padres e hijos; guardar los mejores y los menos apiñados
nsga2-obstacle-first-population = NSGA-II gastará todo su presupuesto en la primera población, así que solo devolverá rutas aleatorias
    .portfolio = NSGA-II gastará todo su presupuesto en la primera población, así que solo devolverá carteras aleatorias
nsga2-obstacle-only-copies = Sin cruce ni mutación, NSGA-II solo puede copiar sus primeras rutas aleatorias
    .portfolio = Sin cruce ni mutación, NSGA-II solo puede copiar sus primeras carteras aleatorias
nsga2-shortfall = NSGA-II terminó antes de generar un hijo, así que solo devuelve rutas aleatorias
    .portfolio = NSGA-II terminó antes de generar un hijo, así que solo devuelve carteras aleatorias
nsga2-mark-child = hijo
nsga2-random-tour = La ruta aleatoria { $number } da de media { $costs }.
    .portfolio = La cartera aleatoria { $number } da de media { $costs }.
nsga2-selected =
    { $unbeaten ->
        [one] La generación { $generation } guarda { $kept } rutas, de las que { $unbeaten } no está superada.
       *[other] La generación { $generation } guarda { $kept } rutas, de las que { $unbeaten } son distintas y no están superadas.
    }
    .portfolio =
        { $unbeaten ->
            [one] La generación { $generation } guarda { $kept } carteras, de las que { $unbeaten } no está superada.
           *[other] La generación { $generation } guarda { $kept } carteras, de las que { $unbeaten } son distintas y no están superadas.
        }
nsga2-child = El hijo { $number } de la generación { $generation } da de media { $costs }.

pls-nickname = búsqueda local
pls-about = Búsqueda local de Pareto: el método que conviene usar para obtener una respuesta.
pls-step-neighbour = Paso: un vecino
pls-step-walk = Paso: un paseo
pls-line-build = Construir unas rutas rápidas
    .portfolio = Construir unas carteras rápidas
pls-line-walk = Cada paseo: partir de una ruta guardada
    .portfolio = Cada paseo: partir de una cartera guardada
pls-line-neighbour = Cada vecino: mover, intercambiar o invertir algunas visitas
    .portfolio = Cada vecino: añadir, quitar o cambiar algunos proyectos
pls-line-bound = Si queda superado incluso con tiempos medios: descartarlo
    .portfolio = Si queda superado incluso con resultados medios: descartarlo
pls-line-screen = Si unos pocos días muestran que está superado: eliminarlo
    .portfolio = Si unos pocos años muestran que está superado: eliminarlo
pls-line-race = Hacerlo competir con el frente en los días comunes
    .portfolio = Hacerlo competir con el frente en los años comunes
pls-line-keep = Si se mantiene igualado o por delante: guardarlo
pls-line-retest = De vez en cuando: duplicar los días comunes y volver a probar
    .portfolio = De vez en cuando: duplicar los años comunes y volver a probar
pls-line-scout = En un día largo: hacer competir también lo que halle una previsión rápida
    .portfolio = Con muchos proyectos: hacer competir también lo que halle una previsión rápida
pls-obstacle = Puede que PLS gaste todo su presupuesto en sus primeras rutas rápidas y no llegue a buscar
    .portfolio = Puede que PLS gaste todo su presupuesto en sus primeras carteras rápidas y no llegue a buscar
pls-mark-walk = paseo
pls-mark-neighbour = vecino
pls-first-days =
    { $days ->
        [one] Para empezar, todas las rutas se prueban en { $days } día común.
       *[other] Para empezar, todas las rutas se prueban en los mismos { $days } días.
    }
    .portfolio =
        { $days ->
            [one] Para empezar, todas las carteras se prueban en { $days } año común.
           *[other] Para empezar, todas las carteras se prueban en los mismos { $days } años.
        }
pls-retested = Las rutas guardadas se enfrentan ahora a { $days } días comunes.
    .portfolio = Las carteras guardadas se enfrentan ahora a { $days } años comunes.
pls-built =
    { $count ->
        [one] Hasta ahora se ha construido { $count } ruta rápida.
       *[other] Hasta ahora se han construido { $count } rutas rápidas.
    }
    .portfolio =
        { $count ->
            [one] Hasta ahora se ha construido { $count } cartera rápida.
           *[other] Hasta ahora se han construido { $count } carteras rápidas.
        }
pls-walk-anneals = Un paseo de { $count } vecinos parte de { $costs }, y se enfría con un peso de { $weights }.
pls-walk-stays = Un paseo de { $count } vecinos parte de { $costs }, y no se mueve de ahí.
pls-neighbour-bounded = Un vecino con { $costs } queda superado incluso con tiempos medios.
    .portfolio = Un vecino con { $costs } queda superado incluso con resultados medios.
pls-neighbour-screened = Un vecino con { $costs } no está a la altura del frente.
pls-neighbour-known = Un vecino con { $costs } ya ha competido antes.
pls-neighbour-outraced =
    { $days ->
        [one] Un vecino con { $costs } se queda atrás tras { $days } día común.
       *[other] Un vecino con { $costs } se queda atrás tras { $days } días comunes.
    }
    .portfolio =
        { $days ->
            [one] Un vecino con { $costs } se queda atrás tras { $days } año común.
           *[other] Un vecino con { $costs } se queda atrás tras { $days } años comunes.
        }
pls-neighbour-kept =
    { $days ->
        [one] Un vecino con { $costs } aguanta { $days } día común y se guarda.
       *[other] Un vecino con { $costs } aguanta { $days } días comunes y se guarda.
    }
    .portfolio =
        { $days ->
            [one] Un vecino con { $costs } aguanta { $days } año común y se guarda.
           *[other] Un vecino con { $costs } aguanta { $days } años comunes y se guarda.
        }
pls-walk-moves = El paseo sigue por ahí.
pls-scout-tries = El explorador prueba cambios sobre una previsión del día.
    .portfolio = El explorador prueba cambios sobre una previsión del año.
pls-scout-bounded = La ruta del explorador queda superada incluso con tiempos medios.
    .portfolio = La cartera del explorador queda superada incluso con resultados medios.
pls-scout-screened = La ruta del explorador no está a la altura del frente.
    .portfolio = La cartera del explorador no está a la altura del frente.
pls-scout-known = La ruta del explorador ya ha competido antes.
    .portfolio = La cartera del explorador ya ha competido antes.
pls-scout-outraced =
    { $days ->
        [one] La ruta del explorador se queda atrás tras { $days } día común.
       *[other] La ruta del explorador se queda atrás tras { $days } días comunes.
    }
    .portfolio =
        { $days ->
            [one] La cartera del explorador se queda atrás tras { $days } año común.
           *[other] La cartera del explorador se queda atrás tras { $days } años comunes.
        }
pls-scout-kept =
    { $days ->
        [one] La ruta del explorador aguanta { $days } día común y se guarda.
       *[other] La ruta del explorador aguanta { $days } días comunes y se guarda.
    }
    .portfolio =
        { $days ->
            [one] La cartera del explorador aguanta { $days } año común y se guarda.
           *[other] La cartera del explorador aguanta { $days } años comunes y se guarda.
        }

exact-label = Exacto
exact-nickname = el frente verdadero
exact-about = Halla el frente verdadero descartando casi todas las rutas sin mirarlas. No necesita semilla ni presupuesto.
    .portfolio = Halla el frente verdadero calculando cada cartera que cabe en el presupuesto. No necesita semilla ni evaluaciones.
exact-step-batch = Paso: un lote
exact-line-head-start = Hallar buenas rutas con una breve búsqueda local
    .portfolio = Empezar sin ningún proyecto
exact-line-branch = Prolongar cada comienzo de ruta, salvo que su mejor caso esté superado
    .portfolio = Calcular cada cartera que cabe en el presupuesto; guardar las no superadas
exact-progress = El { $share } de las rutas están calculadas o descartadas.
    .portfolio = El { $share } de las carteras están calculadas o descartadas.

brute-force-nickname = fuerza bruta
brute-force-about = Así llega el artículo al frente verdadero: cada ruta en N días. En 2005 tardaba cinco horas.
brute-force-line-draw = Sortear N días
brute-force-line-try = Probar cada ruta en todos ellos; guardar las no superadas
brute-force-unbeaten =
    { $count ->
        [one] Hasta ahora hay { $count } ruta no superada.
       *[other] Hasta ahora hay { $count } rutas no superadas.
    }
brute-force-estimate = { $tours } rutas × { $scenarios } escenarios llevarán aquí cerca de { $time }.

own-solver-label = Propio
own-solver-nickname = el método del Taller
own-solver-about = El JavaScript que está abierto en el Taller.
own-solver-step = Paso: un yield
own-solver-line = Tu búsqueda, de un yield al siguiente
own-solver-mark = recién guardada
own-solver-kept =
    { $count ->
        [one] El paso { $step } usó { $count } evaluación, y una ruta entró en el archivo.
       *[other] El paso { $step } usó { $count } evaluaciones, y una ruta entró en el archivo.
    }
own-solver-kept-nothing =
    { $count ->
        [one] El paso { $step } usó { $count } evaluación, y el archivo sigue igual.
       *[other] El paso { $step } usó { $count } evaluaciones, y el archivo sigue igual.
    }
own-solver-only-on-page = un script solo se ejecuta en la página
own-solver-only-on-page-mend = Abre allí el Taller.
own-solver-not-a-cost = { $value } no es un coste
own-solver-not-a-cost-mend = Da dos números finitos.
own-solver-archive-full = en el archivo caben como máximo { $most } rutas
own-solver-archive-full-mend = Ofrece menos, o haz una criba después de clear().
own-solver-overspent = ha gastado más que su presupuesto
own-solver-refused = El script ha enviado algo imposible: { $error }

climber-label = Escalador
climber-nickname = ascenso de colinas
climber-about = Prueba los vecinos de las rutas que ha guardado.
    .portfolio = Prueba los vecinos de las carteras que ha guardado.
climber-line = Cambiar un poco una ruta guardada; archivarla si nada la supera
    .portfolio = Cambiar un poco una cartera guardada; archivarla si nada la supera
climber-kept = Rutas guardadas: { $count }.
    .portfolio = Carteras guardadas: { $count }.

model-other-goal-count = El número de objetivos de la cartera es { $goals }, pero este modelo es para { $expected }.
