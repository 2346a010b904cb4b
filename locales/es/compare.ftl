## A race: its captions

race-rules =
    { $budget ->
        [seconds] Cada método recibe la misma instancia y el mismo tiempo.
       *[evaluations] Cada método recibe la misma instancia y el mismo número de evaluaciones.
    }
race-question = ¿Cuál encuentra más de las mejores rutas posibles?
    .portfolio = ¿Cuál encuentra más de las mejores carteras posibles?
race-question-estimated = ¿Cuál queda mejor frente a una búsqueda PLS rápida?
race-press-run = Pulsa Ejecutar.
race-invitation =
    { $budget ->
        [seconds] Pulsa Ejecutar para que { $entrants } participantes compitan una vez en la instancia del menú, con el mismo tiempo.
       *[evaluations] Pulsa Ejecutar para que { $entrants } participantes compitan una vez en la instancia del menú, con el mismo número de evaluaciones.
    }
race-invitation-alone = Para una carrera, añade un rival en Participantes y pulsa Ejecutar.
race-ends =
    { $yardstick ->
        [quick-search] { $winner } termina con el { $score } del área de una búsqueda PLS rápida.
       *[true-front] { $winner } termina con el { $score } de las mejores rutas posibles.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winner } termina con el { $score } del volumen de una búsqueda PLS rápida.
           *[true-front] { $winner } termina con el { $score } de las mejores carteras posibles.
        }
race-won =
    { $yardstick ->
        [quick-search] { $winner } gana con el { $score } del área de una búsqueda PLS rápida, por delante de { $others }.
       *[true-front] { $winner } gana con el { $score } de las mejores rutas posibles, por delante de { $others }.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winner } gana con el { $score } del volumen de una búsqueda PLS rápida, por delante de { $others }.
           *[true-front] { $winner } gana con el { $score } de las mejores carteras posibles, por delante de { $others }.
        }
race-tied =
    { $yardstick ->
        [quick-search] { $winners } empatan con el { $score } del área de una búsqueda PLS rápida.
       *[true-front] { $winners } empatan con el { $score } de las mejores rutas posibles.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winners } empatan con el { $score } del volumen de una búsqueda PLS rápida.
           *[true-front] { $winners } empatan con el { $score } de las mejores carteras posibles.
        }
race-tied-ahead =
    { $yardstick ->
        [quick-search] { $winners } empatan con el { $score } del área de una búsqueda PLS rápida, por delante de { $others }.
       *[true-front] { $winners } empatan con el { $score } de las mejores rutas posibles, por delante de { $others }.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winners } empatan con el { $score } del volumen de una búsqueda PLS rápida, por delante de { $others }.
           *[true-front] { $winners } empatan con el { $score } de las mejores carteras posibles, por delante de { $others }.
        }
race-score = { $solver } ({ $score })
race-too-small = Esta instancia es tan pequeña que la búsqueda a ciegas puede probarlo casi todo. Prueba una mayor.
race-other-seed = Con otra semilla puede acabar de otro modo.
race-absent-rivals = Al entregar también compites con { $rivals }.

## A race: its controls

race-open-entrants = Participantes…
race-repeat = Repetir { $runs } veces
race-new-seed = Nueva semilla
race-entrants = Participantes
race-first-entrant = Primer participante
race-parameters = Sus parámetros
race-another-entrant = Otro participante
race-add = Añadir
race-add-copy = Añadir una copia del primero
race-remove = Quitar { $solver }
race-same-for-all = Igual para todos
race-seed = Semilla
race-budget = Presupuesto
race-budget-unit = Unidad del presupuesto
race-budget-evaluations = evaluaciones
race-budget-seconds = segundos
race-budget-note = Una evaluación es una ruta probada en un día aleatorio
    .portfolio = Una evaluación es una cartera probada en un año aleatorio
race-pinning = Comparar con la próxima ejecución
race-pin = Fijar este resultado
race-unpin = Soltar

## A race: the table of standings

race-standings = Clasificación
race-column-algorithm = Algoritmo
race-column-tours = Rutas
    .portfolio = Carteras
race-column-true-front = Frente verdadero hallado
race-column-quick-search = Frente a PLS rápida
race-pinned = Fijado: { $solver }

## A study: its captions

