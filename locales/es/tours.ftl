## What a place without a name is called

place-name-depot = Depósito
place-name-end = Final
place-name-customer = Cliente { $number }

## Where in an instance an error is

instance-at-depot = depósito
instance-at-end = punto final
instance-at-customer = cliente { $number }
instance-at-named-customer = cliente { $number } ({ $name })

## An order of customers that is no tour

order-at-tour = ruta
order-no-road = no hay carretera de { $from } a { $to }
order-no-road-mend = Elige otro orden.
order-unknown-customer = no existe el cliente { $customer }
order-customer-twice = el cliente { $customer } se visita dos veces
order-customer-missing = falta el cliente { $customer }
order-wrong-mend = Indica una vez cada uno de los clientes del 1 al { $count }, sin el depósito.

## Generating an instance

recipe-at-window-probability = probabilidad de ventana
recipe-no-probability = { $value } no es una probabilidad
recipe-no-probability-mend = Usa un número de 0 a 1.

## Where in a place an error is

instance-at-service = tiempo de servicio
instance-at-address = dirección
instance-at-remarks = observaciones
instance-at-position = posición
instance-at-window = ventana

## Faults of a place

instance-no-x-and-y = faltan x e y
instance-no-x-and-y-mend = Indica ambas o una matriz travel_times.
instance-no-lat-and-lon = faltan lat y lon
instance-no-lat-and-lon-mend = Indica ambas.
instance-not-on-earth = ningún punto de la Tierra tiene latitud { $latitude } y longitud { $longitude }
instance-not-on-earth-mend = La latitud va de -90 a 90 y la longitud, de -180 a 180. ¿Están intercambiadas?
instance-window-reversed = el cierre ({ $close }) es anterior a la apertura ({ $open })
instance-window-reversed-mend = Intercámbialos o escribe una hora posterior a la medianoche como 25:00 o más.

## Making an instance in code

builder-depot-has-service = el depósito y el punto final no tienen tiempo de servicio
builder-depot-has-service-mend = Indícalo solo para los clientes.
builder-matrix-size = { $count } lugares necesitan { $count } filas de { $count } tiempos
builder-matrix-size-mend = Pon primero el depósito, luego los clientes y al final otro punto final, si lo hay.

## The limits of an instance

instance-name-too-long = el nombre es demasiado largo
instance-name-too-long-mend = El límite es de 1000 caracteres: acórtalo.
instance-value-count = hay { $count } valores
instance-value-count-mend = Indica entre 1 y 10.000 tiempos.
instance-too-many-values = los tiempos de servicio empíricos tienen demasiados valores
instance-too-many-values-mend = El límite es de 2.000.000 entre todos los clientes: indica solo una muestra.
instance-no-customers = no hay clientes
instance-no-customers-mend = Indica un depósito y al menos un cliente.
instance-too-many-customers = hay más de 1000 clientes
instance-too-many-customers-mend = El límite es de 1000: quita algunos o quédate solo con los primeros.
instance-at-speed = velocidad
instance-wrong-speed = no se admiten { $speed } km/h
instance-wrong-speed-mend = Usa una velocidad de 0,01 a 100.000.
instance-at-traffic = tráfico
instance-wrong-traffic = no se admite { $value }
instance-wrong-traffic-mend = Indica la desviación típica de un trayecto como fracción de su duración, de 0 a 1; por ejemplo, 0,2.
instance-number-too-large = un número es demasiado grande
instance-number-too-large-mend = No pases de 1e15; si una ventana no tiene límite por un lado, omite ese extremo.
instance-negative-time = el tiempo { $time } es negativo
instance-negative-time-mend = Usa cero o más.

## Faults of a service time

service-needs-fields = un tiempo de tipo { $distribution } necesita { $fields }
service-range-reversed = el mínimo { $min } es mayor que el máximo { $max }
service-range-reversed-mend = Intercámbialos.
service-mode-outside = la moda { $mode } no está entre el mínimo { $min } y el máximo { $max }
service-mode-outside-mend = Elige un valor entre ambos.
service-spread-too-large = la desviación típica { $sd } es demasiado grande para la media { $mean }
service-spread-too-large-mend = Indica la media y la desviación típica del propio tiempo; la desviación puede ser como mucho 100 veces la media.

## A window with only one end

window-from = desde { $time }
window-by = hasta { $time }

## The table of a day's stops

day-plan-stop = Parada
day-plan-window = Ventana
day-plan-arrival = Llegada
day-plan-range = 5–95 %
day-plan-wait = Espera
day-plan-late-by = Retraso
day-plan-chance-late = Prob. de retraso
day-plan-back-at = Regreso: { $place }
day-plan-ends-at = Llegada: { $place }
day-plan-end = Fin de la jornada
