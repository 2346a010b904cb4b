## #lesson=dominance

lessons-dominance-title = ¿Cuándo es mejor una ruta?
lessons-dominance-summary = Dibuja una ruta y descubre la dominancia.

lessons-dominance-1-text = Eres técnico de servicio. Sales del depósito a las 8:00, visitas a nueve clientes y regresas. Cada visita dura entre 10 y 50 minutos, y nadie sabe cuánto de antemano. Cuatro clientes tienen una ventana de tiempo: si llegas antes, esperas; si llegas después, llegas tarde.
lessons-dominance-1-question = Elige a los nueve clientes en el orden en que los visitarías.
lessons-dominance-1-hint = Pulsa los clientes en el mapa, o sus números debajo. Vale cualquier orden.
lessons-dominance-1-why = Ese orden es una ruta. Sus horas de llegada son bandas que se ensanchan a lo largo del día, porque el azar de las visitas se acumula. Por eso una ruta se juzga por dos medias sobre todos los días: su viaje y espera, y su retraso. En ambas, menos es mejor.

lessons-dominance-2-text = En este gráfico cada ruta es un punto. La ruta del anillo tiene, de media, 157 minutos de viaje y espera y 194 minutos de retraso. La Ruta B tiene 145 y 69.
lessons-dominance-2-question = ¿Qué ruta es mejor?
lessons-dominance-2-choice-1 = La del anillo
lessons-dominance-2-choice-1-why = Está más arriba y más a la derecha, y aquí eso significa que sus dos costes son mayores.
lessons-dominance-2-choice-2 = La Ruta B
lessons-dominance-2-choice-3 = Depende de lo que te importe
lessons-dominance-2-choice-3-why = Intenta pensar en alguien que elegiría la del anillo. Conduciría más y además llegaría más tarde.
lessons-dominance-2-hint = Compara las dos objetivo por objetivo.
lessons-dominance-2-why = La Ruta B gana en los dos objetivos, así que nadie elegiría la otra. Una ruta supera a otra cuando no es peor en ningún objetivo y es mejor en uno. Los libros de texto dicen que la domina.

lessons-dominance-3-text = Ahora el anillo marca otra ruta. Tiene 180 minutos de viaje y espera y 29 minutos de retraso. La Ruta B sigue teniendo 145 y 69.
lessons-dominance-3-question = ¿Cuál de las dos supera a la otra?
lessons-dominance-3-choice-1 = La del anillo, porque es más puntual
lessons-dominance-3-choice-1-why = Es más puntual, pero viaja más. Para superar a una ruta, no puede ser peor en ningún objetivo.
lessons-dominance-3-choice-2 = La Ruta B, porque es más corta
lessons-dominance-3-choice-2-why = Es más corta, pero tiene más retraso. Para superar a una ruta, no puede ser peor en ningún objetivo.
lessons-dominance-3-choice-3 = Ninguna
lessons-dominance-3-hint = ¿Está alguna de ellas por debajo y a la izquierda de la otra?
lessons-dominance-3-why = Cada una gana en un objetivo, así que ninguna domina. Los números no pueden decidir entre ellas. Solo puede hacerlo quien sepa cuánto vale la puntualidad.

lessons-dominance-4-text = Ahora la Ruta B visita a los clientes en orden, del 1 al 9. Tiene 200 minutos de viaje y espera y 511 minutos de retraso. Cada ruta que termines aparece a su lado en el gráfico.
lessons-dominance-4-question = Construye una ruta que supere a la Ruta B y pulsa «Comprobar».
lessons-dominance-4-too-long = La tuya es más puntual, pero viaja y espera más que la Ruta B. Procura no cruzar el mapa de un lado a otro.
lessons-dominance-4-too-late = La tuya tiene más retraso que la Ruta B. Visita primero a los clientes con ventanas tempranas.
lessons-dominance-4-hint = Empieza por 8, 7 y 6, cuyas ventanas se cierran antes. Después da la vuelta al mapa.
lessons-dominance-4-why = Muchas rutas lo consiguen. Conviene visitar pronto a 8, 7 y 6, y dar después la vuelta al mapa. Todo lo que queda por debajo y a la izquierda de un punto lo supera.

lessons-dominance-5-text = La página ha recorrido ya todas las rutas y muestra solo las no superadas. La Ruta B es ahora la de 180 minutos de viaje y espera y 29 de retraso.
lessons-dominance-5-question = Elige una ruta que supere a la Ruta B y pulsa «Comprobar».
lessons-dominance-5-too-long = Esa es más puntual, pero viaja más. Busca más a la izquierda.
lessons-dominance-5-too-late = Esa es más corta, pero tiene más retraso. Busca más abajo.
lessons-dominance-5-hint = Tiene que estar por debajo y a la izquierda de la Ruta B.
lessons-dominance-5-why = Hay 4 puntos así, de modo que la Ruta B era una mala elección, te importe lo que te importe. Las rutas no superadas forman el frente de Pareto. Encontrarlo es el propósito de todos estos métodos.

## #lesson=trade-off

lessons-trade-off-title = Por qué no hay una única ruta mejor
lessons-trade-off-summary = El frente de Pareto y el precio de un minuto.

lessons-trade-off-1-text = Nueve clientes se pueden visitar en 362.880 órdenes distintos. La nube gris son 1000 de esas rutas, tomadas al azar. Una ruta supera a otra cuando queda por debajo y a su izquierda.
lessons-trade-off-1-question = Adivina: de las 362.880, ¿a cuántas no las supera ninguna otra?
lessons-trade-off-1-choice-1 = Solo a una
lessons-trade-off-1-choice-1-why = Para eso, una misma ruta tendría que ser la más corta y la más puntual. La más corta no respeta las ventanas de nadie.
lessons-trade-off-1-choice-2 = A unas pocas docenas como mucho
lessons-trade-off-1-choice-3 = A muchos miles
lessons-trade-off-1-choice-3-why = Elige cualquier punto gris. Casi siempre hay otro por debajo y a su izquierda.
lessons-trade-off-1-hint = Solo tienen posibilidades las rutas del borde inferior izquierdo de la nube.
lessons-trade-off-1-why = Son solo 17. Casi todas las rutas son un derroche y, aun así, ninguna es la mejor.

