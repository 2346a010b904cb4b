goals-name-with-unit = { $name } ({ $unit })
goals-value = { $name } { $value }
goals-two-values = { $across }; { $upwards }
goals-scatter-title = Cada punto es una cartera
goals-title-short = Carteras
goals-parallel-title = Cada línea es una cartera
goals-parallel-title-inviting = Cada línea es una cartera. Arrastra por un eje para filtrar.
goals-ants = Hormigas, en un año
goals-pointed = Esta
goals-own = La tuya
goals-chosen = Elegida
goals-brush = { $name }: de { $best } a { $worst }.
goals-no-brush = { $name }: sin filtro.
goals-remaining = Carteras que quedan: { $count } de { $total }
goals-scatter-summary = Carteras como puntos, con { $across } en horizontal y { $upwards } en vertical.
goals-parallel-summary = Carteras como líneas que cruzan un eje por objetivo. Más arriba es mejor.
goals-summary-lane =
    { $count ->
        [one] { $name }: una cartera, con { $best }.
       *[other] { $name }: { $count } carteras, en el mejor caso con { $best }.
    }
goals-summary-target =
    { $count ->
        [one] { $name }: una cartera.
       *[other] { $name }: { $count } carteras.
    }
goals-summary-notable = { $name }: { $values }.
goals-best = Las mejores carteras
goals-hint-searching = Buscando. Las primeras carteras aparecerán aquí.
goals-hint-try = Elige proyectos y tu cartera aparecerá aquí

projects-title = Proyectos, con un presupuesto de { $budget }
projects-title-short = Proyectos
projects-title-shares =
    { $count ->
        [one] Proyectos de la única cartera que queda
       *[other] Proyectos de las { $count } carteras que quedan
    }
projects-title-pheromone = Lo que atrae a las hormigas
projects-title-move = El movimiento probado
projects-unnamed = Proyecto { $number }
projects-left = Quedan { $amount }
projects-over = Exceso: { $amount }
projects-bar-empty = Elige proyectos abajo
projects-cost = Cuesta { $cost }
projects-range = Rango probable
projects-pheromone = Feromona
projects-in-all = En todas
projects-in-some = En algunas
projects-in-none = En ninguna
projects-added = Entra
projects-dropped = Sale
projects-point-at-tile = Cada casilla es un proyecto. Señala una.
projects-costs = { $name }, con un coste de { $cost }.
projects-is-in = Carteras que lo incluyen: { $count } de { $total }.
projects-has-pheromone = Su feromona está al { $share }.
projects-is-chosen = Está elegido.
projects-is-not-chosen = No está elegido.
projects-does-not-fit = No cabe en el presupuesto que queda.
projects-count =
    { $count ->
        [one] un proyecto
       *[other] { $count } proyectos
    }
projects-summary = Selección: { $names }. Eso gasta { $spent } del presupuesto de { $budget }.
projects-summary-shares = En todas las carteras que quedan: { $all }. En algunas: { $some }. En ninguna: { $none }.
projects-summary-pheromone = Con más feromona: { $names }.
projects-summary-move = El movimiento añade: { $added }. Quita: { $dropped }.

outcomes-title = Lo que puede traer un año
outcomes-title-short = Resultados
outcomes-no-portfolio = Elige una cartera para ver lo que puede traer.
outcomes-mean = { $mean } de media
outcomes-chance-under = { $chance } de quedar bajo { $limit }
outcomes-chance-over = { $chance } de superar { $limit }
outcomes-last-year = Último año
outcomes-years =
    { $count ->
        [one] Un año simulado
       *[other] { $count } años simulados
    }
outcomes-summary = { $name }: { $mean } de media.
outcomes-summary-year = El último año dio { $total }.
