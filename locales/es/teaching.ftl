## A lesson that is open. Its own text is in lessons.ftl

lesson-step-name = Paso { $number }.
lesson-back = Atrás
lesson-next = Siguiente
lesson-next-lesson = Siguiente lección
lesson-finish = Terminar
lesson-check = Comprobar
lesson-hint = Pista
lesson-tell = Ver la solución
lesson-right = Correcto.
lesson-wrong = No exactamente.
lesson-done = Hecho.
lesson-told = La solución: { $answer }.
lesson-number-with-unit = { $number } { $unit }
lesson-no-number = Escribe primero un número, como 12 o 0,5.
lesson-no-tour = Elige o termina primero otra ruta.
lesson-first-try = Lección terminada. Aciertos a la primera: { $right } / { $asked }
lesson-still-open =
    { $count ->
        [one] Falta el paso { $steps }
       *[other] Faltan los pasos { $steps }
    }

## The list of lessons

lesson-list-lessons-done =
    { $count ->
        [one] Has terminado { $done } de { $count } lección.
       *[other] Has terminado { $done } de { $count } lecciones.
    }
lesson-list-kept-nowhere = Tu progreso se conserva hasta que cierres esta página.
lesson-list-browser-full = Este navegador está lleno, así que tus últimos avances solo se conservan hasta que cierres esta página.
lesson-list-kept-in-browser = Tu progreso se guarda en este navegador.
lesson-list-kept-in-course-system = Tu progreso se envía a tu plataforma educativa.
lesson-list-steps-done =
    { $count ->
        [one] Llevas { $done } de { $count } paso
       *[other] Llevas { $done } de { $count } pasos
    }
lesson-list-done = Terminada
lesson-list-done-with-score = Terminada: { $right } de { $asked } a la primera
lesson-list-remove = Quitar { $title }
lesson-list-removed = Se ha quitado la lección { $title }.
lesson-list-forgot = Se ha borrado tu progreso en todas las lecciones.
lesson-list-unreadable = Esto no se puede leer: { $error }

## The package for a course system

package-title = Paretour: ¿ruta corta o puntual?
package-ticked = hay { $count } lecciones marcadas
package-ticked-mend = Marca entre 1 y { $most }.
package-unwritten = no se ha podido escribir el paquete ({ $reason })
package-foreign-page = paretour.html no es el de Paretour
package-foreign-page-mend = Pon el fichero original junto a esta página.

## Faults in a lesson's file. The names of its fields, such as choices and right, stay in English

lesson-file-place-lesson = lección { $name }
lesson-file-place-whole = la lección entera
lesson-file-place-step = paso { $number }
lesson-file-empty = el campo está vacío
lesson-file-empty-mend = Escribe en él unas palabras.
lesson-file-several-asks = pide más de una cosa
lesson-file-several-asks-mend = Deja solo uno de los campos choices, number y task.
lesson-file-none-right = ninguna opción es correcta
lesson-file-none-right-mend = Pon "right": true en una de ellas.
lesson-file-nothing-to-beat = no hay ninguna ruta que superar
lesson-file-nothing-to-beat-mend = Indica una en el enlace del paso, como versus=3,1,2.
lesson-file-give-cells = Pon una celda por cada encabezado de la primera fila.
lesson-file-give-not-negative = Indica cero o más.
lesson-file-give-days = Indica entre { $least } y { $most } días.
lesson-file-too-many =
    { $things ->
        [bytes] tiene { $count } bytes
        [cells] tiene { $count } celdas
        [keys] tiene { $count } claves
        [words] tiene { $count } palabras
       *[characters] tiene { $count } caracteres
    }
lesson-file-give-at-most =
    { $things ->
        [bytes] Usa como máximo { $most } bytes.
        [cells] Usa como máximo { $most } celdas.
        [columns] Usa como máximo { $most } columnas.
        [keys] Usa como máximo { $most } claves.
        [rows] Usa como máximo { $most } filas.
        [words] Usa como máximo { $most } palabras.
        [wrong-answers] Usa como máximo { $most } respuestas erróneas.
       *[characters] Usa como máximo { $most } caracteres.
    }
lesson-file-give-between =
    { $things ->
        [choices] Pon entre { $least } y { $most } opciones.
       *[steps] Pon entre { $least } y { $most } pasos.
    }