lessons-trade-off-2-text = Aquí están esas 17, el frente de Pareto. Quedan en el borde mismo de la nube, donde casi nunca cae una ruta tomada al azar. Recórrelas hasta el extremo izquierdo.
lessons-trade-off-2-question = ¿Cuánto retraso tiene de media la ruta más corta?
lessons-trade-off-2-unit = min
lessons-trade-off-2-answer = 223 min
lessons-trade-off-2-wrong-1-why = Eso es su viaje y espera. El retraso es el segundo número.
lessons-trade-off-2-wrong-2-why = Esa ruta es casi igual de corta, pero hay otra por encima.
lessons-trade-off-2-too-low = Hay una ruta más corta, y tiene más retraso. Pulsa «Más corta» hasta que el anillo se detenga.
lessons-trade-off-2-too-high = Ninguna ruta del frente tiene tanto retraso. Lee la etiqueta junto al anillo.
lessons-trade-off-2-hint = Pulsa «Más corta» hasta que el anillo deje de moverse y lee su etiqueta.
lessons-trade-off-2-why = La ruta más corta dura 127 minutos y acumula 223 minutos de retraso. La de debajo es solo unos segundos más larga. En el otro extremo, una ruta de 185 minutos nunca llega tarde.

lessons-trade-off-3-text = Al pasar de una ruta del frente a la siguiente, compras puntualidad con tiempo de viaje. La flecha muestra uno de esos pasos: lo que cuesta y lo que ahorra.
lessons-trade-off-3-question = ¿Cuántos minutos de viaje cuesta aquí cada minuto menos de retraso?
lessons-trade-off-3-unit = min
lessons-trade-off-3-answer = 0,46 min
lessons-trade-off-3-wrong-1-why = Ese es el retraso que ahorra un minuto de viaje. Divide al revés.
lessons-trade-off-3-wrong-2-why = Eso es lo que cuesta el paso entero. Repártelo entre los minutos que ahorra.
lessons-trade-off-3-too-low = Cuesta más. Divide el viaje adicional entre el retraso ahorrado.
lessons-trade-off-3-too-high = Cuesta menos. Divide el viaje adicional entre el retraso ahorrado.
lessons-trade-off-3-hint = Con 7,9 minutos más de viaje consigues 17,0 minutos menos de retraso.
lessons-trade-off-3-why = 7,9 ÷ 17,0 da 0,46. Si para ti un minuto de retraso vale más que eso, da el paso.

lessons-trade-off-4-text = El precio no es igual en todas partes. Recorre el frente y observa la flecha. Fíjate después en el último paso, en el extremo puntual.
lessons-trade-off-4-question = ¿Cuánto cuesta un minuto menos de retraso en el último paso?
lessons-trade-off-4-choice-1 = Menos de 1 minuto de viaje
lessons-trade-off-4-choice-1-why = Eso ocurre donde el frente es empinado. El último paso es casi horizontal.
lessons-trade-off-4-choice-2 = Unos 2 minutos de viaje
lessons-trade-off-4-choice-2-why = Ese es más o menos el precio del paso anterior. Avanza una ruta más.
lessons-trade-off-4-choice-3 = Unos 20 minutos de viaje
lessons-trade-off-4-hint = Pulsa «Más puntual» una vez y divide como antes.
lessons-trade-off-4-why = Hacen falta 11,2 minutos de viaje para ahorrar los últimos 0,6 de retraso. Donde el frente es empinado, la puntualidad es barata. Donde es llano, es cara. La curva entre ambas zonas se llama codo: ahí está el mejor compromiso.

lessons-trade-off-5-text = Una empresa puede fijar un límite en vez de un precio. Supón que la tuya admite, de media, 40 minutos de retraso al día.
lessons-trade-off-5-question = Elige la ruta más corta que cumpla ese límite y pulsa «Comprobar».
lessons-trade-off-5-too-long = Esa cumple el límite, pero hay una más corta que también lo cumple.
lessons-trade-off-5-too-late = Esa tiene más de 40 minutos de retraso.
lessons-trade-off-5-hint = Busca el punto más alto que quede por debajo de 40.
lessons-trade-off-5-why = La ruta más corta dentro del límite dura 155 minutos y tiene 38 de retraso. El frente contiene la respuesta para cualquier límite, así que vale la pena buscarlo antes de que nadie haya fijado uno.

lessons-trade-off-6-text = Esa ruta es ahora la Ruta B. Pon un precio al retraso con el deslizador. Todos los puntos de la línea discontinua cuestan entonces lo mismo, y el anillo marca la ruta más barata.
lessons-trade-off-6-question = ¿Con qué precio es la Ruta B la más barata?
lessons-trade-off-6-choice-1 = Con uno bajo
lessons-trade-off-6-choice-1-why = Con un precio bajo, el anillo se queda entre las rutas cortas, por encima de la Ruta B.
lessons-trade-off-6-choice-2 = Con uno intermedio
lessons-trade-off-6-choice-2-why = Mueve el deslizador despacio. El anillo se salta la Ruta B.
lessons-trade-off-6-choice-3 = Con ninguno
lessons-trade-off-6-hint = Lleva el deslizador de un extremo al otro y mira por qué rutas pasa el anillo.
lessons-trade-off-6-why = La Ruta B está en un entrante del frente, donde ninguna recta puede tocarla. Si sumaras los objetivos en un solo coste, nunca la verías.

## #lesson=averages

lessons-averages-title = Por qué planificar con medias engaña
lessons-averages-summary = Un plan que nunca llega tarde, y lo que le hacen los días reales.

lessons-averages-1-text = Una visita dura entre 10 y 50 minutos, es decir, 30 de media. Un planificador supone que todas duran justo 30 y encuentra la ruta discontinua: la más corta que, en ese caso, nunca llega tarde.
lessons-averages-1-question = En los días reales, unas visitas son rápidas y otras lentas. ¿Cuánto retraso tendrá de media?
lessons-averages-1-choice-1 = Ninguno: las visitas rápidas y las lentas se compensan
lessons-averages-1-choice-1-why = Se compensan en la hora de llegada, pero no en el retraso. Llegar pronto no descuenta nada.
lessons-averages-1-choice-2 = Un poco, en algún raro día malo
lessons-averages-1-choice-2-why = El plan agota casi todo su margen, así que basta una visita lenta corriente.
lessons-averages-1-choice-3 = Un retraso claro, y muchos días
lessons-averages-1-hint = ¿Qué gana el técnico si llega diez minutos antes? ¿Y qué pierde si llega diez minutos tarde?
lessons-averages-1-why = Una mañana lenta te retrasa, pero una rápida no te hace más que puntual. En el siguiente paso puedes probarlo.

