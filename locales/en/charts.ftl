### Words that are drawn in the pictures, where room is short. A message that ends in -short or -shortest is used when
### the one before it does not fit. One with "summary" in its id describes a picture to a screen reader.

## Axes, and words of several charts

chart-driving-axis = Expected driving + waiting (minutes)
chart-driving-axis-short = Driving + waiting (min)
chart-driving-axis-shortest = Driving (min)
chart-lateness-axis = Expected lateness (minutes)
chart-lateness-axis-short = Lateness (min)
chart-lateness-axis-shortest = Late (min)
chart-lateness-axis-word = Late
chart-last-run = Last run
chart-tour-b = Tour B
chart-true-front = Best possible (true front)
# PLS is Pareto local search. It stands in for the true front when there are too many customers to work that out.
chart-quick-search = Quick PLS search
# A solver's name and its score. The name must come first, because it may begin on the line above.
chart-name-and-score = { $name }: { $score }

## The front

chart-front-title = Each point is a tour
chart-front-title-short = Tours
# By an arrow to the bottom left corner.
chart-front-better = better
chart-front-best-tours = Best tours
    .portfolio = Best portfolios
chart-front-entrant = { $name } { $score }
chart-front-tries = Your tries
chart-front-updating = Updating…
chart-front-population = Population
chart-front-ants = Ants, on one day
chart-front-search-point = Search point and its aim
chart-front-cloud = Tours drawn at random
    .portfolio = Portfolios drawn at random
# $name is the solver whose front is kept for comparison.
chart-front-pinned = Pinned: { $name }
chart-front-just-tried = Just tried
chart-front-before-edits = Before your edits
# In the region where a tour would beat the user's.
chart-front-beats-yours = Beats yours
chart-front-limit = Your limit
chart-front-believed = What the solver believed
chart-front-worse-region = Worse than the tours found
    .portfolio = Worse than the portfolios found
chart-front-kept-but-worse = Kept, but worse
# Three lines by the line on which tours have the same weighted cost. $share is a goal's weight.
chart-front-equal-cost = Equal cost
chart-front-driving-weight = { $share } driving
chart-front-lateness-weight = { $share } lateness
chart-front-own-tour = Yours
chart-front-chosen-tour = Chosen tour
chart-front-costs = { $driving } min, { $lateness } min late
chart-front-costs-outside = { $driving } min, { $lateness } min late (off the chart)
# $count tours lie beyond the axes.
chart-front-tours-outside = { $count } off the chart
# Three lines by the step from the chosen tour to the next more punctual one.
chart-front-trade = To the next tour:
chart-front-trade-paid = { $minutes } min more driving
chart-front-trade-saved = { $minutes } min less late
chart-front-hint-searching = Searching: { $share } of the budget is spent. The first tours will appear here.
    .portfolio = Searching: { $share } of the budget is spent. The first portfolios will appear here.
chart-front-hint-try = Each tour that you finish lands here as a dot
chart-front-hint-run = Press Run to search for the best trade-offs
chart-front-summary = The front: expected driving and waiting against expected lateness.
chart-front-summary-lane =
    { $count ->
        [one] { $name }: { $count } tour, with driving and waiting from { $least_driving } to { $most_driving } and lateness from { $least_lateness } to { $most_lateness }.
       *[other] { $name }: { $count } tours, with driving and waiting from { $least_driving } to { $most_driving } and lateness from { $least_lateness } to { $most_lateness }.
    }
# $name is chart-true-front or chart-quick-search.
chart-front-summary-target =
    { $count ->
        [one] { $name } has { $count } point.
       *[other] { $name } has { $count } points.
    }
chart-front-summary-chosen = Chosen: { $driving } and { $lateness }.
chart-front-summary-tour-b = Tour B: { $driving } and { $lateness }.
chart-front-summary-trade = The next tour has { $paid } min more driving and { $saved } min less late.
chart-front-summary-cloud =
    { $count ->
        [one] Around it lies { $count } tour drawn at random.
       *[other] Around it lie { $count } tours drawn at random.
    }

## How the user's own tour stands

# These six label the tour on the front. With a full stop added, they also stand in captions.
chart-verdict-best = Nothing can beat your tour
chart-verdict-beaten-by-try = Your try { $number } beats it
chart-verdict-beats-try = It beats your try { $number }
chart-verdict-first = Your first try
chart-verdict-unbeaten = Yours is unbeaten so far
chart-verdict-beaten =
    { $count ->
        [one] Yours is beaten by { $count } tour
       *[other] Yours is beaten by { $count } tours
    }
