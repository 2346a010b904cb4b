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
instance-at-address = address
instance-at-remarks = remarks
instance-at-position = position
instance-at-window = window

## Faults of a place. x, y, lat, lon and travel_times are names in files.

instance-no-x-and-y = x and y are missing
instance-no-x-and-y-mend = Give both, or a travel_times matrix.
instance-no-lat-and-lon = lat and lon are missing
instance-no-lat-and-lon-mend = Give both.
instance-not-on-earth = latitude { $latitude }, longitude { $longitude } is not on Earth
instance-not-on-earth-mend = Latitude runs from -90 to 90 and longitude from -180 to 180; are they swapped?
# $open and $close are clock times or plain numbers.
instance-window-reversed = it closes at { $close }, before it opens at { $open }
instance-window-reversed-mend = Swap the two, or write a time after midnight as 25:00 or later.

## Making an instance in code

builder-depot-has-service = the depot and the end have no service time
builder-depot-has-service-mend = Give one to customers alone.
builder-matrix-size = { $count } places need { $count } rows of { $count } times
builder-matrix-size-mend = Give the depot first, then the customers, then another end if there is one.

## The limits of an instance

instance-name-too-long = the name is too long
instance-name-too-long-mend = The limit is 1,000 characters: shorten it.
instance-value-count = there are { $count } values
instance-value-count-mend = List from 1 to 10000 times.
instance-too-many-values = the empirical service times list too many values
instance-too-many-values-mend = The limit is 2,000,000 for all customers together: list a sample of them.
instance-no-customers = there are no customers
instance-no-customers-mend = Give a depot and at least one customer.
instance-too-many-customers = there are more than 1000 customers
instance-too-many-customers-mend = The limit is 1,000: remove some, or keep only the first few.
instance-at-speed = speed
instance-wrong-speed = { $speed } km/h is not allowed
instance-wrong-speed-mend = Use a speed from 0.01 to 100000.
instance-at-traffic = traffic
instance-wrong-traffic = { $value } is not allowed
instance-wrong-traffic-mend = Give the standard deviation of a drive as a share of its time, from 0 to 1, such as 0.2.
instance-number-too-large = a number is too large
instance-number-too-large-mend = Keep it within 1e15; leave out a window end that does not apply.
instance-negative-time = the time { $time } is negative
instance-negative-time-mend = Use zero or more.

## Faults of a service time

# $distribution and $fields are names in files, like "uniform" and "min, max".
service-needs-fields = a { $distribution } time needs { $fields }
service-range-reversed = min { $min } is above max { $max }
service-range-reversed-mend = Swap the two.
service-mode-outside = mode { $mode } is not between min { $min } and max { $max }
service-mode-outside-mend = Move it between them.
service-spread-too-large = sd { $sd } is too large for mean { $mean }
service-spread-too-large-mend = Give the mean and sd of the time itself; sd may be 100 times the mean at most.

## A window with only one end. It stands on the map, where room is short. $time is a clock time or a plain number.

window-from = from { $time }
window-by = by { $time }

## The table of a day's stops. Its columns are narrow.

day-plan-stop = Stop
day-plan-window = Window
day-plan-arrival = Arrival
# The range that the arrival falls in on nine days in ten.
day-plan-range = 5–95%
day-plan-wait = Wait
day-plan-late-by = Late by
day-plan-chance-late = Chance late
# The last row. $place is a name.
day-plan-back-at = Back at { $place }
day-plan-ends-at = Ends at { $place }
day-plan-end = End of the day