lessons-averages-2-text = Simula la ruta del planificador en días reales. Cada día se sortean nuevos tiempos de servicio, y su retraso cae en el montón. Si quieres, mira primero un solo día.
lessons-averages-2-question = Añade 1000 días.
lessons-averages-2-hint = El botón está debajo de las imágenes.
lessons-averages-2-why = El plan prometía 0 minutos. La media de los días se estabiliza cerca de 13, el valor esperado. El coste de un día medio no es el coste medio de un día.

lessons-averages-3-text = Cada fila es una parada de la ruta del planificador. La barra verde es la ventana de tiempo del cliente, y la banda indica cuándo llega el técnico la mayoría de los días.
lessons-averages-3-question = ¿A qué cliente se llega tarde más a menudo?
lessons-averages-3-choice-1 = Wick Library
lessons-averages-3-choice-1-why = Allí es más probable que el técnico tenga que esperar a que abran.
lessons-averages-3-choice-2 = Pip Nursery
lessons-averages-3-choice-2-why = Solo la cola de su banda rebasa su ventana: el 7 % de los días.
lessons-averages-3-choice-3 = Reed Garage
lessons-averages-3-choice-3-why = Casi: el 39 % de los días. Hay una banda que rebasa aún más su barra.
lessons-averages-3-choice-4 = Lark Dental
lessons-averages-3-hint = Busca la banda con la mayor parte a la derecha de su barra.
lessons-averages-3-why = A Lark Dental se llega tarde el 49 % de los días. De media, el técnico llega a las 12:00, justo cuando se cierra su ventana. En un plan eso vale; en la vida real es cara o cruz.

lessons-averages-4-text = Medida en días reales, la ruta del planificador tiene 171 minutos de viaje y espera y 13 de retraso. Aquí es la Ruta B, junto al frente verdadero.
lessons-averages-4-question = Elige una ruta que supere a la del planificador y pulsa «Comprobar».
lessons-averages-4-too-long = Esa es más puntual, pero viaja más que la Ruta B.
lessons-averages-4-too-late = Esa tiene más retraso que la Ruta B.
lessons-averages-4-hint = Solo hay un punto por debajo y a la izquierda de la Ruta B.
lessons-averages-4-why = La ruta mejor dura 168 minutos y tiene 2,8 de retraso. Las medias no solo ocultaron el retraso: llevaron al planificador a la ruta equivocada.

lessons-averages-5-text = Esta es la mejor de las dos. Con tiempos medios es algo más larga que la del planificador, y por eso él la descartó. Simúlala también en días reales.
lessons-averages-5-question = Tiene 2,8 minutos de retraso de media. ¿Cómo son sus días, uno a uno?
lessons-averages-5-choice-1 = La mayoría tiene unos 3 minutos de retraso
lessons-averages-5-choice-1-why = Añade 1000 días. Pocos caen cerca de su propia media.
lessons-averages-5-choice-2 = La mayoría no tiene ningún retraso, y unos pocos tienen mucho
lessons-averages-5-choice-3 = La mitad tiene más retraso que la media, y la mitad menos
lessons-averages-5-choice-3-why = Añade 1000 días. Mucho más de la mitad cae a la izquierda de la media.
lessons-averages-5-hint = Añade 1000 días. ¿Dónde es más alto el montón, y hasta dónde llega?
lessons-averages-5-why = En 8 de cada 10 días no se llega tarde a ningún cliente, y la media procede de unos pocos días malos. Ningún día por sí solo revela esa media, así que un método tiene que probar cada ruta en muchos. Eso es lo que hace costoso este problema.

## #lesson=noise

lessons-noise-title = Cómo engaña el ruido a un archivo
lessons-noise-summary = Las rutas con suerte desplazan a otras mejores.

lessons-noise-1-text = Un método no conoce los costes verdaderos de una ruta. La prueba en varios días aleatorios y calcula la media. Esta ruta tiene en realidad 101 minutos de retraso. Añade días y mira cuánto puede desviarse uno solo.
lessons-noise-1-question = Un método prueba esta ruta una y otra vez, cada vez en un solo día, y recuerda su mejor resultado. ¿Qué acabará creyendo?
lessons-noise-1-choice-1 = Unos 101 minutos: los errores se compensan
lessons-noise-1-choice-1-why = Se compensarían en una media. Este método solo conserva el mejor resultado.
lessons-noise-1-choice-2 = Mucho menos de 101 minutos
lessons-noise-1-choice-3 = Mucho más de 101 minutos
lessons-noise-1-choice-3-why = Hay días malos, pero un método que se queda con el mejor los olvida.
lessons-noise-1-hint = ¿De qué extremo del montón sale el mejor resultado?
lessons-noise-1-why = Quedarse con el mejor de muchos resultados con ruido es quedarse con la suerte. Se llama la maldición del ganador.

lessons-noise-2-text = Este método es la colonia de hormigas (SP-ACO) del artículo de Gutjahr, que la siguiente lección muestra por dentro. Su lista de rutas no superadas es su archivo. Aquí una ruta entra tras solo 1 día aleatorio. Los anillos son las 17 rutas del frente verdadero. Una línea une los costes verdaderos de cada ruta guardada con los que el método cree que tiene.
lessons-noise-2-question = Pulsa «Ejecutar» y deja que termine.
lessons-noise-2-hint = «Ejecutar» está debajo de la imagen. Tarda unos segundos.
lessons-noise-2-why = Todas las líneas apuntan hacia abajo: el método cree que cada ruta es más puntual de lo que es. Solo ha encontrado 5 de las 17.

lessons-noise-3-text = Falta todo el extremo puntual del frente, aunque el método dio con esas rutas muchas veces.
lessons-noise-3-question = ¿Por qué no están en su archivo?
lessons-noise-3-choice-1 = Tuvieron mala suerte en su único día
lessons-noise-3-choice-1-why = La mayoría de los días apenas tienen retraso. Mira dónde acaba la línea más baja.
lessons-noise-3-choice-2 = Una ruta más corta parecía igual de puntual
lessons-noise-3-choice-3 = El archivo estaba lleno
lessons-noise-3-choice-3-why = Caben cientos. Una ruta solo se rechaza si parece superada.
lessons-noise-3-hint = Sigue la línea más baja hasta su final. ¿A qué anillos superaría una ruta situada ahí?
lessons-noise-3-why = Una ruta con 101 minutos de retraso tuvo un día con solo 5. El archivo nunca vuelve a comprobarlo, así que días de suerte como ese dejan fuera a rutas que de verdad son mejores.

