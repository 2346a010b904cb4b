portfolio-at-budget = presupuesto
portfolio-at-goal = objetivo { $number }
portfolio-at-limit = límite
portfolio-at-project = proyecto { $number }
portfolio-at-named-project = proyecto { $number } ({ $name })
portfolio-at-cost = coste
portfolio-at-outcome = resultado { $outcome }

portfolio-no-projects = no hay proyectos
portfolio-too-many-projects = hay demasiados proyectos
portfolio-project-count-mend = Indica entre 1 y { $most } proyectos.
portfolio-too-few-goals = hay menos de dos objetivos
portfolio-too-many-goals = hay más de cuatro objetivos
portfolio-goal-count-mend = Indica dos, tres o cuatro objetivos.
portfolio-negative = { $value } es negativo
portfolio-negative-mend = Indica 0 o más.
portfolio-not-a-number = un valor no es un número
portfolio-number-too-large-mend = No pases de 1e15; por ejemplo, cuenta en miles.
portfolio-value-count-mend = Indica entre 1 y 10.000 valores.
portfolio-too-many-values = los resultados empíricos tienen demasiados valores
portfolio-too-many-values-mend = El límite es de 2.000.000 entre todos los proyectos: indica una muestra.
portfolio-no-chance = la probabilidad { $value } no está entre 0 y 1
portfolio-no-chance-mend = El 80 % corresponde al valor 0,8.
portfolio-skewed-mend = En una distribución lognormal o gamma, la media y la desviación típica no pueden ser negativas, y la desviación puede ser como mucho 100 veces la media. Para una pérdida, usa otra distribución.
portfolio-needless-limit = la medida { $measure } no tiene límite
portfolio-needless-limit-mend = Quita el límite o elige otra medida.
portfolio-unknown-outcome = ningún proyecto tiene el resultado { $outcome }
portfolio-unknown-outcome-mend = Añádelo a un proyecto o elige otro resultado para el objetivo.
portfolio-unnamed-outcome = un resultado no tiene nombre
portfolio-unnamed-outcome-mend = Ponle uno; por ejemplo, beneficio.

selection-unknown-project = no existe el proyecto { $number }
selection-unknown-project-mend = Los proyectos van del 1 al { $count }.
selection-project-twice = el proyecto { $number } está elegido dos veces
selection-not-rising = el proyecto { $first } aparece antes que el proyecto { $second }
selection-order-mend = Indica cada proyecto elegido una vez, en orden creciente.
selection-over-budget = los proyectos elegidos cuestan { $cost } y el presupuesto es de { $budget }
selection-over-budget-mend = Quita algún proyecto.

portfolio-not-tours = esto es una cartera, y aquí solo se admiten rutas
portfolio-not-tours-mend = Indica un día con clientes o lee el fichero como un problema cualquiera{ $function }.
portfolio-file-no-problem = el fichero tiene proyectos, pero no indica su problema
portfolio-file-no-problem-mend = Añade "problem": "portfolio".
portfolio-file-give-outcome = Indica un número o un objeto como { $example }.
portfolio-result-too-long = hay { $count } carteras, y el límite es de { $most }
portfolio-result-give-project = Indica el número de un proyecto.
portfolio-result-give-values = Indica un valor por objetivo.
portfolio-options-for-tours = Esto es una cartera, así que no se han usado las opciones que solo valen para rutas{ $flags }.
portfolio-outcomes-unused = Ningún objetivo trata de estos resultados: { $outcomes }.

portfolio-nothing-fits = Ningún proyecto cabe en el presupuesto de { $budget }
portfolio-nothing-fits-mend = Indica el presupuesto y los costes en la misma unidad
portfolio-outcome-slip = Ningún objetivo trata del resultado { $outcome }, así que no cuenta
portfolio-outcome-slip-mend = Si querías decir { $meant }, cámbiale el nombre

knapsack-read = Leído como problema de la mochila: cada objeto es un proyecto, su peso es el coste y la capacidad es el presupuesto.
knapsack-front-left-out = Se ha omitido el frente que el fichero incluye a partir de la línea { $line }.
knapsack-role = los tamaños, la capacidad y los objetos
knapsack-too-short = el fichero termina antes de su último objeto
knapsack-too-long = el fichero continúa después de su último objeto
knapsack-layout = Según la primera línea, el número de objetos es { $items }. Tras la capacidad, cada uno necesita una línea con su peso y { $goals } beneficios.

example-next-year = El próximo año de un café
example-large-portfolio = 60 proyectos de una ciudad
example-generated-portfolio =
    { $projects ->
        [one] { $projects } proyecto aleatorio (semilla { $seed })
       *[other] { $projects } proyectos aleatorios (semilla { $seed })
    }
