solver-long-label = { $nickname } ({ $label })

## Parameters. A name is written as it would be within a sentence, and the form gives it a capital.
## Its help stands under its field, and must be one line of plain text.

parameter-rounds-per-period = rounds per period
parameter-rounds-per-period-help = Rounds before new weights are drawn
parameter-ants-per-round = ants per round
parameter-ants-per-round-help = Ants that walk in each round
parameter-evaporation = evaporation
parameter-evaporation-help = Share of the pheromone that fades each round
parameter-best-deposit = best deposit
parameter-best-deposit-help = Pheromone laid on the period's best walk
parameter-round-deposit = round deposit
parameter-round-deposit-help = Pheromone laid on the round's winner
parameter-tournament-growth = tournament growth
parameter-tournament-growth-help = Scenarios added to the tournament with each round
parameter-archive-sample = archive sample
parameter-archive-sample-help = Scenarios for the archive check
parameter-visibility = visibility
parameter-visibility-help = 1 lets ants prefer promising steps; 0 leaves them blind, as in the paper
parameter-periods = periods
parameter-periods-help = Periods to run at most; 0 runs until the budget ends
parameter-search-points = search points
parameter-search-points-help = Solutions that anneal side by side
parameter-move-sample = move sample
parameter-move-sample-help = Scenarios that judge a move at the first temperature
parameter-move-sample-growth = move sample growth
parameter-move-sample-growth-help = Scenarios added to that with each cooling
parameter-weight-sample = weight sample
parameter-weight-sample-help = Scenarios for comparing a point with its nearest rival
parameter-weight-factor = weight factor
parameter-weight-factor-help = How fast a point's weights turn away from its rival
parameter-cooling = cooling
parameter-cooling-help = Factor on the temperature from one level to the next
parameter-start-temperature = start temperature
parameter-start-temperature-help = First temperature, in typical moves
parameter-archive-temperature = archive temperature
parameter-archive-temperature-help = Temperature below which moves may enter the archive
parameter-end-temperature = end temperature
parameter-end-temperature-help = Temperature to reach as the budget ends
parameter-sweeps-per-level = sweeps per level
parameter-sweeps-per-level-help = Sweeps at each temperature; 0 spreads the levels over the budget
parameter-most-moves = most moves
parameter-most-moves-help = A neighbour is from one to this many random moves away
parameter-sample-size = sample size
parameter-sample-size-help = Scenarios that each random solution is judged on
parameter-population = population
parameter-population-help = Solutions that survive each generation
parameter-common-sample = sample size
parameter-common-sample-help = Scenarios that every solution is judged on, the same for all
parameter-crossover-chance = crossover chance
parameter-crossover-chance-help = Chance that a child mixes two parents
parameter-mutation-chance = mutation chance
parameter-mutation-chance-help = Chance that a child then gets a random move
parameter-archive-limit = archive limit
parameter-archive-limit-help = Most points kept on the front; the most crowded go first. With three or four goals, 200 stands for 2000
parameter-scenarios = scenarios
parameter-scenarios-help = Scenarios for every tour; the paper used a million

## Settings that are refused

setting-not-allowed = { $value } is not allowed
setting-use-whole-number = Use a whole number from { $least } to { $most }.
setting-use-number = Use a number from { $least } to { $most }.
setting-use-evaluations = Use a whole number from 1 to 1e15.
setting-use-seconds = Use a number above 0, up to 1e7.
solver-enumeration-limit = enumeration is limited to { $most } customers, and this instance has { $size }
    .portfolio = enumeration is limited to { $most } projects, and this instance has { $size }
solver-enumeration-limit-in-traffic = enumeration is limited to { $most } customers with traffic, and this instance has { $size }
solver-search-limit = this search is limited to { $most } customers, and this instance has { $size }
    .portfolio = this search is limited to { $most } projects, and this instance has { $size }
solver-tours-only = this solver works on tours only
solver-tours-only-mend = Choose another one for a portfolio, such as pls.
solver-menu-tours-only = { $solver } (tours only)
solver-limit-mend = Each further customer multiplies the work. Use pls instead.
    .portfolio = Each further project doubles the work. Use pls instead.

## Warnings about a run, without a full stop. The advice stands on a button.