# In these three, $driving and $lateness are each one of the six differences after them.
chart-try-beaten = Your try { $number } beats it, with { $driving }, and { $lateness }.
chart-try-beats = It beats your try { $number }, with { $driving }, and { $lateness }.
chart-try-undecided = Against your try { $number } it has { $driving }, and { $lateness }: neither beats the other.
chart-try-same-driving = the same driving and waiting
chart-try-less-driving = { $minutes } min less driving and waiting
chart-try-more-driving = { $minutes } min more driving and waiting
chart-try-same-lateness = the same lateness
chart-try-less-lateness = { $minutes } min less lateness
chart-try-more-lateness = { $minutes } min more lateness
chart-try-could-save-either = You could drive and wait { $driving } min less with no more lateness, or be { $lateness } min less late with no more driving.
chart-try-could-save-driving = You could drive and wait { $driving } min less with no more lateness.
chart-try-could-save-lateness = You could be { $lateness } min less late with no more driving.

## The map

chart-map-title = Map
chart-map-has-hours = Has set hours
chart-map-often-late = Late on { $share }+ of days
chart-map-chances = Chance of each road
# These three tell the roads of a move apart.
chart-map-new-roads = New roads
chart-map-dropped-roads = Dropped
chart-map-kept-roads = Kept
chart-map-steps-tour = This step's tour
# $most is the amount of pheromone that the widest line stands for.
chart-map-pheromone = Pheromone, 0 to { $most }
chart-map-driving-pheromone = Pheromone for driving, 0 to { $most }
chart-map-lateness-pheromone = Pheromone for lateness, 0 to { $most }
chart-map-more-for-driving = More for driving, 0 to { $most }
chart-map-more-for-lateness = More for lateness, 0 to { $most }
chart-map-invented = No coordinates: laid out from travel times
chart-map-invented-short = Laid out from travel times
chart-map-invented-shortest = A sketch
chart-map-scale = { $minutes } min drive
# The clock of a day that is played, with what the engineer is doing.
chart-map-clock-driving = { $time } driving
chart-map-clock-waiting = { $time } waiting
chart-map-clock-working = { $time } working
chart-map-clock-working-late = { $time } working, late
chart-map-clock-done = { $time } done
chart-map-summary =
    { $count ->
        [one] Map of a depot and { $count } customer.
       *[other] Map of a depot and { $count } customers.
    }
chart-map-summary-end = The tour ends at another place.
# $customers is a list of their numbers.
chart-map-summary-tour = The tour visits { $customers }.
chart-map-summary-long-tour = The tour visits { $customers } and more.
# $chances is a list of the message after this one.
chart-map-summary-fork = The ant's chances are { $chances }. It takes { $customer }.
chart-map-summary-chance = { $chance } for customer { $customer }
# Read aloud when the keys move to a place. $hours is its time window, or empty.
chart-place = { $name } { $hours }
chart-place-on-tour = { $name } { $hours }, reached about { $time }, late on { $share } of days

## The timeline

chart-timeline-title = Times
chart-timeline-title-thinned = Times (stops with hours)
chart-timeline-hours = Hours (time window)
chart-timeline-arrival = Arrival: thick on half of days, thin on 9 in 10
chart-timeline-arrival-short = Arrival
chart-timeline-at-work = At work
chart-timeline-early = Early: waits
chart-timeline-late = Late
# The last row, when the tour returns to the depot and when it does not.
chart-timeline-home = Home
chart-timeline-end = End
chart-timeline-last-tick = { $minutes } min
chart-timeline-lateness = late { $minutes } min ({ $chance })
chart-timeline-wait = waits { $minutes } min
chart-timeline-late-stop = { $name }: late on { $share } of days
chart-timeline-summary-no-tour = Timeline: { $windows } of { $customers } customers have a window. No tour is chosen yet.
chart-timeline-summary = Timeline of the chosen tour. Nine days in ten end between { $early } and { $late }.
chart-timeline-summary-late-stop = { $name } is late on { $share } of days.
chart-service-summary = Service time: mean { $mean }, standard deviation { $deviation }

## The histogram of many days

chart-days-title = Many days
chart-days-no-tour = Choose a tour to play
chart-days-mean =
    { $count ->
        [one] Mean of { $count } day: { $minutes }
       *[other] Mean of { $count } days: { $minutes }
    }
chart-days-expected = Expected: { $minutes }
chart-days-planned = With average times: { $minutes }
chart-days-driving-axis = Driving + waiting on one day (minutes)
chart-days-lateness-axis = Lateness on one day (minutes)
chart-days-axis-shortest = Minutes
chart-days-count-axis = Days
# By the last bar, which also counts all the days beyond it.
chart-days-or-more = or more
chart-days-driving-summary = Histogram: Driving + waiting.
chart-days-lateness-summary = Histogram: Lateness.

## The temperature of simulated annealing

chart-temperature-no-run = The temperature appears once a run has begun
chart-temperature-title-no-move = Temperature; no move yet
chart-temperature-title = Temperature; { $share } of { $moves } moves accepted
chart-temperature-title-short = Temperature; { $share } accepted
chart-temperature-title-shortest = Temperature
chart-temperature-now = T = { $temperature }
chart-temperature-archive = archive opens
chart-temperature-hot = hot
chart-temperature-cold = cold
chart-temperature-summary-no-move = Temperature { $temperature }; the archive opens below { $threshold }; no move yet.
chart-temperature-summary = Temperature { $temperature }; the archive opens below { $threshold }; { $share } of { $moves } moves accepted.

