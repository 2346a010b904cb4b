## Where in a portfolio an error is

portfolio-at-budget = budget
portfolio-at-goal = goal { $number }
portfolio-at-limit = limit
portfolio-at-project = project { $number }
portfolio-at-named-project = project { $number } ({ $name })
portfolio-at-cost = cost
portfolio-at-outcome = outcome { $outcome }

## What is wrong with a portfolio

portfolio-no-projects = there are no projects
portfolio-too-many-projects = there are too many projects
portfolio-project-count-mend = Give from 1 to { $most } projects.
portfolio-too-few-goals = there are fewer than two goals
portfolio-too-many-goals = there are more than four goals
portfolio-goal-count-mend = Give two, three or four goals.
portfolio-negative = { $value } is negative
portfolio-negative-mend = Give 0 or more.
portfolio-not-a-number = a value is not a number
portfolio-number-too-large-mend = Keep it within 1e15, for example by counting in thousands.
portfolio-value-count-mend = List from 1 to 10,000 values.
portfolio-too-many-values = the empirical outcomes list too many values
portfolio-too-many-values-mend = The limit is 2,000,000 for all projects together: list a sample of them.
portfolio-no-chance = the chance { $value } is not between 0 and 1
portfolio-no-chance-mend = Write 80% as 0.8.
portfolio-skewed-mend = A lognormal or gamma amount needs a mean and an sd of 0 or more, and the sd may be 100 times the mean at most. For a loss, use another distribution.
portfolio-needless-limit = the measure { $measure } has no limit
portfolio-needless-limit-mend = Remove the limit, or choose another measure.
portfolio-unknown-outcome = no project has the outcome { $outcome }
portfolio-unknown-outcome-mend = Give it to a project, or make the goal about another outcome.
portfolio-unnamed-outcome = an outcome has no name
portfolio-unnamed-outcome-mend = Give it one, such as profit.

## What is wrong with a choice of projects

selection-unknown-project = there is no project { $number }
selection-unknown-project-mend = The projects are numbered from 1 to { $count }.
selection-project-twice = project { $number } is chosen twice
selection-not-rising = project { $first } comes before project { $second }
selection-order-mend = List each chosen project once, in rising order.
selection-over-budget = the chosen projects cost { $cost }, and the budget is { $budget }
selection-over-budget-mend = Leave a project out.

## Files. $function and $flags are empty on the page.

portfolio-not-tours = this is a portfolio, and only tours can be used here
portfolio-not-tours-mend = Give a day of customers, or read the file as any problem{ $function }.
portfolio-file-no-problem = the file has projects, but does not name its problem
portfolio-file-no-problem-mend = Add "problem": "portfolio".
portfolio-file-give-outcome = Give a number, or an object such as { $example }.
portfolio-result-too-long = there are { $count } portfolios, and the limit is { $most }
portfolio-result-give-project = Give a project's number.
portfolio-result-give-values = Give one value for each goal.
portfolio-options-for-tours = This is a portfolio, so the options that apply only to tours were not used{ $flags }.
portfolio-outcomes-unused = No goal is about these outcomes: { $outcomes }.

## Warnings. Neither part has a full stop.

portfolio-nothing-fits = No project fits the budget of { $budget }
portfolio-nothing-fits-mend = Give the budget and the costs in the same unit
portfolio-outcome-slip = No goal is about the outcome { $outcome }, so it counts for nothing
portfolio-outcome-slip-mend = If you meant { $meant }, rename it

## The knapsack format

knapsack-read = Read as a knapsack problem: each item is a project, its weight is its cost, and the capacity is the budget.
knapsack-front-left-out = The front that the file lists from line { $line } on was left out.
knapsack-role = the sizes, the capacity and the items
knapsack-too-short = the file ends before its last item
knapsack-too-long = the file goes on after its last item
knapsack-layout = The first line gives the number of items as { $items }. After the capacity, each needs a line with its weight and { $goals } profits.

## Titles in the menu of instances

example-next-year = A café's next year
example-large-portfolio = A town's 60 projects
example-generated-portfolio =
    { $projects ->
        [one] { $projects } random project (seed { $seed })
       *[other] { $projects } random projects (seed { $seed })
    }