advice-set-back = Set { $parameter } back to { $value }
advice-default-parameters = Go back to the default parameters
advice-raise-budget = Raise the budget to { $count } evaluations
advice-defaults-and-budget = Go back to the default parameters, and raise the budget to { $count } evaluations
advice-multiply-budget = Allow { $factor } times the budget
advice-more-roads = Give more legs a travel time
solver-no-tour-exists = No tour exists that uses only roads
solver-no-tour-found = No tour was found that uses only roads

## What several solvers say.
## Below, a label stands in legends, where room is short. A nickname is written as it would be within a sentence.
## A step is an entry in a menu, a line belongs to the pseudocode, and a mark names a point on the chart.
## An obstacle or a shortfall is a warning, without a full stop.

# It is the $costs of the sentences below.
solver-costs = { $effort } driving and waiting, { $lateness } late
# For a portfolio, $costs is a list of these.
solver-goal-value = { $goal } { $value }
# It is the $weights of the sentences below.
solver-weights = { $effort } on driving and waiting, { $lateness } on lateness
# For a portfolio, $weights is a list of these.
solver-goal-weight = { $weight } on { $goal }
solver-nothing-tried = No tour has been tried yet.
    .portfolio = No portfolio has been tried yet.
solver-step-tour = Step: one tour
    .portfolio = Step: one portfolio
# It goes on until a tour is kept.
solver-step-find = Step: one find

## SP-ACO

sp-aco-nickname = ant colony
sp-aco-about = The paper's ant colony: ants build tours, and good ones leave pheromone for the next.
    .portfolio = The paper's ant colony: ants build portfolios, and good ones leave pheromone for the next.
sp-aco-step-ant = Step: one ant
sp-aco-step-round = Step: one round
sp-aco-step-period = Step: one period
sp-aco-line-start = Put pheromone 1 on every road
    .portfolio = Put pheromone 1 on every project
sp-aco-line-period = Each period: draw weights for the two goals
    .portfolio = Each period: draw weights for the goals
sp-aco-line-round = Each round: draw one random day
    .portfolio = Each round: draw one random year
sp-aco-line-ant = Each ant: follow the pheromone; the cheapest on that day wins
    .portfolio = Each ant: follow the pheromone; the cheapest on that year wins
sp-aco-line-tournament = Tournament: the winner against the period's best
sp-aco-line-lay = Fade all pheromone; lay more on those two tours
    .portfolio = Fade all pheromone; lay more on those two portfolios
sp-aco-line-archive = Test the best on many days; archive it if unbeaten
    .portfolio = Test the best on many years; archive it if unbeaten
sp-aco-obstacle-one-period = SP-ACO will end in its first period, so it will try only one weighting of the two goals
    .portfolio = SP-ACO will end in its first period, so it will try only one weighting of the goals
sp-aco-obstacle-no-deposit = SP-ACO lays no pheromone with both deposits at 0, so its ants cannot learn
sp-aco-shortfall = SP-ACO ended in its first period, so it tried only one weighting of the two goals
    .portfolio = SP-ACO ended in its first period, so it tried only one weighting of the goals
sp-aco-outlook = Each ant picks its next road by chance. Good tours leave a trail (pheromone) that makes their roads a little more likely. One ant of thousands is shown slowly.
    .portfolio = Each ant picks its next project by chance, until it stops or the money is spent. Good portfolios leave pheromone that makes their projects a little more likely.
sp-aco-mark-leader = leader
sp-aco-mark-ant = this ant
sp-aco-mark-winner = round winner
sp-aco-mark-best = period's best
sp-aco-start = Every road starts with the same pheromone.
    .portfolio = Every project starts with the same pheromone.
sp-aco-weights = Period { $period } puts weight { $weights }.
sp-aco-ant-leads = Ant { $ant } of { $ants } has a weighted cost of { $cost } on this round's day, and leads the round.
    .portfolio = Ant { $ant } of { $ants } has a weighted cost of { $cost } on this round's year, and leads the round.
sp-aco-ant-trails = Ant { $ant } of { $ants } has a weighted cost of { $cost } on this round's day, and trails the leader's { $best }.
    .portfolio = Ant { $ant } of { $ants } has a weighted cost of { $cost } on this round's year, and trails the leader's { $best }.
