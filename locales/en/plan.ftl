## Choosing a tour: the caption

choose-looking = Looking for the best tours…
choose-no-tours = There are no tours to choose from yet. Press Run.
# In this and the next seven, effort and lateness are the tour's expected minutes.
choose-previewed = This tour has { $effort } min of driving and waiting, and { $lateness } min of lateness, on average.
choose-only-tour = One tour is best at both goals. It has { $effort } min of driving and waiting, and { $lateness } min of lateness, on average.
choose-by-knee = No tour is best at both goals: pick a point. The best compromise (the knee) has { $effort } min of driving and waiting, and { $lateness } min of lateness, on average.
choose-by-price = If a minute late costs as much as { $price } min of driving, the cheapest tour has { $effort } min of driving and waiting, and { $lateness } min of lateness, on average.
choose-beyond-limit = No tour found keeps within your limit. The closest has { $effort } min of driving and waiting, and { $lateness } min of lateness, on average.
choose-within-limit = The tour for your limit has { $effort } min of driving and waiting, and { $lateness } min of lateness, on average.
choose-picked = The tour that you picked has { $effort } min of driving and waiting, and { $lateness } min of lateness, on average.
choose-by-hand = Your own tour has { $effort } min of driving and waiting, and { $lateness } min of lateness, on average.
choose-customers-left = Now pick customers on the map, in order: { $count } to go.
choose-own-how = Type the customers in order, or pick them on the map
# The verdict is a sentence without its full stop, like "Nothing can beat your tour".
choose-own-verdict = Yours: { $effort } min of driving and waiting, { $lateness } min late. { $verdict }.

## Choosing a tour: the controls under the views, where room is short

choose-knee = Best compromise
choose-neighbours = Go along the front
choose-shorter = Shorter
choose-more-punctual = More punctual
choose-price = Price of lateness
# Beside the slider: a minute late costs so many times as much as a minute of driving.
choose-price-value = { $price }×
# The same for a screen reader.
choose-price-spoken = as much as { $price } min of driving or waiting
choose-open-details = Details…

## Choosing a tour: the panel

choose-title = Choose a tour
choose-limit = Expected lateness at most (min)
# In the field for the limit, while it is empty.
choose-limit-none = any
choose-limit-note = The shortest tour that keeps within it
choose-limit-missed = No tour found is that punctual; this is the closest.
choose-limit-negative = lateness cannot be negative
choose-limit-negative-mend = Give zero or more.
choose-comparison = The chosen tour
choose-keep = Keep as tour B, to compare
choose-stop-comparing = Stop comparing
choose-print = Print plan
choose-stops = Each stop of the chosen tour
choose-own-title = Your own tour
choose-own-field = Your tour
choose-pick-on-map = Pick on the map
choose-take-back = Take back a stop
choose-front = The front
choose-front-empty = Press Run to fill this table.

## Choosing a tour: the tables' titles and cells

choose-tour = Tour
choose-chosen = Chosen
choose-tour-b = Tour B
choose-order = Order
choose-effort = Driving + waiting (min)
choose-lateness = Lateness (min)
choose-driving = Driving alone (min)
# The range from the 5% quantile to the 95% quantile.
choose-duration = Duration on 9 days in 10
choose-duration-range = { $shortest }–{ $longest }
# Each end is like 7:30.
choose-duration-range-in-hours = { $shortest }–{ $longest } h
choose-riskiest = Likeliest to be late
choose-riskiest-stop = { $place } ({ $chance })
choose-riskiest-end = The end of the tour ({ $chance })
choose-riskiest-nobody = Nobody

## Playing random days with the chosen tour

days-play-one = Play one day
days-add-many = Add 1,000 days
days-clear = Clear
# A menu with the next two as its choices.
days-objective = The histogram of days shows
days-objective-lateness = Lateness
days-objective-effort = Driving + waiting
days-choose-first = Choose a point on the front, to play days with its tour.
days-played =
    { $count ->
        [one] { $count } day played.
       *[other] { $count } days played.
    }
# One of these three follows the count of days.
days-last = That one had { $effort } min of driving and waiting, and { $lateness } min of lateness.
days-random-visits = Every day draws new visit times. The mean of many settles on the expected value.
days-random-visits-and-drives = Every day draws new visit and driving times. The mean of many settles on the expected value.
days-no-tour = there is no tour to play yet
days-no-tour-mend = Press Run, or choose a point on the front.
days-full = the histogram is full at { $most } days
days-full-mend = Press Clear to start again.

## The printed plan

