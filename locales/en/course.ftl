## The top of course.html. The lessons themselves are in lessons.ftl

# For search engines.
course-description = A short course in multiobjective optimisation under uncertainty, with live figures.
course-window-title = Short route or punctual one? A Paretour course
course-title = Short route or punctual one?
# The name of the menu of languages.
course-language = Language
course-lead = How to choose when there are several goals and the outcome is left to chance. Every figure is live, and answers back. It takes about an hour and a quarter.
course-opening-legend = An engineer visits every customer on the map. An ant colony looks for the best orders, and each dot on the chart is one that it keeps.
course-contents = Contents
# The variables are links, with the next three messages as their words.
course-formulas = In formulas: { $model }, { $ants } and { $annealing }.
course-formulas-model = the model
course-formulas-ants = the ant colony
course-formulas-annealing = annealing
course-print = Print it with results and answers
course-print-busy = Working out the results…
course-no-script = The figures need JavaScript and WebAssembly.
course-open-lesson = Open in the app

## The model. From here on a variable is a formula, such as $tour for x. Use each exactly once

course-model-title = The model in formulas
# A formula follows, as it does wherever a message has no full stop.
course-model-notation = This part uses the paper's notation. A tour { $tour } is an order of the customers, and { $all_tours } is the set of all tours. Customer { $customer } has the hours { $window }, and the visit takes a random time { $visit }. A scenario { $scenario } is one day: a value for every { $every_visit }. The drive from { $from } to { $to } takes { $drive }. If the engineer reaches { $reached } at the time { $arrival }, the next customer { $next } is reached at
course-model-costs = One day has two costs. The first is driving plus waiting, and the second is lateness. { $positive_part } means { $value } where that is positive, and otherwise zero.
course-model-goals = The goals are their expected values, and both are to be small:
course-model-dominance = A tour { $better } dominates { $worse } if { $condition } for both goals, and for one of them strictly. The tours that none in { $all_tours } dominates are Pareto-optimal. A solver cannot see { $goal }. It draws { $scenarios } scenarios, and pays { $evaluations } evaluations for the estimate

## The ant colony. $heading is the bold name of a part, and has the message after it

course-ants-title = The ant colony, SP-ACO
course-ants-start = Each road from { $from } to { $to } has a pheromone value { $pheromone } for each goal, at first 1. The archive { $archive } starts empty. A period draws random weights { $weights }, which hold for { $rounds } rounds. A round has four parts.
course-ants-walk = { $heading } Each of { $ants } ants builds a tour. At { $from } it goes on to a customer { $to } that it has not visited with the chance
course-ants-walk-heading = Walk.
course-ants-visibility = The first sum is over the customers that are left. The visibility { $visibility } could favour promising roads, but the paper leaves it at 1.
course-ants-compare = { $heading } All ants meet one scenario, and the tour { $tour } with the least { $cost } wins the round. It replaces the period's best tour { $best } if it also does better on { $scenarios } new scenarios. That number grows with the round { $round }.
course-ants-compare-heading = Compare.
course-ants-learn = { $heading } All pheromone fades by the share { $evaporation }, and the two tours lay more. A bracket is 1 if the road is in that tour, and otherwise 0.
course-ants-learn-heading = Learn.
course-ants-values = The paper's values are { $evaporation }, { $best_deposit } and { $winner_deposit }.
course-ants-keep = { $heading } { $best } is estimated on { $scenarios } scenarios. If nothing in { $archive } dominates it, it enters, and those that it dominates leave.
course-keep-heading = Keep.

## Annealing

course-annealing-title = Annealing, SPSA
course-annealing-start = The search set { $set } has { $size } tours { $tours }, each with its own weights { $weights }. They take turns, and a turn has three parts.
course-annealing-turn = { $heading } The rival { $rival } is the nearest tour of the set that { $tour } does not dominate. Where { $same_tour } is ahead of it, judged on { $scenarios } scenario, the weight is multiplied by { $factor }. Elsewhere it is divided by { $divisor }. The weights are then scaled to add up to 1. Without a rival they are drawn at random.
course-annealing-turn-heading = Turn away.
course-annealing-move = { $heading } A neighbour { $neighbour } comes from reversing one to four stretches of the tour. Both are estimated on { $scenarios } scenarios, and { $same_neighbour } takes over with the chance
course-annealing-move-heading = Move.
course-annealing-keep = { $heading } Once { $condition }, a neighbour that has taken over is estimated on { $scenarios } scenarios, and offered to the archive { $archive }.
course-annealing-cooling = After { $turns } turns each, the temperature { $temperature } is multiplied by { $factor } and { $scenarios } grows by 1. So as moves for the worse become rare, they are also judged more carefully.

## Numbers in the formulas. Change only their decimal mark

course-value-evaporation = 0.00005
course-value-best-deposit = 0.0005
course-value-winner-deposit = 0.000005
course-value-weight-factor = 1.1
course-value-cooling = 0.9

## The foot of the page

# $paper is the paper's title, and $app a link with the next message as its words.
course-source = The problem, both algorithms and Table 1 are from Walter J. Gutjahr, { $paper } (2005). To try your own day or repeat the experiment, open { $app }.
course-source-app = the app
