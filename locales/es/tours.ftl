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