lessons-noise-4-text = En el artículo, la colonia prueba cada ruta en 2000 días antes de admitirla. Todo lo demás sigue igual, también la cantidad de trabajo.
lessons-noise-4-question = Pulsa «Ejecutar». ¿Cuántas de las 17 encuentra ahora?
lessons-noise-4-answer = 17
lessons-noise-4-wrong-1-why = Eso era con 1 día. Deja que termine esta ejecución.
lessons-noise-4-too-low = Deja que termine la ejecución y lee la línea que hay bajo la imagen.
lessons-noise-4-too-high = El frente solo tiene 17 rutas.
lessons-noise-4-hint = La línea bajo la imagen cuenta los puntos encontrados del frente verdadero.
lessons-noise-4-why = Encuentra las 17, y las líneas casi han desaparecido. El error de una media disminuye con la raíz cuadrada del número de días, así que con 2000 días es 45 veces menor.

lessons-noise-5-text = Probar no es gratis: cada día que se dedica a ello no se dedica a buscar. Ahora dos colonias reciben menos de un tercio del trabajo. Una prueba en 2000 días, como antes, y la otra en 10. Las curvas muestran qué parte del frente verdadero ha encontrado cada una: azul con un punto para 2000 días, y rosa con un rombo para 10.
lessons-noise-5-question = Haz tu apuesta y pulsa «Ejecutar». ¿Cuál encuentra una parte mayor del frente?
lessons-noise-5-choice-1 = 2000 días: probar más siempre es mejor
lessons-noise-5-choice-1-why = Ejecútalo y verás. Esa colonia gasta casi todo su pequeño presupuesto en pruebas, y llega a ver pocas rutas.
lessons-noise-5-choice-2 = 10 días
lessons-noise-5-choice-3 = Acaban empatadas
lessons-noise-5-choice-3-why = Ejecútalo y verás. Una curva acaba muy por encima de la otra.
lessons-noise-5-hint = Con 2000 días por prueba, ¿cuántas pruebas puede pagar un presupuesto pequeño?
lessons-noise-5-why = Aquí, con 10 días se encuentran 13 de las 17, y con 2000 días, 7. Con muy pocos días se engaña al archivo, y con demasiados se ahoga la búsqueda. El mejor número crece con el presupuesto.

## #lesson=ants

lessons-ants-title = Cómo aprenden las hormigas
lessons-ants-summary = Rastros, probabilidades y un rastro para cada objetivo.

lessons-ants-1-text = En una colonia de hormigas (SP-ACO), cada hormiga construye una ruta carretera a carretera. Elige al azar, en proporción al rastro, o feromona, de cada carretera. Al principio todos los rastros son iguales. Esta es la primera hormiga, en el depósito. El deslizador la hace avanzar.
lessons-ants-1-question = ¿Qué probabilidad tiene cada carretera cuando la hormiga ha visitado a cinco clientes?
lessons-ants-1-unit = %
lessons-ants-1-answer = 25 %
lessons-ants-1-wrong-1-why = Eso es en el depósito, con nueve para elegir. Una hormiga nunca vuelve a un cliente.
lessons-ants-1-wrong-2-why = Eso es cuando quedan cinco. Vuelve a contar después de cinco visitas.
lessons-ants-1-too-low = Quedan menos clientes de los que eso supondría.
lessons-ants-1-too-high = Quedan más clientes de los que eso supondría.
lessons-ants-1-hint = ¿Cuántos clientes quedan? Se reparten el 100 % a partes iguales.
lessons-ants-1-why = Quedan cuatro, así que cada uno tiene un 25 %. Las primeras hormigas no saben nada: hacen rutas al azar.

lessons-ants-2-text = En cada ronda caminan 200 hormigas. Después todos los rastros se evaporan un poco, y la mejor ruta hasta el momento refuerza el de sus carreteras. Aquí ambas cosas ocurren 40 veces más deprisa que en el artículo, para que se vean en una ejecución corta.
lessons-ants-2-question = Pulsa «Ejecutar» y observa las carreteras.
lessons-ants-2-hint = Cuanto más ancha se dibuja una carretera, más rastro tiene.
lessons-ants-2-why = Unas pocas carreteras se han ensanchado, y la mayoría se ha desvanecido. Una carretera que está en buenas rutas recibe más rastro, así que la toman más hormigas, así que está en más rutas buenas. Ninguna hormiga ha aprendido nada: la memoria está en las carreteras.

lessons-ants-3-text = Hay dos objetivos, así que cada carretera tiene dos rastros. Cada diez rondas, la colonia sortea nuevos pesos para el viaje y el retraso, y sigue y refuerza los dos rastros en esa proporción. Elige «Rastro: diferencia» para ver dónde discrepan. Cada sentido de una carretera tiene su propia franja.
lessons-ants-3-question = ¿Qué carretera tiene mucho más rastro para el retraso que para el viaje?
lessons-ants-3-choice-1 = Del depósito a Mill Café
lessons-ants-3-choice-1-why = Es al revés. Es un trayecto corto, pero Mill Café no tiene ventana de tiempo, y las de otros se están cerrando.
lessons-ants-3-choice-2 = De Tansy Hotel a Wick Library
lessons-ants-3-choice-2-why = Es al revés. Forma parte del circuito corto, que llega tarde a Reed Garage.
lessons-ants-3-choice-3 = De Wick Library a Lark Dental
lessons-ants-3-hint = Con «Rastro: diferencia», las carreteras rojas tienen más para el retraso, y las azules, más para el viaje.
lessons-ants-3-why = Es un largo trayecto a través del mapa, pero llega a Lark Dental antes de las 12:00. Un solo rastro mezclaría los objetivos. Con dos, una misma colonia puede trabajar en ambos extremos del frente.

lessons-ants-4-text = ¿Sirve de algo el rastro? Aquí la misma colonia de aprendizaje rápido compite con una gemela cuya mejor ruta no deja rastro (un «aporte de la mejor» de 0), de modo que sus hormigas siguen a ciegas. Las dos reciben el mismo trabajo. Las curvas muestran qué parte del frente verdadero ha encontrado cada una: azul con un punto para la colonia con rastros, y rosa con un rombo para su gemela.
lessons-ants-4-question = Haz tu apuesta y pulsa «Ejecutar». ¿Cuánto más encuentra la colonia con rastros?
lessons-ants-4-choice-1 = Más o menos lo mismo
lessons-ants-4-choice-1-why = Ejecútalo y verás. Las hormigas ciegas también eligen la mejor de 200 rutas, pero rara vez hay entre ellas una del frente.
lessons-ants-4-choice-2 = Más o menos el doble
lessons-ants-4-choice-3 = Diez veces más
lessons-ants-4-choice-3-why = Ejecútalo y verás. Con elegir la mejor de 200 hormigas ciegas ya se avanza bastante.
lessons-ants-4-hint = Compara dónde acaban las dos curvas.
lessons-ants-4-why = Con rastros encuentra 17 de las 17 rutas, y sin ellos, 9. Con mucho más tiempo y tan pocos clientes, las hormigas ciegas la alcanzan. Aprender da rapidez.