study-making-report = Ejecutando la tarea. Tu informe se guardará cuando terminen todas las ejecuciones.
study-checking-report = Repitiendo las ejecuciones del informe para ver si sus cifras se confirman.
study-purpose =
    { $subjects ->
        [current] Una carrera puede ser cuestión de suerte. Un estudio ejecuta cada método muchas veces en la instancia del menú.
        [saved] Una carrera puede ser cuestión de suerte. Un estudio ejecuta cada método muchas veces en cada instancia que hayas guardado.
       *[paper] Una carrera puede ser cuestión de suerte. Un estudio ejecuta cada método muchas veces en doce instancias de prueba.
    }
study-press-start = Pulsa Iniciar.
study-press-start-for =
    { $runs ->
        [one] Pulsa Iniciar para hacer { $runs } ejecución de { $evaluations } evaluaciones.
       *[other] Pulsa Iniciar para hacer { $runs } ejecuciones de { $evaluations } evaluaciones.
    }
study-nothing-to-score = Ninguna ejecución ha encontrado una ruta, así que no hay nada que puntuar.
study-no-mean-gaps = Cada método tuvo alguna ejecución sin ruta, así que las distancias medias no tienen valor.
study-leader-finds =
    { $stage ->
        [unfinished] Hasta ahora, { $solver } encuentra el { $score } de las mejores rutas.
       *[complete] De media, { $solver } encuentra el { $score } de las mejores rutas.
    }
    .portfolio =
        { $stage ->
            [unfinished] Hasta ahora, { $solver } encuentra el { $score } de las mejores carteras.
           *[complete] De media, { $solver } encuentra el { $score } de las mejores carteras.
        }
study-leader-finds-against =
    { $stage ->
        [unfinished] Hasta ahora, { $solver } encuentra el { $score } de las mejores rutas, frente a { $others }.
       *[complete] De media, { $solver } encuentra el { $score } de las mejores rutas, frente a { $others }.
    }
    .portfolio =
        { $stage ->
            [unfinished] Hasta ahora, { $solver } encuentra el { $score } de las mejores carteras, frente a { $others }.
           *[complete] De media, { $solver } encuentra el { $score } de las mejores carteras, frente a { $others }.
        }
study-leader-covers =
    { $stage ->
        [unfinished] Hasta ahora, { $solver } cubre el { $score } del área del mejor frente.
       *[complete] De media, { $solver } cubre el { $score } del área del mejor frente.
    }
    .portfolio =
        { $stage ->
            [unfinished] Hasta ahora, { $solver } cubre el { $score } del volumen del mejor frente.
           *[complete] De media, { $solver } cubre el { $score } del volumen del mejor frente.
        }
study-leader-covers-against =
    { $stage ->
        [unfinished] Hasta ahora, { $solver } cubre el { $score } del área del mejor frente, frente a { $others }.
       *[complete] De media, { $solver } cubre el { $score } del área del mejor frente, frente a { $others }.
    }
    .portfolio =
        { $stage ->
            [unfinished] Hasta ahora, { $solver } cubre el { $score } del volumen del mejor frente, frente a { $others }.
           *[complete] De media, { $solver } cubre el { $score } del volumen del mejor frente, frente a { $others }.
        }
study-leader-nears =
    { $stage ->
        [unfinished] Hasta ahora, { $solver } se queda a { $score } del mejor frente.
       *[complete] De media, { $solver } se queda a { $score } del mejor frente.
    }
study-leader-nears-against =
    { $stage ->
        [unfinished] Hasta ahora, { $solver } se queda a { $score } del mejor frente, frente a { $others }.
       *[complete] De media, { $solver } se queda a { $score } del mejor frente, frente a { $others }.
    }
study-score-of = { $score } de { $solver }
study-clearly-ahead = Su ventaja es clara.
study-not-clearly-ahead = Su ventaja no es clara.
study-clearly-ahead-on = Su ventaja es clara en { $wins } de { $instances } instancias.
study-clearly-ahead-on-named = Su ventaja es clara en { $wins } de { $instances } instancias: { $names }.
study-effort =
    { $runs ->
        [one] Cada método tuvo { $runs } ejecución de { $evaluations } evaluaciones.
       *[other] Cada método tuvo { $runs } ejecuciones de { $evaluations } evaluaciones.
    }
