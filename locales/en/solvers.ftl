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
parameter-archive-limit-help = Most points kept on the front; the most crowded go first
parameter-scenarios = scenarios
parameter-scenarios-help = Scenarios for every tour; the paper used a million

## Settings that are refused

setting-not-allowed = { $value } is not allowed
setting-use-whole-number = Use a whole number from { $least } to { $most }.
setting-use-number = Use a number from { $least } to { $most }.