## #lesson=annealing

lessons-annealing-title = Cómo se reparte el recocido por el frente
lessons-annealing-summary = Movimientos a peor, enfriamiento y puntos que se evitan.

lessons-annealing-1-text = El recocido simulado (SPSA) mantiene diez rutas, sus puntos de búsqueda numerados. Por turnos, cada uno prueba un pequeño cambio. Un cambio a mejor se acepta siempre, y uno a peor, solo con cierta probabilidad. El punto 3 acaba de aceptar uno a peor, a lo largo de la flecha negra. Pulsa «Paso» para ver el turno del siguiente punto.
lessons-annealing-1-question = ¿Para qué aceptar un cambio a peor?
lessons-annealing-1-choice-1 = Para salir de un callejón sin salida
lessons-annealing-1-choice-2 = Porque no distingue lo mejor de lo peor
lessons-annealing-1-choice-2-why = Su juicio tiene ruido, pero aceptó este cambio sabiendo que parecía peor.
lessons-annealing-1-choice-3 = Para ahorrar trabajo
lessons-annealing-1-choice-3-why = Para entonces el cambio ya se ha probado, así que el trabajo ya está hecho.
lessons-annealing-1-hint = Piensa en una ruta que no mejora con ningún cambio pequeño por sí solo.
lessons-annealing-1-why = Una ruta puede ser mejor que todas sus vecinas y aun así ser mala. El camino hacia una buena pasa entonces por otras peores.

lessons-annealing-2-text = Un cambio que empeora d minutos se acepta con probabilidad exp(−d ÷ T), donde T es la temperatura. La ejecución empieza en T = 51, donde un cambio que empeora 20 minutos tiene una probabilidad del 68 %. Ahora ya se ha enfriado hasta T = 5. El punto 4 acaba de aceptar un cambio que empeora 10 minutos, con una probabilidad de solo el 14 %.
lessons-annealing-2-question = ¿Qué probabilidad tendría ahora un cambio que empeora 20 minutos?
lessons-annealing-2-unit = %
lessons-annealing-2-answer = 2 %
lessons-annealing-2-wrong-1-why = Esa es la probabilidad del cambio más pequeño de la imagen.
lessons-annealing-2-wrong-2-why = La probabilidad no baja en proporción, ni con la temperatura ni con el cambio. Baja mucho más deprisa.
lessons-annealing-2-wrong-3-why = Esa es la probabilidad en tanto por uno. Dala en tanto por ciento.
lessons-annealing-2-too-low = Es pequeña, pero no tanto. Calcula exp(−20 ÷ 5).
lessons-annealing-2-too-high = Es menor. Calcula exp(−20 ÷ 5).
lessons-annealing-2-hint = exp(−1) es 0,37, y exp(−4) es ese número elevado a la cuarta.
lessons-annealing-2-why = exp(−4) es aproximadamente un 2 %. Un punto caliente vaga casi libremente, y uno frío casi solo va cuesta abajo.

lessons-annealing-3-text = Mira ahora una ejecución entera, de caliente a frío. Después puedes arrastrar el deslizador a cualquier momento. Los anillos son el frente verdadero, y los puntos son las rutas que el método guarda.
lessons-annealing-3-question = Pulsa «Ejecutar». ¿Cuándo empiezan a caer puntos en los anillos?
lessons-annealing-3-choice-1 = Desde el principio
lessons-annealing-3-choice-1-why = Arrastra el deslizador hacia atrás. En la primera mitad solo guarda una o dos de las rutas con las que empezó.
lessons-annealing-3-choice-2 = Hacia la mitad del deslizador
lessons-annealing-3-choice-3 = Solo al final del todo
lessons-annealing-3-choice-3-why = Arrastra el deslizador hacia atrás. Muchos anillos se llenan bastante antes del final.
lessons-annealing-3-hint = Observa la marca en la barra de temperatura.
lessons-annealing-3-why = Antes de guardar una ruta, se prueba en 500 días. Eso sería un derroche con las malas rutas de la mitad caliente, así que el archivo no se abre hasta que los puntos se han enfriado.

lessons-annealing-4-text = Este es un momento avanzado de esa ejecución. Cada punto de búsqueda tiene sus propios pesos para los dos objetivos, y su flecha corta indica hacia dónde tiran de él. En cada turno mira a su rival más cercano y da más peso al objetivo en el que le saca ventaja. La línea discontinua es un cambio que el punto 1 acaba de rechazar.
lessons-annealing-4-question = El punto 1 ha acabado en el extremo izquierdo del frente. ¿Qué le importa?
lessons-annealing-4-choice-1 = Casi solo el retraso
lessons-annealing-4-choice-1-why = Entonces su flecha apuntaría hacia abajo, y no toleraría tanto retraso.
lessons-annealing-4-choice-2 = Los dos objetivos casi por igual
lessons-annealing-4-choice-2-why = Entonces su flecha apuntaría en diagonal, abajo y a la izquierda, y estaría cerca del codo del frente.
lessons-annealing-4-choice-3 = Casi solo el viaje
lessons-annealing-4-hint = ¿Hacia dónde apunta su flecha?
lessons-annealing-4-why = Da el 99 % de su peso al viaje. Cada punto de búsqueda insiste en lo que ya hace mejor, así que se empujan unos a otros hacia los dos extremos. A los de abajo a la derecha casi solo les importa el retraso, y dejan que su viaje crezca. Los puntos pequeños son rutas que han encontrado por el camino, y cubren también el centro.

## #lesson=comparing

lessons-comparing-title = Cómo comparar métodos de forma justa
lessons-comparing-summary = Una sola carrera demuestra poco. De las semillas a la tabla 1 del artículo.

