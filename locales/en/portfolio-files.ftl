## Tables of projects: what a part could be, after "could be"; and what it was used for, after "used as"

likeness-project = a project
likeness-outcome = an outcome
likeness-condition = a condition on which projects may be chosen
projects-used-as-projects = the projects
projects-used-as-budget = the budget

## Tables of projects: columns. A warning's mend has no full stop.

projects-no-cost = the table seems to list projects, but has no column for their cost
projects-no-cost-mend = Name one column cost, with one number for each project, or choose its role{ $flag }.
projects-no-outcome = the table has the projects' costs, but no column of numbers for what they bring
projects-no-outcome-mend = Add one, such as profit, or choose its role{ $flag }.
# $role is a name in code, like lat.
projects-role-of-day = the column { $column } was given the role { $role }, which a table of projects does not have
projects-role-of-day-mend = Choose roles for customers or for projects, not for both.
projects-unread-column-mend = If it matters, give it a title and one number in each cell, or choose its role{ $flag }
projects-condition-mend = Here any projects that fit the budget may be chosen: put those that belong together in one row
projects-chance-of-one = The column { $column } was read as the chance of { $outcome } alone, and the other outcomes come either way
# The title stays in English.
projects-chance-of-one-mend = Put the outcome's name in the title, like profit_chance
projects-spare-sheet-mend = Put all projects on one sheet

## Tables of projects: cells and rows. $cell and $other are what two cells say, in quotes.

projects-units-differ = { $cell } is not in the same unit as { $other } on line { $line }
projects-units-differ-mend = Write plain numbers, all in one unit, and put that in the title.
projects-chances-differ = { $cell } looks like a percentage, but { $other } on line { $line } does not
projects-not-a-chance = { $cell } is not a chance
projects-chance-mend = Write every chance like 80%, or every one like 0.8.
projects-read-as-percent = The numbers under { $column } were read as percentages.
projects-read-as-shares = No number under { $column } is above 1, so 0.8 was read as 80%.
projects-read-as-thousands = Numbers like { $example } were read as thousands, not decimals
projects-read-as-likeliest = The number between the least and the greatest { $outcome } was read as the likeliest, in a triangular distribution.
projects-read-as-lognormal = A mean and a standard deviation of { $outcome } without a type were read as lognormal.
# A colon and a list of lines follow.
projects-blank-is-zero = Where { $outcome } is blank, it counts as 0
projects-cost-missing = the cost is missing
projects-cost-missing-mend = Fill it in, or delete the row if it is no project.
projects-outcome-empty = { $outcome } has a type but no numbers
# $fields are names in code, like "min and sd". So is $kind, like "uniform".
projects-outcome-unfit = { $outcome } has { $fields }, which makes no distribution
projects-outcome-kind-mend = The type { $kind } needs just: { $fields }.
projects-outcome-unfit-mend = Fill in one number; or min and max, perhaps with mode; or mean and sd.
projects-unread-row-mend = If it is one, give it a cost, and a name other than "Total"
projects-row-like-sum = Line { $line } was read as a project, but its numbers are the sums of those above it
projects-row-like-sum-mend = If it is no project, name it "Total" or delete it
projects-repeated = { $lines }: the same project is listed further up, so it can be chosen twice
projects-repeated-mend = Delete the repeat, or give it a name of its own

## Tables of projects: the budget and the goals

projects-second-budget = this budget is not the same as that on line { $line }
projects-second-budget-mend = Keep one.
projects-budget-unit = the budget is in { $unit }, and the costs are not
projects-budget-unit-mend = Write it in the costs' unit, or set it yourself{ $flag }.
projects-budget-guessed = The table gives no budget, so it was taken to be { $budget }, about half of what all projects cost
projects-budget-guessed-mend = Set the budget{ $flag }, or add a row that has "Budget" and the amount
# $goals is a list of projects-goal-in-words.
projects-goals-guessed = The table gives no goals, so they were taken to be { $goals }
projects-goals-guessed-mend = Check them, and set your own{ $flag }
projects-goal-in-words =
    { $measure ->
        [most] { $name } (higher is better)
       *[least] { $name } (lower is better)
    }
projects-goal-malformed = { $goal } is not a goal
# The words before the first colon stay in English.
projects-goal-malformed-mend = Write it like most:profit, or with its limit like excess:hours:1200.
projects-no-such-outcome = a goal is about { $outcome }, but the table has no such outcome
projects-no-such-outcome-mend = It has { $outcomes }.
projects-options-ignored = The goals and the budget were ignored: they apply only to projects.
