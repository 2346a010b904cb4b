## The scatter of two goals, and parallel coordinates

goals-name-with-unit = { $name } ({ $unit })
goals-value = { $name } { $value }
# A portfolio's values on the two axes.
goals-two-values = { $across }, { $upwards }
goals-scatter-title = Each point is a portfolio
goals-title-short = Portfolios
goals-parallel-title = Each line is a portfolio
goals-parallel-title-inviting = Each line is a portfolio. Drag along an axis to filter.
goals-ants = Ants, in one year
# Beside a portfolio: the one under the pointer, the user's own, and the chosen one.
goals-pointed = This one
goals-own = Yours
goals-chosen = Chosen
goals-brush = { $name }: from { $best } to { $worst }.
goals-no-brush = { $name }: no filter.
# $count of $total portfolios pass the filters.
goals-remaining = Portfolios left: { $count } of { $total }
goals-scatter-summary = Portfolios as points, with { $across } across and { $upwards } upwards.
goals-parallel-summary = Portfolios as lines across an axis for each goal. Higher up is better.
# $best lists the best value that any of them has at each goal.
goals-summary-lane =
    { $count ->
        [one] { $name }: one portfolio, with { $best }.
       *[other] { $name }: { $count } portfolios, at best with { $best }.
    }
goals-summary-target =
    { $count ->
        [one] { $name }: one portfolio.
       *[other] { $name }: { $count } portfolios.
    }
goals-summary-notable = { $name }: { $values }.
goals-best = Best portfolios
# In the middle of a chart that is still empty.
goals-hint-searching = Searching. The first portfolios will appear here.
goals-hint-try = Pick projects, and your portfolio lands here

## The projects and the budget

projects-title = Projects, for a budget of { $budget }
projects-title-short = Projects
projects-title-shares =
    { $count ->
        [one] Projects in the one portfolio left
       *[other] Projects in the { $count } portfolios left
    }
projects-title-pheromone = What draws the ants
projects-title-move = The move that was tried
projects-unnamed = Project { $number }
# Beside the budget's bar, and inside it while it is empty.
projects-left = { $amount } left
projects-over = { $amount } over
projects-bar-empty = Pick projects below
projects-cost = Costs { $cost }
# In the legend, for the line over the amounts that a project usually brings.
projects-range = Likely range
projects-pheromone = Pheromone
# On a card: the project is in all, some or none of the portfolios that are left.
projects-in-all = In all
projects-in-some = In some
projects-in-none = In none
# On a card: what a move does to the project.
projects-added = Added
projects-dropped = Dropped
projects-point-at-tile = Each tile is a project. Point at one.
projects-costs = { $name }, at a cost of { $cost }.
projects-is-in = Portfolios with it: { $count } of { $total }.
projects-has-pheromone = Its pheromone is at { $share }.
projects-is-chosen = It is chosen.
projects-is-not-chosen = It is not chosen.
projects-does-not-fit = It does not fit the budget that is left.
# It stands for a list of names that is empty or too long.
projects-count =
    { $count ->
        [one] one project
       *[other] { $count } projects
    }
projects-summary = Chosen: { $names }. That takes { $spent } of the budget of { $budget }.
projects-summary-shares = In all portfolios that are left: { $all }. In some: { $some }. In none: { $none }.
projects-summary-pheromone = With the most pheromone: { $names }.
projects-summary-move = Added by the move: { $added }. Dropped: { $dropped }.

## The spread of each outcome's total

outcomes-title = What a year may bring
outcomes-title-short = Outcomes
outcomes-no-portfolio = Choose a portfolio to see what it may bring.
outcomes-mean = { $mean } on average
outcomes-chance-under = { $chance } chance under { $limit }
outcomes-chance-over = { $chance } chance over { $limit }
outcomes-last-year = Latest year
outcomes-years =
    { $count ->
        [one] One year played
       *[other] { $count } years played
    }
outcomes-summary = { $name }: { $mean } on average.
outcomes-summary-year = The latest year brought { $total }.