lessons-comparing-1-text = ¿Es mejor la colonia de hormigas (SP-ACO) que el recocido (SPSA)? Hazlos competir. La puntuación es la parte del frente verdadero que ha encontrado cada uno, que el artículo llama Q1.
lessons-comparing-1-question = Pulsa «Ejecutar» y deja que termine la carrera.
lessons-comparing-1-hint = «Ejecutar» está debajo de la imagen.
lessons-comparing-1-why = Gana SP-ACO, con 9 de las 17 rutas frente a 5. Es tentador parar aquí y publicar.

lessons-comparing-2-text = Es otra vez la misma carrera. Solo ha cambiado la semilla: el número del que parten las decisiones aleatorias de los métodos.
lessons-comparing-2-question = Pulsa «Ejecutar». Tras las dos carreras, ¿qué método es mejor?
lessons-comparing-2-choice-1 = SP-ACO
lessons-comparing-2-choice-1-why = Ganó la primera carrera, pero ejecuta esta. Acaba al revés.
lessons-comparing-2-choice-2 = SPSA
lessons-comparing-2-choice-2-why = Gana esta carrera, pero perdió la primera por la misma diferencia.
lessons-comparing-2-choice-3 = Son igual de buenos
lessons-comparing-2-choice-3-why = Puede ser, pero dos carreras tampoco pueden demostrarlo.
lessons-comparing-2-choice-4 = Con dos carreras no se puede saber
lessons-comparing-2-hint = ¿Cuánto cambió el resultado al cambiar solo la suerte?
lessons-comparing-2-why = Esta vez gana SPSA, por 9 a 5. Una ejecución es una sola extracción de un resultado aleatorio. Para comparar métodos, compara muchas ejecuciones.

lessons-comparing-3-text = Un estudio ejecuta cada método muchas veces, cada vez con una semilla nueva. Se suma la búsqueda aleatoria, que va a ciegas, para mostrar qué se logra sin ningún ingenio. Una caja contiene la mitad central de las ejecuciones de un método, y la línea fina, todas.
lessons-comparing-3-question = Ejecuta el estudio. ¿Qué muestra?
lessons-comparing-3-choice-1 = Los tres quedan más o menos igualados
lessons-comparing-3-choice-1-why = Mira la búsqueda aleatoria («Azar»). Su mejor ejecución no llega a una ejecución corriente de los otros.
lessons-comparing-3-choice-2 = Los dos superan a la búsqueda aleatoria, y ninguno gana siempre
lessons-comparing-3-choice-3 = Un método gana siempre
lessons-comparing-3-choice-3-why = Mira las líneas finas. La mejor ejecución de SP-ACO está muy por encima de la peor de SPSA.
lessons-comparing-3-hint = Pulsa el botón que hay bajo la imagen y compara hasta dónde llegan las ejecuciones de cada método.
lessons-comparing-3-why = Aquí SPSA suele ir por delante, aunque sus ejecuciones se solapan. La línea sobre las cajas da una prueba de suma de rangos entre los dos. Su p indica con qué frecuencia el azar por sí solo daría una diferencia así. Aquí p es menor que 0,05, y por eso se dice que la diferencia es significativa.

lessons-comparing-4-text = Una carrera solo es justa si todos reciben la misma cantidad de trabajo. Aquí el trabajo se cuenta en evaluaciones: una ruta probada en un día aleatorio. La búsqueda aleatoria prueba cada ruta en 200 días, mientras que casi todas las rutas de las hormigas reciben solo 1. Únicamente la mejor de la colonia pasa a una prueba larga.
lessons-comparing-4-question = ¿Por qué no dar a cada método el mismo número de rutas?
lessons-comparing-4-choice-1 = Favorecería a los métodos que prueban cada ruta en muchos días
lessons-comparing-4-choice-2 = Favorecería a las hormigas
lessons-comparing-4-choice-2-why = La ruta de una hormiga es la más barata de todas, así que las hormigas recibirían menos trabajo que nadie.
lessons-comparing-4-choice-3 = Daría lo mismo
lessons-comparing-4-choice-3-why = Una ruta de la búsqueda aleatoria cuesta tanto como 200 rutas de hormigas.
lessons-comparing-4-hint = ¿Cuántas evaluaciones le costarían 1000 rutas a cada uno?
lessons-comparing-4-why = Sus días les saldrían gratis. Dar los mismos segundos, como en el artículo, también es justo, pero depende del ordenador y del programador. Las evaluaciones dan el mismo resultado en todas partes.

lessons-comparing-5-text = Tampoco basta un solo conjunto de clientes. Esta es la tabla 1 del artículo de Gutjahr. Tiene doce problemas y, para cada uno, el Q1 medio de 100 ejecuciones, como fracción de 1. «Frente» cuenta sus rutas no superadas. La última columna da la prueba de suma de rangos de SP-ACO frente a SPSA.
lessons-comparing-5-row-1-column-1 = Problema
lessons-comparing-5-row-1-column-2 = Frente
lessons-comparing-5-row-1-column-5 = Azar
lessons-comparing-5-row-1-column-6 = Ventaja clara
lessons-comparing-5-row-2-column-6 = ninguno
lessons-comparing-5-row-5-column-6 = ninguno
lessons-comparing-5-row-7-column-6 = ninguno
lessons-comparing-5-question = ¿En cuántos problemas tiene SPSA una ventaja clara?
lessons-comparing-5-answer = 3
lessons-comparing-5-wrong-1-why = Esa es la cuenta de SP-ACO.
lessons-comparing-5-wrong-2-why = A la búsqueda aleatoria la aventaja en los doce. Compáralo con SP-ACO.
lessons-comparing-5-too-low = Son más. Cuenta en la última columna.
lessons-comparing-5-too-high = Son menos. Cuenta en la última columna.
lessons-comparing-5-hint = Cuenta las veces que aparece SPSA en la última columna.
lessons-comparing-5-why = SPSA gana 3, SP-ACO gana 6 y 3 quedan sin decidir. Por eso el artículo solo afirma que ambos superan a la búsqueda aleatoria y que ninguno es siempre mejor. Puedes repetir todo su experimento en «Comparar», en la aplicación.

## #lesson=three-goals

lessons-three-goals-title = Tres objetivos a la vez
lessons-three-goals-summary = Elige los proyectos de un café cuando ningún gráfico plano puede mostrar todos los objetivos.

