## Try it: the caption. $solver is a solver's short name, such as SPSA.

try-task = You are a service engineer: drive and wait little, and don't be late.
try-visits-known = Every visit here takes a known time.
try-visits-known-in-traffic = Every visit here takes a known time, but the traffic varies.
try-visits-between = Each visit takes { $shortest } to { $longest } minutes, and nobody knows which.
try-visits-unknown = Nobody knows how long each visit will take.
try-begin-or-ants = Click the customers in the order you would drive, or let simulated ants try.
try-begin-or-solver = Click the customers in the order you would drive, or let { $solver } try.
# While a tour is being built. $time, $early and $late are times of day.
try-reach-at = You reach { $customer } at { $time }.
try-reach-between = You reach { $customer } between { $early } and { $late } on most days.
try-late-on = You are late on { $share } of days.
try-wait = You wait { $minutes } min for it to open.
try-who-next = Who is next? { $left } to go.
try-new-order = Click the customers in a new order. Can you get further down and to the left on the chart?
try-own-tour = On average your tour has { $effort } min of driving and waiting, and { $lateness } min of lateness.
try-again-or-ants = Click a customer to try another, or let simulated ants try.
try-again-or-solver = Click a customer to try another, or let { $solver } try.
try-ants-search = Simulated ants ({ $solver }) try thousands of tours on random days, and keep the best as blue dots.
try-solver-searches = { $solver } tries thousands of tours on random days, and keeps the best.
try-ants-found =
    { $count ->
        [one] The ants found { $count } good tour.
       *[other] The ants found { $count } good tours.
    }
try-solver-found =
    { $count ->
        [one] { $solver } found { $count } good tour.
       *[other] { $solver } found { $count } good tours.
    }
try-ants-found-trade-off = The ants found { $count } good tours: none is best at both goals.
try-solver-found-trade-off = { $solver } found { $count } good tours: none is best at both goals.
try-anything-better = Is anything better possible?
try-rings-best = The rings are the best possible (the Pareto front): no tour beats them at both goals.
try-rings-quick = The best possible is out of reach at this size: the rings are what a quick search (PLS) finds.
try-next = Next: Watch.

## Try it: the controls. Room is short.

try-let-ants = Let the ants try
try-let-solver = Let { $solver } try
try-visit-next = Visit next
try-visit-button = { $number }: { $customer } { $window }
try-undo = Undo
try-new = New try
try-menu = Your tries
try-menu-entry = Try { $number }: { $effort } min, { $lateness } late
try-reveal = Show the best possible
try-on-to-watch = Next: watch the search

## Watch: the caption. $solver is a name like "Ant colony (SP-ACO)".

watch-ready = { $solver } searches for tours that are both short and punctual. Press Run.
    .portfolio = { $solver } searches for portfolios that fit the budget and do well at every goal. Press Run.
watch-rings = The rings are the best possible: the tours that no other beats at both goals (the Pareto front).
    .portfolio = The rings are the best possible: the portfolios that no other beats at every goal (the Pareto front).
watch-enumerating = { $solver } goes through every tour.
    .portfolio = { $solver } goes through every portfolio.
watch-searching = { $solver } judges tours on random days, and keeps those that seem unbeaten (its archive). Drag the slider to go back or ahead.
    .portfolio = { $solver } judges portfolios in random years, and keeps those that seem unbeaten (its archive). Drag the slider to go back or ahead.
watch-no-step-yet = Press Step to follow the search one move at a time, or Run to watch it go.
watch-ant-chance = From { $here }, its road to { $next } had a chance of { $chance }.
watch-project-pheromone = A project with more pheromone is more likely to be put in.
watch-still-hot = No new tour is kept until it has cooled.
    .portfolio = No new portfolio is kept until it has cooled.

## What a finished run has found. $solver is its name, or words like "Your solver".

run-found-all = { $solver } found every one of the { $all } best possible tours.
    .portfolio = { $solver } found every one of the { $all } best possible portfolios.
run-found-some = { $solver } found { $found } of the { $all } best possible tours.
    .portfolio = { $solver } found { $found } of the { $all } best possible portfolios.
run-found-share = { $solver } scores { $share } against a quick PLS search, by the area that its tours beat.
    .portfolio = { $solver } scores { $share } against a quick PLS search, by the region that its portfolios beat.
run-found-tours =
    { $count ->
        [one] { $solver } found { $count } tour.
       *[other] { $solver } found { $count } tours.
    }
    .portfolio =
        { $count ->
            [one] { $solver } found { $count } portfolio.
           *[other] { $solver } found { $count } portfolios.
        }
run-kept-lucky = Of the { $kept } that it kept, { $lucky } only looked good on the days that it tried.
    .portfolio = Of the { $kept } that it kept, { $lucky } only looked good in the years that it tried.
run-kept-lucky-and-beaten = Of the { $kept } that it kept, { $lucky } only looked good on the days that it tried, and { $beaten } more lost to tours that it missed.
    .portfolio = Of the { $kept } that it kept, { $lucky } only looked good in the years that it tried, and { $beaten } more lost to portfolios that it missed.

## Watch: the controls. Room is short.

