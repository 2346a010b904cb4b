## Links and snippets

sharing-copied = Copiado.
sharing-selected = Seleccionado: ahora cópialo con el teclado.
sharing-long-link = Este enlace es largo y algunos programas de correo y de chat lo cortarán. Un fichero es más seguro.
sharing-needs-server = Pon paretour.html en un servidor web y escribe su dirección en el código.
sharing-frame-title = Paretour: ¿ruta corta o puntual?
    .portfolio = Paretour: ¿qué proyectos elegir?

## Saving, printing and recording

sharing-no-result = aún no hay ningún resultado
sharing-no-result-mend = Deja primero que termine una ejecución.
sharing-no-tour = no hay ninguna ruta que imprimir
    .portfolio = no hay ninguna cartera que imprimir
sharing-no-tour-mend = Pulsa Ejecutar o elige un punto del frente.
sharing-plan-saved = Aquí no se permite imprimir, así que el plan se guarda como { $file }: imprime ese fichero. Si no se ha descargado, abre la aplicación completa.
sharing-recording-run = Grabando. Mantén esta pestaña a la vista; el vídeo se guarda cuando la ejecución termina o se detiene.
sharing-recording-study = Grabando. Mantén esta pestaña a la vista; el vídeo se guarda cuando el estudio termina o se detiene.
sharing-cannot-record = Este navegador no puede grabar vídeo. Aun así, cada vista se puede guardar como imagen.

## Faults in the value of a link's key

sharing-view-count =
    { $count ->
        [one] nombra { $count } vista
       *[other] nombra { $count } vistas
    }
sharing-view-count-mend = Nombra de una a cuatro, por ejemplo map,front.
sharing-value-not-allowed = no se permite { $value }
sharing-give-amount = Indica cero o más.
sharing-give-count = Indica un número entero de { $least } a { $most }.
sharing-bad-ranges = no es una zona del gráfico
sharing-bad-ranges-mend = Indica los bordes izquierdo, derecho, inferior y superior, por ejemplo 150,200,0,60.
sharing-bad-run = no nombra ninguna ejecución
sharing-bad-run-mend = Escríbela como 1;45000000;sp-aco.
sharing-too-many-rivals = en una carrera solo caben tres rivales

## A lesson's step that lacks the controls for its task

sharing-step-cannot-build = nada en este paso permite construir una ruta
sharing-step-cannot-run = nada en este paso permite iniciar una ejecución
sharing-step-cannot-play-days = nada en este paso permite simular días
sharing-step-cannot-study = nada en este paso permite iniciar un estudio
sharing-step-cannot-pick = nada en este paso permite elegir o construir una ruta
sharing-step-mend = Pon { $keys } en el enlace del paso.
sharing-step-study-in-seconds = un estudio no puede tener un presupuesto en segundos
sharing-step-study-in-seconds-mend = Indica evaluations en el enlace del paso.
sharing-step-task-for-tours = esta tarea necesita rutas, y el paso tiene una cartera
sharing-step-task-for-tours-mend = Pide en su lugar un número o una opción.
