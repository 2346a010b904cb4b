## The top of course.html. The lessons themselves are in lessons.ftl

course-description = Un curso breve sobre optimización multiobjetivo con incertidumbre, con figuras interactivas.
course-window-title = ¿Ruta corta o puntual? Un curso de Paretour
course-title = ¿Ruta corta o puntual?
course-language = Idioma
course-lead = Cómo elegir cuando hay varios objetivos y el resultado depende del azar. Todas las figuras son interactivas y te responden. El curso dura cerca de una hora y cuarto.
course-opening-legend = Un técnico visita a todos los clientes del mapa. Una colonia de hormigas busca los mejores órdenes de visita, y cada punto del gráfico es uno de los que guarda.
course-contents = Índice
course-formulas = En fórmulas: { $model }, { $ants } y { $annealing }.
course-formulas-model = el modelo
course-formulas-ants = la colonia de hormigas
course-formulas-annealing = el recocido
course-print = Imprimir con resultados y soluciones
course-print-busy = Calculando los resultados…
course-no-script = Las figuras necesitan JavaScript y WebAssembly.
course-open-lesson = Abrir en la aplicación

## The model. From here on a variable is a formula, such as $tour for x. Use each exactly once

course-model-title = El modelo en fórmulas
course-model-notation = Esta parte usa la notación del artículo. Una ruta { $tour } es un orden de los clientes, y { $all_tours } es el conjunto de todas las rutas. El cliente { $customer } tiene la ventana de tiempo { $window }, y la visita dura un tiempo aleatorio { $visit }. Un escenario { $scenario } es un día: un valor para cada { $every_visit }. El viaje de { $from } a { $to } dura { $drive }. Si el técnico llega a { $reached } en el instante { $arrival }, llega al siguiente cliente { $next } en el instante
course-model-costs = Un día tiene dos costes. El primero es el viaje más la espera, y el segundo, el retraso. { $positive_part } vale { $value } si es positivo, y cero en otro caso.
course-model-goals = Los objetivos son sus valores esperados, y ambos deben ser pequeños:
course-model-dominance = Una ruta { $better } domina a { $worse } si { $condition } para los dos objetivos, y de forma estricta para uno de ellos. Las rutas a las que no domina ninguna de { $all_tours } son óptimas de Pareto. Un método no puede ver { $goal }. Sortea { $scenarios } escenarios y paga { $evaluations } evaluaciones por la estimación

## The ant colony. $heading is the bold name of a part, and has the message after it

course-ants-title = La colonia de hormigas, SP-ACO
course-ants-start = Cada carretera de { $from } a { $to } tiene un valor de feromona { $pheromone } para cada objetivo, que al principio es 1. El archivo { $archive } empieza vacío. Un periodo sortea unos pesos { $weights }, que valen durante { $rounds } rondas. Una ronda tiene cuatro partes.
course-ants-walk = { $heading } Cada una de las { $ants } hormigas construye una ruta. Desde { $from } pasa a un cliente { $to } que aún no ha visitado con probabilidad
course-ants-walk-heading = Caminar.
course-ants-visibility = La primera suma recorre los clientes que quedan. La visibilidad { $visibility } podría favorecer las carreteras prometedoras, pero el artículo la deja en 1.
course-ants-compare = { $heading } Todas las hormigas se enfrentan a un mismo escenario, y gana la ronda la ruta { $tour } con el menor valor de { $cost }. Sustituye a la mejor ruta del periodo, { $best }, si también la mejora en { $scenarios } escenarios nuevos. Ese número crece con la ronda { $round }.
course-ants-compare-heading = Comparar.
course-ants-learn = { $heading } Toda la feromona se evapora en una proporción { $evaporation }, y las dos rutas depositan más. Un corchete vale 1 si la carretera está en esa ruta, y 0 en otro caso.
course-ants-learn-heading = Aprender.
course-ants-values = Los valores del artículo son { $evaporation }, { $best_deposit } y { $winner_deposit }.
course-ants-keep = { $heading } { $best } se estima con { $scenarios } escenarios. Si nada en { $archive } la domina, entra, y salen las rutas a las que ella domina.
course-keep-heading = Guardar.

## Annealing

course-annealing-title = El recocido simulado, SPSA
course-annealing-start = El conjunto de búsqueda { $set } tiene { $size } rutas { $tours }, cada una con sus propios pesos { $weights }. Actúan por turnos, y un turno tiene tres partes.
course-annealing-turn = { $heading } El rival { $rival } es la ruta más cercana del conjunto a la que { $tour } no domina. Donde { $same_tour } le saca ventaja, a juzgar por { $scenarios } escenario, el peso se multiplica por { $factor }. En otro caso se divide entre { $divisor }. Después los pesos se normalizan para que sumen 1. Si no hay rival, se sortean.
course-annealing-turn-heading = Apartarse.
course-annealing-move = { $heading } Un vecino { $neighbour } se obtiene invirtiendo de uno a cuatro segmentos de la ruta. Ambos se estiman con { $scenarios } escenarios, y { $same_neighbour } la sustituye con probabilidad
course-annealing-move-heading = Moverse.
course-annealing-keep = { $heading } En cuanto { $condition }, cada vecino aceptado se estima con { $scenarios } escenarios y se ofrece al archivo { $archive }.
course-annealing-cooling = Tras { $turns } turnos de cada una, la temperatura { $temperature } se multiplica por { $factor } y { $scenarios } aumenta en 1. Así, a medida que los movimientos a peor se hacen raros, también se juzgan con más cuidado.

## Numbers in the formulas. Change only their decimal mark

course-value-evaporation = 0,00005
course-value-best-deposit = 0,0005
course-value-winner-deposit = 0,000005
course-value-weight-factor = 1,1
course-value-cooling = 0,9

## The foot of the page

course-source = El problema, los dos algoritmos y la tabla 1 proceden de Walter J. Gutjahr, { $paper } (2005). Para probar tu propia jornada o repetir el experimento, abre { $app }.
course-source-app = la aplicación