sp-aco-unopposed = Round 1's winner, at { $cost }, becomes the period's best unopposed.
sp-aco-takes-over =
    { $days ->
        [one] Over { $days } day, round { $round }'s winner costs { $challenger } against the best tour's { $holder }, so it takes over.
       *[other] Over { $days } days, round { $round }'s winner costs { $challenger } against the best tour's { $holder }, so it takes over.
    }
    .portfolio =
        { $days ->
            [one] Over { $days } year, round { $round }'s winner costs { $challenger } against the best portfolio's { $holder }, so it takes over.
           *[other] Over { $days } years, round { $round }'s winner costs { $challenger } against the best portfolio's { $holder }, so it takes over.
        }
sp-aco-does-not-take-over =
    { $days ->
        [one] Over { $days } day, round { $round }'s winner costs { $challenger } against the best tour's { $holder }, so it does not take over.
       *[other] Over { $days } days, round { $round }'s winner costs { $challenger } against the best tour's { $holder }, so it does not take over.
    }
    .portfolio =
        { $days ->
            [one] Over { $days } year, round { $round }'s winner costs { $challenger } against the best portfolio's { $holder }, so it does not take over.
           *[other] Over { $days } years, round { $round }'s winner costs { $challenger } against the best portfolio's { $holder }, so it does not take over.
        }
sp-aco-fades = The trail (pheromone) on every road fades by a share of { $share }; the best tour's roads gain { $best } and the winner's { $winner }.
    .portfolio = The trail (pheromone) on every project fades by a share of { $share }; the best portfolio's projects gain { $best } and the winner's { $winner }.
sp-aco-best-admitted = The best averages { $costs }, and enters the archive.
sp-aco-best-refused = The best averages { $costs }, and is beaten or already archived.

## SPSA

spsa-nickname = annealing
spsa-about = The paper's simulated annealing: several tours cool side by side, and push each other apart.
    .portfolio = The paper's simulated annealing: several portfolios cool side by side, and push each other apart.
# A note beside its name on a chart, while its score is flat.
spsa-slow-start = keeps nothing until it has cooled
spsa-step-move = Step: one move
spsa-step-sweep = Step: one sweep
spsa-step-level = Step: one temperature level
spsa-line-start = Start from random tours; archive the unbeaten
    .portfolio = Start from random portfolios; archive the unbeaten
spsa-line-loop = Each temperature, each sweep, each search point:
spsa-line-turn = Turn its weights away from its nearest rival
spsa-line-try = Reverse a few stretches; try both tours on the same days
    .portfolio = Take, drop or swap a few projects; try both portfolios on the same years
spsa-line-stay = If worse by too much for the temperature: stay
spsa-line-move = Otherwise: move
spsa-line-archive = Once it is cold: test on many days; archive if unbeaten
    .portfolio = Once it is cold: test on many years; archive if unbeaten
spsa-line-cool = Cool down, and use more days from now on
    .portfolio = Cool down, and use more years from now on
spsa-obstacle-placing = SPSA will spend its whole budget on placing its search points, so it will return only its random starts
    .portfolio = SPSA will spend its whole budget on placing its search points, so it will return only its random starting portfolios
spsa-obstacle-never-cold = SPSA will never cool below its archive temperature ({ $temperature }), where its archive opens, so it will return only its random starts
    .portfolio = SPSA will never cool below its archive temperature ({ $temperature }), where its archive opens, so it will return only its random starting portfolios
spsa-obstacle-cold-too-late = SPSA will run out of budget before it is cold enough to open its archive, so it will return only its random starts
    .portfolio = SPSA will run out of budget before it is cold enough to open its archive, so it will return only its random starting portfolios
spsa-shortfall = SPSA ended before it was cold enough to open its archive, so it returns only its random starts
    .portfolio = SPSA ended before it was cold enough to open its archive, so it returns only its random starting portfolios
spsa-outlook-cold = It has cooled, so few moves for the worse are accepted and the archive is open: each new tour is tested on many days, and kept if nothing beats it.
    .portfolio = It has cooled, so few moves for the worse are accepted and the archive is open: each new portfolio is tested on many years, and kept if nothing beats it.
spsa-outlook-hot = It is still hot, so the search points accept many moves for the worse and wander. Testing their tours would waste the budget, so the archive stays closed until it has cooled.
    .portfolio = It is still hot, so the search points accept many moves for the worse and wander. Testing their portfolios would waste the budget, so the archive stays closed until it has cooled.