## A race

chart-lanes-title = The tours that each has found
    .portfolio = The portfolios that each has found
chart-lanes-title-short = Tours found
    .portfolio = Portfolios found
chart-lanes-no-tour = None yet
chart-lanes-summary = Each lane's front.
chart-lanes-summary-lane =
    { $count ->
        [one] { $name }: { $count } tour.
       *[other] { $name }: { $count } tours.
    }
    .portfolio =
        { $count ->
            [one] { $name }: { $count } portfolio.
           *[other] { $name }: { $count } portfolios.
        }
chart-score-share-title = Share of the best possible tours found
    .portfolio = Share of the best possible portfolios found
chart-score-share-title-short = Best tours found
    .portfolio = Best portfolios found
chart-score-share-axis = Share found
chart-score-share-axis-short = Found
chart-score-area-title = Score against a quick PLS search
chart-score-area-title-short = Against quick PLS
chart-score-area-axis = Area beaten (hypervolume)
chart-score-area-axis-short = Area
chart-work-axis = Work done (evaluations: one tour tried on one random day)
    .portfolio = Work done (evaluations: one portfolio tried in one random year)
chart-work-axis-short = Work done (evaluations)
chart-work-axis-shortest = Evaluations
# By the line at 100%.
chart-score-goal = The goal
# Above the list of entrants, before a race.
chart-score-line-up = At the start
chart-score-line-up-note = A curve climbs as its method finds better tours.
    .portfolio = A curve climbs as its method finds better portfolios.
# $title is the chart's.
chart-score-summary = { $title } against evaluations.
chart-score-summary-lane = { $name }: { $score } after { $evaluations }.

## A study

chart-study-no-results = The results appear here as the runs finish
chart-study-no-run = No run on this instance has finished
chart-study-nothing-to-score = No run has found a tour, so there is nothing to score
    .portfolio = No run has found a portfolio, so there is nothing to score
# It stands in place of a score.
chart-study-empty-runs =
    { $count ->
        [one] no tour in { $count } run
       *[other] no tour in { $count } runs
    }
    .portfolio =
        { $count ->
            [one] no portfolio in { $count } run
           *[other] no portfolio in { $count } runs
        }
chart-overview-title = How well each did
chart-overview-mean = Mean
chart-overview-one-instance = One instance
chart-overview-budget =
    { $runs ->
        [one] Each method has { $runs } run on each instance, of { $evaluations } evaluations a run
       *[other] Each method has { $runs } runs on each instance, of { $evaluations } evaluations a run
    }
chart-overview-budget-short =
    { $runs ->
        [one] { $runs } run each, of { $evaluations } evaluations
       *[other] { $runs } runs each, of { $evaluations } evaluations
    }
# $measure is the title of the axis.
chart-overview-summary = { $measure }, for each algorithm.
chart-overview-summary-lane = { $name } { $score }.
chart-boxes-title = From run to run: { $instance }
chart-boxes-title-short = Each run
chart-boxes-middle-half = Middle half
chart-boxes-all-runs = All runs
# Four wordings, the longest first. $result is chart-boxes-significant or -not-significant, and $p is like "p = 0.03".
chart-boxes-test = Rank-sum test of { $first } against { $second }: { $result }
chart-boxes-test-short = { $first } against { $second }: { $result }
chart-boxes-test-shorter = The best two: { $result }
chart-boxes-test-shortest = The best two: { $p }
chart-boxes-significant = { $p }, significant
chart-boxes-not-significant = { $p }, not significant
chart-boxes-p-equal = p = { $value }
chart-boxes-p-under = p < { $value }
chart-boxes-summary = Box plots of { $measure } on { $instance }.
chart-boxes-summary-median = { $name }: median { $median }.
chart-convergence-title = Along the way: { $instance }
chart-convergence-title-short = Along the way
chart-attainment-title = What half of the runs reach
chart-attainment-title-short = Typical front
chart-attainment-best-possible = Best possible
chart-attainment-best-found = Best found
chart-attainment-summary = The typical front on { $instance }: for each algorithm, what half of its runs reach.

## The paper's table

chart-paper-title = The experiment of Gutjahr's paper, repeated
chart-paper-explanation = The share of the best possible tours that each solver finds: the mean of { $runs } runs of { $evaluations } evaluations, on instances made by the paper's recipe.
chart-paper-instance = Instance
chart-paper-mean = Mean
# The variables are percentages.
chart-paper-finding = On the test instances below, the ant colony finds { $ants } of the best possible tours, annealing { $annealing } and blind search { $random }.
