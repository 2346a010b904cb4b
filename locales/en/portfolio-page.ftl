## Projects and portfolios in words

decision-no-projects = none
# A goal and its value, in a list of all goals.
decision-value = { $goal } { $value }
goal-pair-menu = Goals on the chart
goal-pair = { $level } × { $upright }

## Try it

try-portfolio-task = You have { $budget } to spend, and nobody knows exactly what each project will bring. Click the projects that you would choose.
try-portfolio-task-certain = You have { $budget } to spend. Click the projects that you would choose.
try-portfolio-again = Choose other projects. Can you do better at one goal without doing worse at another?
try-portfolio-too-dear = Your projects now cost more than the budget of { $budget }. Take one out.
try-own-portfolio = Your portfolio: { $values }. You have { $left } left.
try-other-portfolio = This portfolio: { $values }.
try-portfolio-search = { $solver } tries thousands of portfolios in random years, and keeps the best as blue dots.
try-portfolios-found =
    { $count ->
        [one] { $solver } found { $count } portfolio.
       *[other] { $solver } found { $count } portfolios, each with its own balance of the goals.
    }
try-portfolio-rings-best = The rings are the portfolios that no other beats (the Pareto front).
try-portfolio-rings-quick = The rings are the best portfolios that a quick search finds.
try-portfolio-unbeaten = None of them beats yours.
# To beat is to be no worse at any goal, and better at one.
try-portfolio-beaten =
    { $count ->
        [one] Yours is beaten by { $count } of them, which is worse at no goal.
       *[other] Yours is beaten by { $count } of them, which are worse at no goal.
    }
try-project-button = Project { $number }: { $name }

## Choosing a portfolio

decide-looking = Looking for the best portfolios…
decide-no-front = There are no portfolios to choose from yet. Press Run.
decide-none-remain = No portfolio meets all that you ask. Widen a filter, or clear them.
decide-compromise = Best compromise: { $values }.
decide-picked = Your pick: { $values }.
decide-remaining =
    { $count ->
        [one] { $count } of { $all } portfolios remains.
       *[other] { $count } of { $all } portfolios remain.
    }
decide-how-to-brush = Drag along an axis to narrow down the { $all } portfolios.
decide-how-to-pick = Click a point to pick another.
decide-neighbours = Go along the front
decide-previous = Previous portfolio
decide-next = Next portfolio
decide-clear-brushes = Clear filters
years-play-one = Play one year
years-add-many = Add 1,000 years
years-latest = The latest brought { $totals }.
years-played =
    { $count ->
        [one] { $count } year played.
       *[other] { $count } years played.
    }

## The details, and the printed plan

decide-title = The chosen portfolio
decide-front = The portfolios that remain
decide-table-empty = There are none.
decide-table-cut = These are the first { $shown } of { $all }. Save the front as a table to get them all.
decide-goal = Goal
decide-goal-value = Value
decide-goal-range = In 9 years of 10
decide-range = All { $outcome }: { $low } to { $high }
decide-project = Project
decide-cost = Cost
decide-mean-of = { $outcome } (mean)
decide-plan-summary =
    { $count ->
        [one] { $count } project, for { $spent } of a budget of { $budget }.
       *[other] { $count } projects, for { $spent } of a budget of { $budget }.
    }
decide-plan-expectation = What to expect
decide-plan-left-out = Not chosen: { $projects }.