plan-page-title = Plan
plan-heading = Plan: { $name }
# The place is the depot's name, and the time is like 8:00 or 0.
plan-departure = Leave { $place } at { $time }.
plan-expectation = Expect { $effort } min of driving and waiting, and { $lateness } min of lateness in all.
plan-range = Nine days in ten, an arrival falls in its 5–95% range.
# A column's title with its unit.
plan-in-minutes = { $title } (min)
# The column with each customer's number.
plan-on-map = On the map
plan-visit = Visit (min)
plan-visit-about = about { $minutes }
plan-address = Address
plan-remarks = Remarks

## Editing the instance: the caption

edit-how-to-move = Drag a customer on the map, or their hours on the timeline, and the best tours follow.
edit-how-to-move-and-run = Drag a customer on the map, or their hours on the timeline, then press Run.
edit-how-to-add = Click an empty spot on the map to add a customer.
edit-how-to-remove = Click a customer on the map to remove them.
edit-how-to-open = To open or paste your own, use the menu at the top.
# The spread is a percentage.
edit-traffic-explained = With traffic, each drive varies by about { $spread } of its time (one standard deviation).

## Editing the instance: the controls under the views, where room is short

edit-tools = What a press on the map does
edit-tool-move = Move
edit-tool-add = Add
edit-tool-remove = Remove
edit-traffic = Traffic
edit-traffic-spread = ±{ $spread }
edit-traffic-none = none
edit-open-table = Table…
edit-undo = Undo
edit-redo = Redo

## Editing the instance: the panel

edit-title = The instance as a table
edit-how-to-add-window = On the timeline, drag along an empty row for new hours.
edit-kept = Your changes are kept in this browser.
edit-not-kept = This browser keeps nothing: save a file under Share.
edit-no-room = This browser has no room for your changes: save a file under Share.
edit-new-row = New row
edit-rows = Rows
edit-rows-range = { $first } to { $last }
edit-name = Name of the instance
edit-speed = Speed in km/h
# A menu with the next three as its choices.
edit-ending = The tour ends
edit-ending-depot = Back at the depot
edit-ending-last-visit = With the last visit
edit-ending-elsewhere = At another place
edit-clock = Show clock times

## Editing the instance: the table, whose columns are narrow

edit-column-number = No.
edit-column-name = Name
edit-column-latitude = Lat
edit-column-longitude = Lon
edit-column-travel = Travel times from here
edit-column-opens = Opens
edit-column-closes = Closes
edit-column-service = Service time
edit-row-depot = Depot
edit-row-end = End
edit-distribution =
    { $kind ->
        [fixed] fixed
        [uniform] uniform
        [triangular] triangular
        [lognormal] lognormal
        [gamma] gamma
       *[empirical] empirical
    }
# Under a service time's numbers: what each one is. They are typed with spaces between them.
edit-distribution-numbers =
    { $kind ->
        [fixed] value
        [uniform] min max
        [triangular] min likeliest max
        [lognormal] mean std.dev.
        [gamma] mean std.dev.
       *[empirical] values
    }
# The next five name the table's controls for a screen reader. The column is its title.
edit-cell-of-depot = { $column } of the depot
edit-cell-of-end = { $column } of the end
edit-cell-of-customer = { $column } of customer { $number }
edit-distribution-of-customer = Service distribution of customer { $number }
edit-remove-customer = Remove customer { $number }

## Editing the instance: notes and errors

edit-new-customer-times = The new customer has the depot's travel times. Change them in the table.
edit-new-end-times = The end has the depot's travel times. Change them in the table.
edit-times-from-matrix = travel times here come from a matrix, not from the map
edit-times-from-matrix-mend = Change them in the table.
edit-depot-stays = the depot cannot be removed
edit-depot-stays-mend = Choose a customer.
edit-service-of-no-customer = only a customer has a service time
edit-no-dates = an instance has no dates
edit-no-dates-mend = Write the time alone, like 9:30.
edit-needs-clock-time = this instance has clock times
edit-needs-clock-time-mend = Write it like 9:30.
edit-travel-count =
    { $count ->
        [one] there is { $count } travel time
       *[other] there are { $count } travel times
    }
# "inf" is typed so in every language.
edit-travel-count-mend = Give { $count }, one to each row. Write inf where there is no road.
# Like: "1,234" could be 1.234 or 1234
edit-unclear-mark = { $text } could be { $fraction } or { $whole }
edit-unclear-mark-mend = Write the one that you mean.
# The text is like "10,20,30".
edit-unclear-commas = the commas in { $text } could be decimal commas, or could separate numbers
edit-unclear-commas-mend = Put spaces between numbers, or a dash between the ends of a window.
# The text is like "20,40".
edit-one-or-two = { $text } could be one number or two
edit-one-or-two-mend = Put a space between two numbers. For one, first choose the distribution "fixed".