study-effort-planned =
    { $runs ->
        [one] Cada método tendrá { $runs } ejecución de { $evaluations } evaluaciones.
       *[other] Cada método tendrá { $runs } ejecuciones de { $evaluations } evaluaciones.
    }

## A study: its controls

study-start = Iniciar
study-run-each = Ejecutar cada uno { $runs } veces
study-stop = Detener
study-carry-on = Continuar
study-open-form = Configurar…
study-open-table = Tabla…
study-progress = Progreso del estudio
study-status-starting =
    { $runs ->
        [one] { $finished } de { $runs } ejecución: iniciando
       *[other] { $finished } de { $runs } ejecuciones: iniciando
    }
study-status-stopped =
    { $runs ->
        [one] { $finished } de { $runs } ejecución: detenido
       *[other] { $finished } de { $runs } ejecuciones: detenido
    }
study-status-done =
    { $runs ->
        [one] { $finished } de { $runs } ejecución: terminado
       *[other] { $finished } de { $runs } ejecuciones: terminado
    }
study-status-running =
    { $runs ->
        [one]
            { $workers ->
                [one] { $finished } de { $runs } ejecución: aprox. { $time } más, con { $workers } núcleo
               *[other] { $finished } de { $runs } ejecución: aprox. { $time } más, con { $workers } núcleos
            }
       *[other]
            { $workers ->
                [one] { $finished } de { $runs } ejecuciones: aprox. { $time } más, con { $workers } núcleo
               *[other] { $finished } de { $runs } ejecuciones: aprox. { $time } más, con { $workers } núcleos
            }
    }
study-indicator = Indicador
study-choose-q1 = Mejores rutas halladas (Q1)
    .portfolio = Mejores carteras halladas (Q1)
study-choose-hypervolume = Área (hipervolumen)
    .portfolio = Volumen (hipervolumen)
study-choose-igd = Distancia media (IGD+)
study-choose-epsilon = Distancia máxima (épsilon)
study-charted-instance = Instancia del gráfico pequeño

## A study: its form

study-form = Configurar el estudio
study-form-about = Muchas ejecuciones de cada método, con semillas fijas y sus parámetros habituales, puntuadas respecto al frente verdadero. Las doce instancias de prueba siguen la receta del artículo, pero no son las suyas.
study-form-instances = Instancias
study-form-paper-instances = Las doce instancias de prueba
study-form-current-instance = La de la página
study-form-saved-instances = Todas las guardadas
study-form-runs = Ejecuciones
study-form-evaluations = Evaluaciones
study-form-evaluations-note = Por ejecución. Cada una es una ruta probada en un día aleatorio
    .portfolio = Por ejecución. Cada una es una cartera probada en un año aleatorio
study-form-seed = Semilla del estudio
study-form-entrants = Participantes
study-preset-quick = Preajuste: cerca de un minuto
study-preset-paper = Preajuste: 12 × 3 × 100 del artículo
study-place-evaluations = evaluaciones
study-place-seed = semilla

## A study: its table

study-as-table = El estudio en una tabla
study-results = Resultados
study-best-is-marked = La mejor media de cada instancia está marcada.
study-save = Guardar el estudio

## A study: notes, warnings and errors

study-replaced = El nuevo estudio sustituye al anterior.
study-script-changed = El script ha cambiado desde que empezó el estudio, y estos resultados son del anterior. Vuelve a iniciarlo para el actual.
study-instance-changed = La instancia ha cambiado desde que empezó el estudio, y estos resultados son de la anterior. Vuelve a iniciarlo para la actual.
study-run-restarts = { $failure } Su ejecución empieza de nuevo.
study-gives-up = { $failure } El estudio se ha detenido; pulsa Continuar.
study-script-failed = { $fault } (En { $instance } con la semilla { $seed }. El estudio se ha detenido.)
study-other-parameters = un estudio ejecuta cada método con sus parámetros habituales, y un participante tiene otros
study-other-parameters-mend = Repite la carrera con Nueva semilla, en Más, o restablece los parámetros.
study-needs-evaluations = un estudio necesita un presupuesto en evaluaciones
study-needs-evaluations-mend = Indícalo en Participantes o en el enlace.
study-none-yet = todavía no hay ningún estudio
