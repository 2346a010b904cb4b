## Tables of projects: what a part could be, after "could be"; and what it was used for, after "used as"

likeness-project = un proyecto
likeness-outcome = un resultado
likeness-condition = una condición sobre qué proyectos se pueden elegir
projects-used-as-projects = los proyectos
projects-used-as-budget = el presupuesto

## Tables of projects: columns. A warning's mend has no full stop.

projects-no-cost = la tabla parece una lista de proyectos, pero no tiene una columna para su coste
projects-no-cost-mend = Llama coste a una columna, con un número por proyecto, o elige su función{ $flag }.
projects-no-outcome = la tabla tiene los costes de los proyectos, pero ninguna columna de números con lo que aportan
projects-no-outcome-mend = Añade una, como beneficio, o elige su función{ $flag }.
projects-role-of-day = la columna { $column } tiene la función { $role }, que no existe en una tabla de proyectos
projects-role-of-day-mend = Elige funciones de clientes o de proyectos, no de ambos.
projects-unread-column-mend = Si importa, ponle un título y un número en cada celda, o elige su función{ $flag }
projects-condition-mend = Aquí se puede elegir cualquier proyecto que quepa en el presupuesto: junta en una fila los que van unidos
projects-chance-of-one = La columna { $column } se ha leído como la probabilidad solo de { $outcome }, y los demás resultados se dan en cualquier caso
projects-chance-of-one-mend = Pon el nombre del resultado en el título, como beneficio_chance
projects-spare-sheet-mend = Pon todos los proyectos en una hoja

## Tables of projects: cells and rows. $cell and $other are what two cells say, in quotes.

projects-units-differ = { $cell } no está en la misma unidad que { $other } en la línea { $line }
projects-units-differ-mend = Escribe solo números, todos en una misma unidad, y ponla en el título.
projects-chances-differ = { $cell } parece un porcentaje, pero { $other } en la línea { $line } no
projects-not-a-chance = { $cell } no es una probabilidad
projects-chance-mend = Escribe todas las probabilidades como 80 %, o todas como 0,8.
projects-read-as-percent = Los números de { $column } se han leído como porcentajes.
projects-read-as-shares = Ningún número de { $column } pasa de 1, así que 0,8 se ha leído como 80 %.
projects-read-as-thousands = Los números como { $example } se han leído como miles, no como decimales
projects-read-as-likeliest = El número entre el mínimo y el máximo de { $outcome } se ha leído como el más probable, en una distribución triangular.
projects-read-as-lognormal = La media y la desviación típica de { $outcome } sin tipo se han leído como lognormal.
projects-blank-is-zero = Donde { $outcome } está en blanco, cuenta como 0
projects-cost-missing = falta el coste
projects-cost-missing-mend = Rellénalo, o borra la fila si no es un proyecto.
projects-outcome-empty = { $outcome } tiene un tipo, pero no números
projects-outcome-unfit = { $outcome } tiene { $fields }, lo que no da una distribución
projects-outcome-kind-mend = El tipo { $kind } necesita solo: { $fields }.
projects-outcome-unfit-mend = Rellena un número; o min y max, quizá con mode; o mean y sd.
projects-unread-row-mend = Si lo es, ponle un coste y un nombre que no sea «Total»
projects-row-like-sum = La línea { $line } se ha leído como un proyecto, pero sus números son las sumas de los de arriba
projects-row-like-sum-mend = Si no es un proyecto, llámala «Total» o bórrala
projects-repeated = { $lines }: el mismo proyecto aparece más arriba, así que se puede elegir dos veces
projects-repeated-mend = Borra la repetición, o dale un nombre propio

## Tables of projects: the budget and the goals

projects-second-budget = este presupuesto no es el mismo que el de la línea { $line }
projects-second-budget-mend = Deja solo uno.
projects-budget-unit = el presupuesto está en { $unit }, y los costes no
projects-budget-unit-mend = Escríbelo en la unidad de los costes, o fíjalo tú{ $flag }.
projects-budget-guessed = La tabla no da un presupuesto, así que se ha supuesto { $budget }, cerca de la mitad de lo que cuestan todos los proyectos
projects-budget-guessed-mend = Fija el presupuesto{ $flag }, o añade una fila con «Presupuesto» y la cantidad
projects-goals-guessed = La tabla no da objetivos, así que se han supuesto estos: { $goals }
projects-goals-guessed-mend = Revísalos y fija los tuyos{ $flag }
projects-goal-in-words =
    { $measure ->
        [most] { $name } (más es mejor)
       *[least] { $name } (menos es mejor)
    }
projects-goal-malformed = { $goal } no es un objetivo
projects-goal-malformed-mend = Escríbelo como most:beneficio, o con su límite como excess:horas:1200.
projects-no-such-outcome = un objetivo trata de { $outcome }, pero la tabla no tiene ese resultado
projects-no-such-outcome-mend = Tiene { $outcomes }.
projects-options-ignored = Se han ignorado los objetivos y el presupuesto: solo valen para proyectos.
