## What a place without a name is called. They stand on the map, where room is short.

place-name-depot = Depot
# Where the day ends, if that is not the depot.
place-name-end = End
place-name-customer = Customer { $number }

## Where in an instance an error is

instance-at-depot = depot
instance-at-end = end
instance-at-customer = customer { $number }
instance-at-named-customer = customer { $number } ({ $name })

## An order of customers that is no tour

order-at-tour = tour
order-no-road = there is no road from { $from } to { $to }
order-no-road-mend = Choose another order.
order-unknown-customer = there is no customer { $customer }
order-customer-twice = customer { $customer } is visited twice
order-customer-missing = customer { $customer } is missing
order-wrong-mend = List each of the customers 1 to { $count } once, without the depot.

## Generating an instance

recipe-at-window-probability = window probability
recipe-no-probability = { $value } is not a probability
recipe-no-probability-mend = Use a number from 0 to 1.

## Where in a place an error is

instance-at-service = service
