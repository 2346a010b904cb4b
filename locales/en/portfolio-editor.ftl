## The preview of a table of projects. Roles stand in a narrow menu.

preview-project = Project
preview-role-cost = Cost
preview-role-outcome-min = Least value
preview-role-outcome-mode = Likeliest value
preview-role-outcome-max = Greatest value
preview-role-outcome-mean = Mean
preview-role-outcome-sd = Spread (sd)
preview-role-outcome-values = List of values
preview-role-outcome-chance = Chance of success
preview-role-outcome-failure = Chance of failure
preview-role-goal = Goal
preview-role-goal-name = Goal's name
preview-role-goal-unit = Goal's unit
preview-outcome-of = Outcome that { $column } belongs to
preview-outcome-by-title = by its title
# Like "90…200…420 (80%)": what a project brings, and how often.
preview-with-chance = { $amount } ({ $chance })

## Generating

generate-problem = Problem
generate-problem-tours = Visit customers
generate-problem-portfolio = Choose projects
generate-portfolio-help = Each project gets a random cost, profit and number of hours. The budget pays for about half of them.
generate-projects = Projects
# Where an error is.
opening-field-projects = projects

## The fields for goals, in the preview and in the editor

goal-form-title = Goals and budget
goal-form-goals = Goals
goal-form-number = Goal { $number }
goal-form-outcome = Outcome
goal-form-measure = Aim for
# They follow goal-form-measure.
goal-form-measure-choice =
    { $measure ->
        [least] A low mean
        [excess] Little excess over
        [shortfall] Little shortfall under
        [chance_over] Seldom more than
        [chance_under] Seldom less than
       *[most] A high mean
    }
goal-form-limit = Limit
goal-form-unit = Unit
goal-form-add = New goal
goal-form-remove = Remove goal { $number }

## Editing a portfolio

edit-projects-how-to = Move the budget, or change the goals and the projects, and the best portfolios follow.
edit-projects-how-to-and-run = Move the budget, or change the goals and the projects, then press Run.
edit-budget = Budget
edit-projects-open-table = Goals and projects…
edit-projects-title = Projects
edit-projects-help = A project brings each outcome with the chance beside it, and otherwise none of it.
edit-projects-add = New project
edit-projects-add-outcome = New outcome
# The name that a new outcome has until the user gives it one.
edit-projects-outcome-number = outcome { $number }
# The title of a narrow column.
edit-projects-column-chance = Chance %
# The next four name the table's controls for a screen reader. $outcome is the user's own word, such as profit.
edit-projects-cell =
    { $column ->
        [cost] Cost of project { $number }
        [kind] Distribution of { $outcome } in project { $number }
        [numbers] Amount of { $outcome } in project { $number }
        [chance] Chance of { $outcome } in project { $number }, in percent
       *[name] Name of project { $number }
    }
edit-projects-remove = Remove project { $number }
edit-projects-outcome-name = Name of outcome { $number }
edit-projects-remove-outcome = Remove outcome { $number }

## Editing a portfolio: errors

edit-projects-chance-mend = Write a percentage from 0 to 100.
# $wanted is edit-distribution-numbers.
edit-projects-numbers-unfit = this distribution takes these numbers: { $wanted }
edit-projects-numbers-unfit-mend = Put spaces only between numbers, or choose another distribution first.
edit-projects-outcome-taken = there is an outcome { $outcome } already
edit-projects-outcome-taken-mend = Choose another name.
edit-projects-outcome-in-use = a goal is about { $outcome }
edit-projects-outcome-in-use-mend = Change or remove that goal first.
