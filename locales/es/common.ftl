number-decimal-mark = ,
number-group-mark = { "." }
number-grouped-from = 5
number-percent = { $number } %
number-under = <{ $number }
number-over = >{ $number }
number-thousands = { $number } mil
number-millions = { $number } M
number-billions = { $number } mil M
number-trillions = { $number } B
number-malformed = { $text } no es un número
number-write-like = Escribe, por ejemplo, { $example } o 45e6.

duration-seconds =
    { $count ->
        [one] { $count } segundo
       *[other] { $count } segundos
    }
duration-minutes =
    { $count ->
        [one] { $count } minuto
       *[other] { $count } minutos
    }
duration-hours =
    { $count ->
        [one] { $count } hora
       *[other] { $count } horas
    }
duration-days =
    { $count ->
        [one] { $count } día
       *[other] { $count } días
    }

between-sentences = { " " }
between-items = { ", " }
list-and = { $others } y { $last }
quoted = «{ $text }»
with-full-stop = { $words }.

error = { $cause }.
error-at = { $place }: { $cause }.
warning = { $cause }. { $mend }.
place-line = línea { $line }
unknown-name =
    { $kind ->
        [activity] actividad desconocida { $name }
        [algorithm] algoritmo desconocido { $name }
        [control] control desconocido { $name }
        [distribution] distribución desconocida { $name }
        [field] campo desconocido { $name }
        [goal] objetivo desconocido { $name }
        [instance] instancia desconocida { $name }
        [key] clave desconocida { $name }
        [layer] capa desconocida { $name }
        [lesson] lección desconocida { $name }
        [measure] medida desconocida { $name }
        [metric] métrica desconocida { $name }
        [panel] vista desconocida { $name }
        [parameter] parámetro desconocido { $name }
        [part] parte desconocida { $name }
        [problem] problema desconocido { $name }
        [role] función desconocida { $name }
        [rounding] redondeo desconocido { $name }
        [rule] regla desconocida { $name }
        [service-type] tipo de servicio desconocido { $name }
        [setting] ajuste desconocido { $name }
        [starter] plantilla desconocida { $name }
        [swap] intercambio desconocido { $name }
        [switch] valor de interruptor desconocido { $name }
        [task] tarea desconocida { $name }
        [theme] tema desconocido { $name }
        [time-unit] unidad de tiempo desconocida { $name }
        [trail] rastro desconocido { $name }
        [unit] unidad desconocida { $name }
        [word] palabra desconocida { $name }
       *[choice] opción desconocida { $name }
    }
unknown-name-guess = ¿Querías decir { $name }?
unknown-name-guess-among = ¿Querías decir { $name }? Las opciones son: { $choices }.
unknown-name-choices = Usa una de estas opciones: { $choices }.
unknown-name-no-choices = Aquí no hay nada que ajustar.

remedy-with-flag = { $remedy }{ $flag }
remedy-minutes = Leer como minutos
remedy-seconds = Leer como segundos
remedy-hours = Leer como horas
remedy-days = Leer como fracciones de un día
remedy-clock-times = Leer como horas del reloj
remedy-degrees = Leer como longitud y latitud
remedy-metres = Leer como metros
remedy-swap = Intercambiarlas
remedy-mirror = Usar los mismos tiempos en ambos sentidos
remedy-hidden-rows = Incluir las filas ocultas
remedy-decimal-point = Usa punto decimal
remedy-decimal-comma = Usa coma decimal
remedy-travel-in-seconds = Leer los tiempos de viaje como segundos
remedy-visits-in-hours = Leer las visitas como horas
remedy-visit-column = Leer como duración de la visita
remedy-window-column = Leer como ventana de tiempo

## Goals

goal-effort = Viaje y espera
goal-lateness = Retraso
goal-minutes = min
goal-unnamed =
    { $measure ->
        [excess] { $outcome } por encima de { $limit }
        [shortfall] { $outcome } por debajo de { $limit }
        [chance_over] Riesgo: { $outcome } por encima de { $limit }
        [chance_under] Riesgo: { $outcome } por debajo de { $limit }
       *[most] { $outcome }
    }