lessons-three-goals-1-text = Un café tiene 60 k€ para el próximo año y 11 proyectos entre los que elegir. Los que elige son su cartera. La dueña quiere mucho beneficio, pocas horas extra y una probabilidad pequeña de tener un mal año.
lessons-three-goals-1-question = Elige proyectos hasta que no quepa ninguno más en el presupuesto.
lessons-three-goals-1-hint = Pulsa un proyecto para incluirlo, y otra vez para quitarlo. La barra muestra lo que queda.
lessons-three-goals-1-why = Esa es una de las 376 carteras que caben en el presupuesto. El gráfico muestra su beneficio y sus horas extra, pero no le queda ningún eje para el tercer objetivo.

lessons-three-goals-2-text = La regla es la misma con cualquier número de objetivos. Una cartera supera a otra si es al menos igual de buena en todos los objetivos y mejor en uno. Aquí hay cuatro, con lo que cabe esperar de cada una.
lessons-three-goals-2-row-1-column-1 = Cartera
lessons-three-goals-2-row-1-column-2 = Beneficio (k€)
lessons-three-goals-2-row-1-column-3 = Horas extra
lessons-three-goals-2-row-1-column-4 = Probabilidad de un mal año (%)
lessons-three-goals-2-question = ¿Cuál es superada por otra?
lessons-three-goals-2-choice-1 = Cartera A
lessons-three-goals-2-choice-1-why = Tiene más horas extra que ninguna, pero ninguna otra da tanto beneficio.
lessons-three-goals-2-choice-2 = Cartera B
lessons-three-goals-2-choice-2-why = No es la mejor en nada. Pero solo A da más beneficio, y A necesita más horas extra.
lessons-three-goals-2-choice-3 = Cartera C
lessons-three-goals-2-choice-4 = Cartera D
lessons-three-goals-2-choice-4-why = Ninguna otra tiene tan pocas horas extra, así que ninguna puede superarla.
lessons-three-goals-2-hint = Más beneficio es mejor. En los otros dos objetivos, menos es mejor.
lessons-three-goals-2-why = D supera a C en los tres objetivos. B no es la mejor en nada y aun así ninguna la supera: es un compromiso.

lessons-three-goals-3-text = Cada punto es una cartera del frente verdadero, así que nada la supera. Sin embargo, la elegida parece superada: otro punto tiene más beneficio y, a la vez, menos horas extra.
lessons-three-goals-3-question = ¿Por qué está en el frente?
lessons-three-goals-3-choice-1 = Tuvo suerte en la simulación
lessons-three-goals-3-choice-1-why = Son valores verdaderos, calculados sin sortear ningún año.
lessons-three-goals-3-choice-2 = Cuesta menos
lessons-three-goals-3-choice-2-why = Gasta todo el presupuesto. Y aquí el coste no es un objetivo: solo tiene que caber.
lessons-three-goals-3-choice-3 = Es mejor en el objetivo que el gráfico no muestra
lessons-three-goals-3-hint = Usa el menú para poner «Chance of a poor year» en un eje.
lessons-three-goals-3-why = Casi nunca tiene un mal año, y ninguna cartera es más segura. Un gráfico de dos objetivos es solo una sombra del frente, así que nunca descartes un punto solo por ese gráfico.

lessons-three-goals-4-text = Las coordenadas paralelas muestran todos los objetivos a la vez. Cada objetivo tiene un eje vertical con su mejor extremo arriba, y cada cartera es una línea que los cruza.
lessons-three-goals-4-question = Elige la cartera con más beneficio. ¿Cuántas horas extra necesita?
lessons-three-goals-4-unit = horas
lessons-three-goals-4-answer = 640 horas
lessons-three-goals-4-wrong-1-why = Esa queda segunda en beneficio, por poco. Avanza una más.
lessons-three-goals-4-too-low = Necesita más. En este eje, más horas extra quedan más abajo.
lessons-three-goals-4-too-high = Ninguna cartera del frente necesita tantas.
lessons-three-goals-4-hint = Los botones recorren las carteras por orden de beneficio. Ve hasta el final y sigue la línea.
lessons-three-goals-4-why = Con 640 horas, la mejor en beneficio es la peor del frente en horas extra. Donde las líneas se cruzan entre dos ejes, esos objetivos están en conflicto.

lessons-three-goals-5-text = Son demasiadas líneas para elegir, así que la dueña dice qué puede aceptar: como mucho 100 horas extra y como mucho un 15 % de probabilidad de un mal año. Arrastra a lo largo de un eje para poner un filtro.
lessons-three-goals-5-question = Pon los dos filtros. ¿Cuántas carteras quedan?
lessons-three-goals-5-answer = 3
lessons-three-goals-5-too-low = Quedan más. Cada filtro debe llegar hasta lo más alto de su eje.
lessons-three-goals-5-too-high = Quedan menos. Una línea tiene que pasar los dos filtros.
lessons-three-goals-5-hint = Arrastra desde lo alto del eje central hasta 100. Luego arrastra desde lo alto del último hasta el 15 %.
lessons-three-goals-5-why = Solo quedan 3, con beneficios de 76 a 82 k€. La dueña nunca tuvo que decir cuánto dinero vale una hora.

lessons-three-goals-6-text = Los dos filtros están puestos. Ahora cada proyecto indica si está en todas las carteras que quedan, en algunas o en ninguna.
lessons-three-goals-6-question = La dueña aún no ha elegido entre ellas. ¿Qué proyecto puede empezar hoy?
lessons-three-goals-6-choice-1 = Second shop
lessons-three-goals-6-choice-1-why = Es el que más beneficio da, pero no está en ninguna de las que quedan.
lessons-three-goals-6-choice-2 = Terrace
lessons-three-goals-6-choice-3 = New oven
lessons-three-goals-6-choice-3-why = Está en 2 de las 3. Comprarlo descartaría la otra.
lessons-three-goals-6-hint = Busca un proyecto que esté en todas.
lessons-three-goals-6-why = La terraza está en todas, así que es un acierto elija la que elija. Los proyectos que no están en ninguna se pueden descartar, y solo hay que discutir el resto.

## #lesson=risk

lessons-risk-title = El riesgo, o por qué la mejor media puede ser una mala apuesta
lessons-risk-summary = El plan con más beneficio, y los años que trae de verdad.