spsa-placed = { $placed } of { $all } search points are placed.
spsa-cools-archive-open =
    { $days ->
        [one] The temperature falls from { $before } to { $now }; moves are now judged on { $days } day, and the archive is open.
       *[other] The temperature falls from { $before } to { $now }; moves are now judged on { $days } days, and the archive is open.
    }
    .portfolio =
        { $days ->
            [one] The temperature falls from { $before } to { $now }; moves are now judged on { $days } year, and the archive is open.
           *[other] The temperature falls from { $before } to { $now }; moves are now judged on { $days } years, and the archive is open.
        }
spsa-cools-archive-closed =
    { $days ->
        [one] The temperature falls from { $before } to { $now }; moves are now judged on { $days } day, and the archive is still closed.
       *[other] The temperature falls from { $before } to { $now }; moves are now judged on { $days } days, and the archive is still closed.
    }
    .portfolio =
        { $days ->
            [one] The temperature falls from { $before } to { $now }; moves are now judged on { $days } year, and the archive is still closed.
           *[other] The temperature falls from { $before } to { $now }; moves are now judged on { $days } years, and the archive is still closed.
        }
# A move is told in up to four sentences: the point's aim, its neighbour, its chance, and what becomes of the tour.
spsa-turns-away = Point { $point } turns away from point { $rival }.
spsa-new-weights = Point { $point } gets new random weights.
spsa-neighbour-better =
    { $days ->
        [one] It finds a neighbour { $change } better over { $days } day, and moves.
       *[other] It finds a neighbour { $change } better over { $days } days, and moves.
    }
    .portfolio =
        { $days ->
            [one] It finds a neighbour { $change } better over { $days } year, and moves.
           *[other] It finds a neighbour { $change } better over { $days } years, and moves.
        }
spsa-neighbour-worse =
    { $days ->
        [one] It finds a neighbour { $change } worse over { $days } day.
       *[other] It finds a neighbour { $change } worse over { $days } days.
    }
    .portfolio =
        { $days ->
            [one] It finds a neighbour { $change } worse over { $days } year.
           *[other] It finds a neighbour { $change } worse over { $days } years.
        }
spsa-chance-moves = At temperature { $temperature } it has a { $chance } chance to move, and does.
spsa-chance-stays = At temperature { $temperature } it has a { $chance } chance to move, and stays.
spsa-tour-admitted = The tour averages { $costs }, and enters the archive.
    .portfolio = The portfolio averages { $costs }, and enters the archive.
spsa-tour-refused = The tour averages { $costs }, and is beaten or already archived.
    .portfolio = The portfolio averages { $costs }, and is beaten or already archived.

## Random search

random-search-label = Random
random-search-nickname = blind search
random-search-about = The paper's baseline: shuffle, try, keep the unbeaten.
    .portfolio = The paper's baseline: pick at random, try, keep the unbeaten.
random-search-line-shuffle = Shuffle the customers, and try that tour on some days
    .portfolio = Pick random projects that fit the budget, and try them on some years
random-search-line-forget = If a kept tour beats it: forget it
    .portfolio = If a kept portfolio beats it: forget it
random-search-line-keep = Otherwise: archive it
    .portfolio = Otherwise: archive the portfolio
random-search-obstacle = Random search can afford only one tour
    .portfolio = Random search can afford only one portfolio
random-search-mark = this tour
    .portfolio = this portfolio
random-search-admitted = Tour { $number } averages { $costs }, and enters the archive.
    .portfolio = Portfolio { $number } averages { $costs }, and enters the archive.
random-search-refused = Tour { $number } averages { $costs }, and is beaten or already archived.
    .portfolio = Portfolio { $number } averages { $costs }, and is beaten or already archived.

## NSGA-II

nsga2-nickname = evolution
nsga2-about = The classic genetic algorithm for several objectives.
nsga2-step-child = Step: one child
nsga2-step-generation = Step: one generation
nsga2-line-draw = Draw the days that every tour is tried on
    .portfolio = Draw the years that every portfolio is tried on
nsga2-line-start = Start from random tours
    .portfolio = Start from random portfolios
nsga2-line-generation = Each generation:
nsga2-line-breed = Each child: cross two good parents, and reverse a stretch
    .portfolio = Each child: cross two good parents, and take, drop or swap a project
nsga2-line-select = Rank parents and children; keep the best and the least crowded
nsga2-obstacle-first-population = NSGA-II will spend its whole budget on its first population, so it will return only random tours
    .portfolio = NSGA-II will spend its whole budget on its first population, so it will return only random portfolios
