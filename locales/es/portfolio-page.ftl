## Projects and portfolios in words

decision-no-projects = ninguno
decision-value = { $goal } { $value }
goal-pair-menu = Objetivos del gráfico
goal-pair = { $level } × { $upright }

## Try it

try-portfolio-task = Tienes { $budget } para gastar y nadie sabe con certeza qué dará cada proyecto. Pulsa los proyectos que elegirías.
try-portfolio-task-certain = Tienes { $budget } para gastar. Pulsa los proyectos que elegirías.
try-portfolio-again = Elige otros proyectos. ¿Consigues mejorar un objetivo sin empeorar otro?
try-portfolio-too-dear = Tus proyectos cuestan ahora más que el presupuesto de { $budget }. Quita alguno.
try-own-portfolio = Tu cartera: { $values }. Te sobra: { $left }.
try-other-portfolio = Esta cartera: { $values }.
try-portfolio-search = { $solver } prueba miles de carteras en años aleatorios y guarda las mejores como puntos azules.
try-portfolios-found =
    { $count ->
        [one] { $solver } ha encontrado { $count } cartera.
       *[other] { $solver } ha encontrado { $count } carteras, cada una con su propio equilibrio entre objetivos.
    }
try-portfolio-rings-best = Los anillos son las carteras que ninguna otra supera (el frente de Pareto).
try-portfolio-rings-quick = Los anillos son las mejores carteras que encuentra una búsqueda rápida.
try-portfolio-unbeaten = Ninguna de ellas supera la tuya.
try-portfolio-beaten =
    { $count ->
        [one] { $count } de ellas supera la tuya sin ser peor en ningún objetivo.
       *[other] { $count } de ellas superan la tuya sin ser peores en ningún objetivo.
    }
try-project-button = Proyecto { $number }: { $name }

## Choosing a portfolio

decide-looking = Buscando las mejores carteras…
decide-no-front = Aún no hay carteras entre las que elegir. Pulsa Ejecutar.
decide-none-remain = Ninguna cartera cumple todo lo que pides. Amplía un filtro o quítalos.
decide-compromise = Mejor compromiso: { $values }.
decide-picked = Tu elección: { $values }.
decide-remaining =
    { $count ->
        [one] Queda { $count } de { $all } carteras.
       *[other] Quedan { $count } de { $all } carteras.
    }
decide-how-to-brush = Arrastra sobre un eje para acotar las { $all } carteras.
decide-how-to-pick = Pulsa un punto para elegir otra.
decide-neighbours = Recorrer el frente
decide-previous = Cartera anterior
decide-next = Cartera siguiente
decide-clear-brushes = Quitar filtros
years-play-one = Simular un año
years-add-many = Añadir 1000 años
years-latest = El último dio { $totals }.
years-played =
    { $count ->
        [one] { $count } año simulado.
       *[other] { $count } años simulados.
    }

## The details, and the printed plan

decide-title = La cartera elegida
decide-front = Las carteras que quedan
decide-table-empty = No hay ninguna.
decide-table-cut = Estas son las primeras { $shown } de { $all }. Guarda el frente como tabla para tenerlas todas.
decide-goal = Objetivo
decide-goal-value = Valor
decide-goal-range = En 9 de cada 10 años
decide-range = { $outcome } en total: de { $low } a { $high }
decide-project = Proyecto
decide-cost = Coste
decide-mean-of = { $outcome } (media)
decide-plan-summary =
    { $count ->
        [one] { $count } proyecto, por { $spent } de un presupuesto de { $budget }.
       *[other] { $count } proyectos, por { $spent } de un presupuesto de { $budget }.
    }
decide-plan-expectation = Qué cabe esperar
decide-plan-left-out = Sin elegir: { $projects }.
