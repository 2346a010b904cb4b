## The preview of a table of projects. Roles stand in a narrow menu.

preview-project = Proyecto
preview-role-cost = Coste
preview-role-outcome-min = Valor mínimo
preview-role-outcome-mode = Valor más probable
preview-role-outcome-max = Valor máximo
preview-role-outcome-mean = Media
preview-role-outcome-sd = Desviación típica
preview-role-outcome-values = Lista de valores
preview-role-outcome-chance = Prob. de éxito
preview-role-outcome-failure = Prob. de fracaso
preview-role-goal = Objetivo
preview-role-goal-name = Nombre del objetivo
preview-role-goal-unit = Unidad del objetivo
preview-outcome-of = Resultado al que pertenece { $column }
preview-outcome-by-title = según el título
preview-with-chance = { $amount } ({ $chance })

## Generating

generate-problem = Problema
generate-problem-tours = Visitar clientes
generate-problem-portfolio = Elegir proyectos
generate-portfolio-help = Cada proyecto recibe al azar un coste, un beneficio y unas horas. El presupuesto alcanza para la mitad, más o menos.
generate-projects = Proyectos
opening-field-projects = proyectos

## The fields for goals, in the preview and in the editor

goal-form-title = Objetivos y presupuesto
goal-form-goals = Objetivos
goal-form-number = Objetivo { $number }
goal-form-outcome = Resultado
goal-form-measure = Se busca
goal-form-measure-choice =
    { $measure ->
        [least] Una media baja
        [excess] Poco exceso sobre
        [shortfall] Poco déficit hasta
        [chance_over] Rara vez más de
        [chance_under] Rara vez menos de
       *[most] Una media alta
    }
goal-form-limit = Límite
goal-form-unit = Unidad
goal-form-add = Nuevo objetivo
goal-form-remove = Quitar el objetivo { $number }

## Editing a portfolio

edit-projects-how-to = Mueve el presupuesto o cambia los objetivos y los proyectos, y las mejores carteras se ajustan.
edit-projects-how-to-and-run = Mueve el presupuesto o cambia los objetivos y los proyectos, y luego pulsa Ejecutar.
edit-budget = Presupuesto
edit-projects-open-table = Objetivos y proyectos…
edit-projects-title = Proyectos
edit-projects-help = Un proyecto da cada resultado con la probabilidad que hay al lado, y si no, nada de él.
edit-projects-add = Nuevo proyecto
edit-projects-add-outcome = Nuevo resultado
edit-projects-outcome-number = resultado { $number }
edit-projects-column-chance = Prob. %
edit-projects-cell =
    { $column ->
        [cost] Coste del proyecto { $number }
        [kind] Distribución de { $outcome } en el proyecto { $number }
        [numbers] Cantidad de { $outcome } en el proyecto { $number }
        [chance] Probabilidad de { $outcome } en el proyecto { $number }, en porcentaje
       *[name] Nombre del proyecto { $number }
    }
edit-projects-remove = Quitar el proyecto { $number }
edit-projects-outcome-name = Nombre del resultado { $number }
edit-projects-remove-outcome = Quitar el resultado { $number }

## Editing a portfolio: errors

edit-projects-chance-mend = Escribe un porcentaje de 0 a 100.
edit-projects-numbers-unfit = esta distribución lleva estos números: { $wanted }
edit-projects-numbers-unfit-mend = Pon espacios solo entre números, o elige antes otra distribución.
edit-projects-outcome-taken = ya hay un resultado { $outcome }
edit-projects-outcome-taken-mend = Elige otro nombre.
edit-projects-outcome-in-use = un objetivo trata de { $outcome }
edit-projects-outcome-in-use-mend = Cambia o quita antes ese objetivo.