nsga2-obstacle-only-copies = NSGA-II can only copy its first random tours with neither crossover nor mutation
    .portfolio = NSGA-II can only copy its first random portfolios with neither crossover nor mutation
nsga2-shortfall = NSGA-II ended before it had bred a child, so it returns only random tours
    .portfolio = NSGA-II ended before it had bred a child, so it returns only random portfolios
nsga2-mark-child = child
nsga2-random-tour = Random tour { $number } averages { $costs }.
    .portfolio = Random portfolio { $number } averages { $costs }.
nsga2-selected =
    { $unbeaten ->
        [one] Generation { $generation } keeps { $kept } tours, of which { $unbeaten } is unbeaten.
       *[other] Generation { $generation } keeps { $kept } tours, of which { $unbeaten } are unbeaten and different.
    }
    .portfolio =
        { $unbeaten ->
            [one] Generation { $generation } keeps { $kept } portfolios, of which { $unbeaten } is unbeaten.
           *[other] Generation { $generation } keeps { $kept } portfolios, of which { $unbeaten } are unbeaten and different.
        }
nsga2-child = Child { $number } of generation { $generation } averages { $costs }.

## Pareto local search. The common days are the random days that all of its tours are tried on.

pls-nickname = local search
pls-about = Pareto local search, the one to use for an answer.
pls-step-neighbour = Step: one neighbour
pls-step-walk = Step: one walk
pls-line-build = Build a few quick tours
    .portfolio = Build a few quick portfolios
pls-line-walk = Each walk: start from a kept tour
    .portfolio = Each walk: start from a kept portfolio
pls-line-neighbour = Each neighbour: move, swap or reverse some visits
    .portfolio = Each neighbour: take, drop or swap some projects
pls-line-bound = If it is beaten even with average times: drop it
    .portfolio = If it is beaten even with average outcomes: drop it
pls-line-screen = If a few days show it is beaten: screen it out
    .portfolio = If a few years show it is beaten: screen it out
pls-line-race = Race it against the front on the common days
    .portfolio = Race it against the front on the common years
pls-line-keep = If it stays level or ahead: keep it
pls-line-retest = Now and then: double the common days, and retest
    .portfolio = Now and then: double the common years, and retest
pls-line-scout = On a long day: race what a quick forecast finds, too
    .portfolio = With many projects: race what a quick forecast finds, too
pls-obstacle = PLS may spend its whole budget on its first quick tours, and never search
    .portfolio = PLS may spend its whole budget on its first quick portfolios, and never search
pls-mark-walk = walk
pls-mark-neighbour = neighbour
pls-first-days =
    { $days ->
        [one] All tours will meet the same { $days } day to begin with.
       *[other] All tours will meet the same { $days } days to begin with.
    }
    .portfolio =
        { $days ->
            [one] All portfolios will meet the same { $days } year to begin with.
           *[other] All portfolios will meet the same { $days } years to begin with.
        }
pls-retested = The kept tours now face { $days } common days.
    .portfolio = The kept portfolios now face { $days } common years.
pls-built =
    { $count ->
        [one] { $count } quick tour built so far.
       *[other] { $count } quick tours built so far.
    }
    .portfolio =
        { $count ->
            [one] { $count } quick portfolio built so far.
           *[other] { $count } quick portfolios built so far.
        }
pls-walk-anneals = A walk of { $count } neighbours starts at { $costs }, and anneals with weight { $weights }.
pls-walk-stays = A walk of { $count } neighbours starts at { $costs }, and stays put.
pls-neighbour-bounded = A neighbour at { $costs } is beaten even with average times.
    .portfolio = A neighbour at { $costs } is beaten even with average outcomes.
pls-neighbour-screened = A neighbour at { $costs } is no match for the front.
pls-neighbour-known = A neighbour at { $costs } has been raced before.
pls-neighbour-outraced =
    { $days ->
        [one] A neighbour at { $costs } falls behind after { $days } common day.
       *[other] A neighbour at { $costs } falls behind after { $days } common days.
    }
    .portfolio =
        { $days ->
            [one] A neighbour at { $costs } falls behind after { $days } common year.
           *[other] A neighbour at { $costs } falls behind after { $days } common years.
        }
pls-neighbour-kept =
    { $days ->
        [one] A neighbour at { $costs } holds its own over { $days } common day and is kept.
       *[other] A neighbour at { $costs } holds its own over { $days } common days and is kept.
    }
    .portfolio =
        { $days ->
            [one] A neighbour at { $costs } holds its own over { $days } common year and is kept.
           *[other] A neighbour at { $costs } holds its own over { $days } common years and is kept.
        }
