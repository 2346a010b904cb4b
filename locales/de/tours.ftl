## What a place without a name is called

place-name-depot = Depot
place-name-end = Ende
place-name-customer = Kunde { $number }

## Where in an instance an error is

instance-at-depot = Depot
instance-at-end = Endpunkt
instance-at-customer = Kunde { $number }
instance-at-named-customer = Kunde { $number } ({ $name })

## An order of customers that is no tour

order-at-tour = Tour
order-no-road = es führt keine Straße von { $from } nach { $to }
order-no-road-mend = Wählen Sie eine andere Reihenfolge.
order-unknown-customer = es gibt keinen Kunden { $customer }
order-customer-twice = Kunde { $customer } wird zweimal besucht
order-customer-missing = Kunde { $customer } fehlt
order-wrong-mend = Nennen Sie jeden der Kunden 1 bis { $count } genau einmal, ohne das Depot.

## Generating an instance

recipe-at-window-probability = Wahrscheinlichkeit für ein Zeitfenster
recipe-no-probability = { $value } ist keine Wahrscheinlichkeit
recipe-no-probability-mend = Verwenden Sie eine Zahl von 0 bis 1.

## Where in a place an error is

instance-at-service = Besuchsdauer