watch-look-inside = Look inside
watch-step-size = Size of a step
watch-trail-menu = Pheromone on the map
watch-trail-blend = Trail: blended
watch-trail-driving = Trail: driving
watch-trail-lateness = Trail: lateness
watch-trail-difference = Trail: difference
watch-ant-stop = Ant's stop
watch-pseudocode = Pseudocode
# The heading of the pseudocode.
watch-inside = Inside { $solver }

## Watch: labels on the chart during annealing. Room is short.

watch-points-off-chart =
    { $count ->
        [one] { $count } point off the chart
       *[other] { $count } points off the chart
    }
watch-point-moves = Point { $number } moves:
watch-point-stays = Point { $number } stays:
watch-chance-to-move = chance to move { $chance }
watch-rival = its rival

## The controls of a run. Room is short.

run-button-run = Run
run-button-pause = Pause
run-pace-full = Full speed
run-pace-seconds = { $seconds } s
# For a screen reader, these two are the value of the slider for the pace.
run-pace-full-spoken = full speed
run-pace-seconds-spoken =
    { $seconds ->
        [one] a run plays over { $seconds } second
       *[other] a run plays over { $seconds } seconds
    }
# The groups in the menu of solvers.
run-menu-paper = From the paper
run-menu-later = Past the paper
run-menu-enumeration = Every tour
    .portfolio = Every portfolio
run-menu-own = Your own
run-menu-too-slow = Too slow above { $most } customers; use PLS ({ $solver })
    .portfolio = Too slow above { $most } projects; use PLS ({ $solver })
# A parameter that differs from its default, in a list after the solver's name.
run-changed-parameter = { $parameter } { $value }
run-with-seed = { $solver }, seed { $seed }

## The line under the controls. It is a row of these pieces. Room is short.

run-status-ready = Ready
run-status-solved-again = Solved again as you edit
run-status-true-points =
    { $count ->
        [one] the true front has { $count } point
       *[other] the true front has { $count } points
    }
run-status-seeking-truth = working out the true front
run-status-stopped = Stopped
run-status-done = Done
run-status-paused = Paused
run-status-seeking = Getting there
run-status-scoring = Working out true values
run-status-time-left = About { $time } left
run-status-running = Running
run-status-running-share = Running: { $share }
# $state is one of the pieces above, such as "Done".
run-status-earlier-settings = { $state }, with earlier settings
run-status-tours =
    { $count ->
        [one] { $count } tour
       *[other] { $count } tours
    }
    .portfolio =
        { $count ->
            [one] { $count } portfolio
           *[other] { $count } portfolios
        }
run-status-tours-of =
    { $count ->
        [one] { $solver }: { $count } tour
       *[other] { $solver }: { $count } tours
    }
    .portfolio =
        { $count ->
            [one] { $solver }: { $count } portfolio
           *[other] { $solver }: { $count } portfolios
        }
run-status-true-points-found = { $found } of { $all } true points found ({ $share })
run-status-share-of-quick = { $share } of a quick PLS front
# $count is brief, like 4.5M. A no-break space follows it.
run-status-evaluations =
    { $count ->
        [one] { $count } evaluation
       *[other] { $count } evaluations
    }
# For a screen reader. $status is the whole line.
run-status-with-tour = { $status }. Chosen tour: { $effort } driving and waiting, { $lateness } late.

## Notes and warnings about a run. A warning has no full stop.

run-switched-for-size = Run now uses a local search (PLS), since the ants (SP-ACO) are slow at { $customers } customers. The solver menu has both.
    .portfolio = Run now uses a local search (PLS), since the ants (SP-ACO) are slow at { $customers } projects. The solver menu has both.
run-switched-to-pls = Switched to PLS. { $error }
run-brute-force-note = { $solver }: { $estimate } The number of scenarios is under Settings.
run-ants-are-slow = The ants (SP-ACO) are slow at { $customers } customers, and may end on poor tours
    .portfolio = The ants (SP-ACO) are slow at { $customers } projects, and may end on poor portfolios
run-far-behind = { $solver } is far behind here. At best it has { $effort } min of driving and waiting and { $lateness } min late, where a quick PLS search has { $quick_effort } and { $quick_lateness }
    .portfolio = { $solver } is far behind here. A quick PLS search finds much better portfolios
# A button.
run-use-pls = Use PLS

## Errors about a run

# The places of errors in the form.
run-field-seed = seed
run-field-evaluations = evaluations
run-field-seconds = seconds
run-nothing-to-pin = there is no finished run to pin
run-nothing-to-pin-mend = Let one finish first.
run-not-a-customer = { $text } is not a customer's number
    .portfolio = { $text } is not a project's number
run-not-a-customer-mend = Write the tour like 3,1,2.
    .portfolio = Write the portfolio like 1,3,4.
run-enumeration-cannot-race = enumeration has no budget, so it cannot race
run-parameter-without-value = { $text } has no value
run-parameter-without-value-mend = Write it like archive_sample:100.

## When a worker fails. It is a thread of the browser's that searches in the background.

worker-lost = A worker stopped unexpectedly and has been replaced.
# $cause is the browser's own words, or one of the next two.
worker-lost-because = A worker stopped unexpectedly ({ $cause }) and has been replaced.
worker-not-started = it could not be started
worker-silent = it fell silent
# One of these two follows the reason for a failure.
run-start-again = Press Run to start again.
run-truth-not-shown = The true front is not shown for this instance.