pls-walk-moves = The walk moves there.
pls-scout-tries = The scout tries changes on a forecast of the day.
    .portfolio = The scout tries changes on a forecast of the year.
pls-scout-bounded = The scout's tour is beaten even with average times.
    .portfolio = The scout's portfolio is beaten even with average outcomes.
pls-scout-screened = The scout's tour is no match for the front.
    .portfolio = The scout's portfolio is no match for the front.
pls-scout-known = The scout's tour has been raced before.
    .portfolio = The scout's portfolio has been raced before.
pls-scout-outraced =
    { $days ->
        [one] The scout's tour falls behind after { $days } common day.
       *[other] The scout's tour falls behind after { $days } common days.
    }
    .portfolio =
        { $days ->
            [one] The scout's portfolio falls behind after { $days } common year.
           *[other] The scout's portfolio falls behind after { $days } common years.
        }
pls-scout-kept =
    { $days ->
        [one] The scout's tour holds its own over { $days } common day and is kept.
       *[other] The scout's tour holds its own over { $days } common days and is kept.
    }
    .portfolio =
        { $days ->
            [one] The scout's portfolio holds its own over { $days } common year and is kept.
           *[other] The scout's portfolio holds its own over { $days } common years and is kept.
        }

## Exact enumeration

exact-label = Exact
exact-nickname = the true front
exact-about = The true front, by ruling out almost every tour unseen. It needs no seed and no budget.
    .portfolio = The true front, by working out every portfolio that fits the budget. It needs no seed and no evaluations.
exact-step-batch = Step: one batch
exact-line-head-start = Find good tours with a short local search
    .portfolio = Start with no project at all
exact-line-branch = Extend each beginning of a tour, unless its best case is beaten
    .portfolio = Work out each portfolio that fits the budget; keep the unbeaten
exact-progress = { $share } of all tours are costed or ruled out.
    .portfolio = { $share } of all portfolios are costed or ruled out.

## Brute force

brute-force-nickname = brute force
brute-force-about = The paper's way to the true front: every tour on N days. It took five hours in 2005.
brute-force-line-draw = Draw N days
brute-force-line-try = Try every tour on all of them; keep the unbeaten
brute-force-unbeaten =
    { $count ->
        [one] { $count } tour unbeaten so far.
       *[other] { $count } tours unbeaten so far.
    }
brute-force-estimate = { $tours } tours × { $scenarios } scenarios will take about { $time } here.

## A student's own solver

own-solver-label = Yours
own-solver-nickname = the Lab's solver
own-solver-about = The JavaScript that is open in the Lab.
# yield is JavaScript's keyword.
own-solver-step = Step: one yield
own-solver-line = Your search, from one yield to the next
own-solver-mark = just kept
own-solver-kept =
    { $count ->
        [one] Step { $step } used { $count } evaluation, and a tour entered the archive.
       *[other] Step { $step } used { $count } evaluations, and a tour entered the archive.
    }
own-solver-kept-nothing =
    { $count ->
        [one] Step { $step } used { $count } evaluation, and the archive is as it was.
       *[other] Step { $step } used { $count } evaluations, and the archive is as it was.
    }
own-solver-only-on-page = a script runs only on the page
own-solver-only-on-page-mend = Open the Lab there.
own-solver-not-a-cost = { $value } is not a cost
own-solver-not-a-cost-mend = Give two finite numbers.
own-solver-archive-full = the archive holds at most { $most } tours
own-solver-archive-full-mend = Offer fewer, or thin them out after clear().
own-solver-overspent = it spent more than its budget
own-solver-refused = The script sent what cannot be: { $error }

## The manual's example of a solver. Only the tests have it.

climber-label = Climber
climber-nickname = hill climbing
climber-about = Tries the neighbours of the tours that it has kept.
    .portfolio = Tries the neighbours of the portfolios that it has kept.
climber-line = Change a kept tour a little; archive it if unbeaten
    .portfolio = Change a kept portfolio a little; archive it if unbeaten
climber-kept = Tours kept: { $count }.
    .portfolio = Portfolios kept: { $count }.

## The model of a portfolio

model-other-goal-count = The portfolio’s number of goals is { $goals }, but this model is for { $expected }.
