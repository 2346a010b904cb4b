## A study that cannot be made

study-empty = there is nothing to study
study-empty-mend = Choose at least one instance and one algorithm.
study-mixed-problems = a study cannot mix tours and portfolios
study-mixed-problems-mend = Make one study for each problem.
study-no-budget = { $algorithm } has no budget, so it cannot be compared on one
study-no-budget-mend = Leave it out: the study finds the true front by itself.
study-listed-twice = { $algorithm } is listed twice
study-listed-twice-mend = List each algorithm once.
# The place of an error, as in "runs: 0 is not allowed."
study-place-runs = runs
study-runs-not-allowed = { $runs } is not allowed
study-runs-not-allowed-mend = Use a whole number from 1 to { $most }.
study-foreign-job = the job belongs to another study

## Warnings about scores

study-no-tour-exists = No tour of { $instance } exists that uses only roads, so it has no scores and is left out of the means
study-no-tour-exists-mend = Give more legs a travel time
study-no-tour-found = No run has found a tour of { $instance }, so it has no scores and is left out of the means
study-no-tour-found-mend = Raise the budget, or check its roads
study-empty-runs =
    { $runs ->
        [one] { $solver } found no tour in { $runs } run where there is one, so its mean IGD+ and epsilon have no value
       *[other] { $solver } found no tour in { $runs } runs where there is one, so its mean IGD+ and epsilon have no value
    }
study-empty-runs-mend = Raise the budget

## Measures of how good a front is

study-hypervolume = Hypervolume
study-epsilon = Additive epsilon
# Titles of an axis. A chart takes the longest of the three that fits.
study-q1-title = Share of the best tours found (Q1)
    .portfolio = Share of the best portfolios found (Q1)
study-q1-title-short = Best tours found
    .portfolio = Best portfolios found
study-q1-title-shortest = Found
study-hypervolume-title = Share of the best front's area (hypervolume)
    .portfolio = Share of the best front's volume (hypervolume)
study-hypervolume-title-short = Area covered
    .portfolio = Volume covered
study-hypervolume-title-shortest = Area
    .portfolio = Volume
study-igd-title = Mean gap to the best front (IGD+, minutes)
    .portfolio = Mean gap to the best front (IGD+, scaled goals)
study-igd-title-short = Mean gap (min)
    .portfolio = Mean gap (scaled)
study-epsilon-title = Widest gap to the best front (epsilon, minutes)
    .portfolio = Widest gap to the best front (epsilon, scaled goals)
study-epsilon-title-short = Widest gap (min)
    .portfolio = Widest gap (scaled)
study-epsilon-title-shortest = Epsilon
study-gap = { $minutes } min
    .portfolio = { $scaled }
# In place of a score that does not exist.
study-no-value = no value

## The table of a study

study-table-instance = Instance
# Its cells say how many tours the front has.
study-table-front = Front
# The size of a front that is not known to be the true one.
study-table-best-found = { $tours } (best found)
study-table-no-test = no test
study-table-mean = Mean
# What the table shows. It is the $measure that the caption starts with.
study-table-of-q1 = Mean Q1 (more is better)
study-table-of-hypervolume = Mean Hypervolume as a share of the reference front's (more is better)
study-table-of-igd = Mean IGD+ (less is better)
    .portfolio = Mean IGD+ (less is better; each goal is scaled to a range of about 1)
study-table-of-epsilon = Mean Additive epsilon (less is better)
    .portfolio = Mean Additive epsilon (less is better; each goal is scaled to a range of about 1)
study-table-caption =
    { $runs ->
        [one] { $measure } of { $runs } run of { $evaluations } evaluations, seed { $seed }.
       *[other] { $measure } of { $runs } runs of { $evaluations } evaluations, seed { $seed }.
    }
study-table-caption-unfinished =
    { $runs ->
        [one] { $measure } of the finished ones among { $runs } run of { $evaluations } evaluations, seed { $seed }.
       *[other] { $measure } of the finished ones among { $runs } runs of { $evaluations } evaluations, seed { $seed }.
    }
# The marks n, s, s* and s** are the paper's, and stay as they are.
study-table-tests = Two-sided Wilcoxon rank-sum tests name the better algorithm: n not significant; s, s* and s** significant at 0.05, 0.01 and 0.001.
study-table-unknown-front = Where the true front is not known, runs are scored against the best found by all runs together.
study-table-empty-front = An instance with a front of 0 has no tour to score against, and is left out of the means.
study-table-empty-runs = A run that found no tour comes last in the tests, and a mean that includes it has no value.
study-summary =
    { $runs ->
        [one] { $finished } of { $runs } run. Mean Q1: { $means }.
       *[other] { $finished } of { $runs } runs. Mean Q1: { $means }.
    }

## Why a script was stopped

script-fault-on-line = Line { $line }: { $message }
script-sends-too-much = The script sends more than a run can take.
script-empty-archive = The run ended with no tour in its archive. Call problem.offer before the budget is spent.