lessons-risk-1-text = Un café piensa abrir un segundo local («Second shop»). Tiene un 55 % de probabilidad de salir bien, y entonces da un beneficio de 120 k€ de media. Si no, no da nada.
lessons-risk-1-row-1-column-1 = Segundo local
lessons-risk-1-row-1-column-2 = Probabilidad (%)
lessons-risk-1-row-1-column-3 = Beneficio medio (k€)
lessons-risk-1-row-2-column-1 = Éxito
lessons-risk-1-row-3-column-1 = Fracaso
lessons-risk-1-question = ¿Cuál es su beneficio esperado?
lessons-risk-1-unit = k€
lessons-risk-1-answer = 66 k€
lessons-risk-1-wrong-1-why = Esa es la media si sale bien. Los fracasos también cuentan.
lessons-risk-1-wrong-2-why = Eso usa la probabilidad de fracaso. El beneficio llega con el éxito.
lessons-risk-1-too-low = Es más: el local sale bien más veces de las que fracasa.
lessons-risk-1-too-high = Es menos: un fracaso no da nada.
lessons-risk-1-hint = Multiplica lo que da por la probabilidad de que lo dé.
lessons-risk-1-why = El 55 % de 120 es 66 k€, más del doble que cualquier otro proyecto. Pero el local nunca da 66: da más, o nada.

lessons-risk-2-text = De todas las carteras que caben en el presupuesto, esta tiene el mejor beneficio esperado: 98 k€. El café necesita 70 k€ para pagar sus facturas, y con menos tiene un mal año.
lessons-risk-2-question = Haz una predicción: ¿con qué frecuencia trae un mal año?
lessons-risk-2-choice-1 = Nunca: la media está muy por encima del límite
lessons-risk-2-choice-1-why = Una media no dice cuánto se alejan de ella los años sueltos.
lessons-risk-2-choice-2 = Pocas veces, cuando fallan varias cosas a la vez
lessons-risk-2-choice-2-why = Basta un fracaso, si es el del local.
lessons-risk-2-choice-3 = Casi un año de cada dos
lessons-risk-2-hint = ¿Qué queda si el segundo local fracasa?
lessons-risk-2-why = Los otros dos proyectos dan 55 k€ como mucho. Así que el año es malo siempre que el local fracasa, y la probabilidad de eso es del 45 %.

lessons-risk-3-text = Compruébalo. Cada año se sortea de nuevo lo que da cada proyecto, y el total cae en la imagen. Si quieres, simula primero un solo año.
lessons-risk-3-question = Añade 1000 años.
lessons-risk-3-hint = El botón está debajo de las imágenes.
lessons-risk-3-why = Los años forman dos grupos, con 32 k€ de media si el local fracasa y 152 si sale bien. Casi ningún año queda cerca de la media de 98. Y el café no recibe la media de muchos años: recibe el próximo año, una sola vez.

lessons-risk-4-text = Así que convierte el riesgo en un objetivo propio. Este gráfico enfrenta el beneficio esperado con la probabilidad de un mal año. La dueña la quiere por debajo del 10 %.
lessons-risk-4-question = Elige la cartera con más beneficio que sea lo bastante segura. ¿A cuánto beneficio esperado renuncia?
lessons-risk-4-unit = k€
lessons-risk-4-answer = 4 k€
lessons-risk-4-wrong-1-why = Eso es lo que conserva. Réstalo del mejor beneficio esperado.
lessons-risk-4-too-low = Las carteras tan cercanas a la mejor dependen todas del segundo local.
lessons-risk-4-too-high = Cuesta menos. Hay una cartera con más beneficio que también es lo bastante segura.
lessons-risk-4-hint = Empieza en 98,4 k€ y ve hacia menos beneficio hasta que la probabilidad caiga.
lessons-risk-4-why = Por 4 k€ de beneficio esperado, la probabilidad de un mal año baja del 45 % al 8 %. Una búsqueda solo de la mejor media nunca habría ofrecido esta cartera.

lessons-risk-5-text = Esta es la cartera más segura de las dos. Tiene 5 proyectos pequeños, y 2 de ellos también pueden fracasar: «Wedding cakes», con un 30 % de probabilidad, y «Office lunches», con un 20 %.
lessons-risk-5-question = ¿Por qué tiene tan pocos años malos?
lessons-risk-5-choice-1 = En ella los fracasos son mucho más raros
lessons-risk-5-choice-1-why = Al menos un proyecto fracasa en el 44 % de los años, casi tan a menudo como el local.
lessons-risk-5-choice-2 = Suele aguantar un fracaso
lessons-risk-5-choice-3 = Sus años buenos compensan los malos
lessons-risk-5-choice-3-why = En la media, sí. Pero un mal año sigue siendo malo, por buenos que sean los demás.
lessons-risk-5-hint = Quita uno de los dos del total. ¿Queda el resto por debajo del límite?
lessons-risk-5-why = En la mayoría de los años malos fracasan los dos, y eso pasa en el 6 % de los años. Es así porque aquí los proyectos son independientes. Si una misma causa pudiera hundir los dos, repartir el dinero ayudaría menos.

lessons-risk-6-text = Supón ahora que vence un préstamo, y el café tiene que cerrar si el próximo año no da 150 k€. Se muestra la cartera más segura de las dos. Compárala con la que tiene la mejor media.
lessons-risk-6-question = ¿Con cuál tiene el café más probabilidad de seguir abierto?
lessons-risk-6-choice-1 = Con la de los proyectos pequeños
lessons-risk-6-choice-1-why = Incluso su mejor año posible da solo 144 k€.
lessons-risk-6-choice-2 = Con la del segundo local
lessons-risk-6-choice-3 = Con ninguna: las dos medias son demasiado bajas
lessons-risk-6-choice-3-why = Las dos medias son demasiado bajas, pero una cartera tiene muchos años muy por encima de su media.
lessons-risk-6-hint = Elige una y luego la otra. ¿Hasta dónde llega su beneficio?
lessons-risk-6-why = Con el local, más de la cuarta parte de los años pasa de 150 k€. Con los proyectos pequeños, ninguno. Que una apuesta sea mala depende del límite que tengas que alcanzar, y eso no lo dice ninguna media.

## #lesson=talk

lessons-talk-title = ¿Ruta corta o puntual?
lessons-talk-summary = Una demostración de diez minutos.

lessons-talk-1-text = ¿En qué orden harías las visitas?

lessons-talk-2-text = ¿Pueden hacerlo mejor unas hormigas simuladas?

lessons-talk-3-text = Ninguna ruta es la mejor. ¿Cuánto viaje vale la puntualidad?

lessons-talk-4-text = Con visitas de duración media, esta ruta nunca llega tarde. ¿Es segura?

lessons-talk-5-text = La misma ruta en 1000 días aleatorios

lessons-talk-6-text = Mueve un cliente, y las mejores rutas lo siguen.
