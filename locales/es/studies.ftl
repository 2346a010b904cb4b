## A study that cannot be made

study-empty = no hay nada que estudiar
study-empty-mend = Elige al menos una instancia y un algoritmo.
study-mixed-problems = un estudio no puede mezclar rutas y carteras
study-mixed-problems-mend = Haz un estudio para cada problema.
study-no-budget = { $algorithm } no tiene presupuesto, así que no se puede comparar a igual presupuesto
study-no-budget-mend = Quítalo: el estudio encuentra el frente verdadero por sí solo.
study-listed-twice = { $algorithm } aparece dos veces
study-listed-twice-mend = Indica cada algoritmo una sola vez.
study-place-runs = ejecuciones
study-runs-not-allowed = no se admite { $runs }
study-runs-not-allowed-mend = Usa un número entero de 1 a { $most }.
study-foreign-job = el trabajo pertenece a otro estudio

## Warnings about scores

study-no-tour-exists = Ninguna ruta de { $instance } usa solo carreteras, así que no tiene puntuaciones y queda fuera de las medias
study-no-tour-exists-mend = Indica el tiempo de viaje de más tramos
study-no-tour-found = Ninguna ejecución ha encontrado una ruta de { $instance }, así que no tiene puntuaciones y queda fuera de las medias
study-no-tour-found-mend = Aumenta el presupuesto o revisa sus carreteras
study-empty-runs =
    { $runs ->
        [one] { $solver } no encontró ninguna ruta en { $runs } ejecución aunque existe alguna, así que sus medias de IGD+ y épsilon no tienen valor
       *[other] { $solver } no encontró ninguna ruta en { $runs } ejecuciones aunque existe alguna, así que sus medias de IGD+ y épsilon no tienen valor
    }
study-empty-runs-mend = Aumenta el presupuesto

## Measures of how good a front is

study-hypervolume = Hipervolumen
study-epsilon = Épsilon aditivo
study-q1-title = Parte hallada de las mejores rutas (Q1)
    .portfolio = Parte hallada de las mejores carteras (Q1)
study-q1-title-short = Mejores rutas halladas
    .portfolio = Mejores carteras halladas
study-q1-title-shortest = Halladas
study-hypervolume-title = Parte del área del mejor frente (hipervolumen)
    .portfolio = Parte del volumen del mejor frente (hipervolumen)
study-hypervolume-title-short = Área cubierta
    .portfolio = Volumen cubierto
study-hypervolume-title-shortest = Área
    .portfolio = Volumen
study-igd-title = Distancia media al mejor frente (IGD+, minutos)
    .portfolio = Distancia media al mejor frente (IGD+, objetivos escalados)
study-igd-title-short = Distancia media (min)
    .portfolio = Distancia media (escalada)
study-epsilon-title = Distancia máxima al mejor frente (épsilon, minutos)
    .portfolio = Distancia máxima al mejor frente (épsilon, objetivos escalados)
study-epsilon-title-short = Distancia máx. (min)
    .portfolio = Distancia máx. (escalada)
study-epsilon-title-shortest = Épsilon
study-gap = { $minutes } min
    .portfolio = { $scaled }
study-no-value = sin valor

## The table of a study

study-table-instance = Instancia
study-table-front = Frente
study-table-best-found = { $tours } (mejor hallado)
study-table-no-test = sin prueba
study-table-mean = Media
study-table-of-q1 = Q1 medio (más es mejor)
study-table-of-hypervolume = Hipervolumen medio relativo al del frente de referencia (más es mejor)
study-table-of-igd = IGD+ medio (menos es mejor)
    .portfolio = IGD+ medio (menos es mejor; cada objetivo se escala a un rango de cerca de 1)
study-table-of-epsilon = Épsilon aditivo medio (menos es mejor)
    .portfolio = Épsilon aditivo medio (menos es mejor; cada objetivo se escala a un rango de cerca de 1)
study-table-caption =
    { $runs ->
        [one] { $measure } en { $runs } ejecución de { $evaluations } evaluaciones, semilla { $seed }.
       *[other] { $measure } en { $runs } ejecuciones de { $evaluations } evaluaciones, semilla { $seed }.
    }
study-table-caption-unfinished =
    { $runs ->
        [one] { $measure } en las ya terminadas de { $runs } ejecución de { $evaluations } evaluaciones, semilla { $seed }.
       *[other] { $measure } en las ya terminadas de { $runs } ejecuciones de { $evaluations } evaluaciones, semilla { $seed }.
    }
study-table-tests = Las pruebas bilaterales de suma de rangos de Wilcoxon señalan el mejor algoritmo: n, no significativo; s, s* y s**, significativo al nivel 0,05, 0,01 y 0,001.
study-table-unknown-front = Donde no se conoce el frente verdadero, las ejecuciones se puntúan frente a lo mejor que han encontrado entre todas.
study-table-empty-front = Una instancia con un frente de 0 no tiene ninguna ruta de referencia y queda fuera de las medias.
study-table-empty-runs = Una ejecución que no encontró ninguna ruta queda última en las pruebas, y la media que la incluye no tiene valor.
study-summary =
    { $runs ->
        [one] { $finished } de { $runs } ejecución. Q1 medio: { $means }.
       *[other] { $finished } de { $runs } ejecuciones. Q1 medio: { $means }.
    }

## Why a script was stopped

script-fault-on-line = Línea { $line }: { $message }
script-sends-too-much = El script envía más de lo que admite una ejecución.
script-empty-archive = La ejecución terminó sin ninguna ruta en el archivo. Llama a problem.offer antes de agotar el presupuesto.
