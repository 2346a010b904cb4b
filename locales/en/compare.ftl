## A race: its captions

race-rules =
    { $budget ->
        [seconds] Each solver gets the same instance and the same time.
       *[evaluations] Each solver gets the same instance and the same number of evaluations.
    }
race-question = Which finds the most of the best possible tours?
    .portfolio = Which finds the most of the best possible portfolios?
race-question-estimated = Which does best against a quick PLS search?
race-press-run = Press Run.
# There are two to four entrants.
race-invitation =
    { $budget ->
        [seconds] Press Run to race { $entrants } entrants once on the instance in the menu, with the same time.
       *[evaluations] Press Run to race { $entrants } entrants once on the instance in the menu, with the same number of evaluations.
    }
race-invitation-alone = For a race, add a rival under Entrants, then press Run.
# $score is a percentage. $others is a list of race-score.
race-ends =
    { $yardstick ->
        [quick-search] { $winner } ends with { $score } of a quick PLS search's area.
       *[true-front] { $winner } ends with { $score } of the best possible tours.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winner } ends with { $score } of a quick PLS search's volume.
           *[true-front] { $winner } ends with { $score } of the best possible portfolios.
        }
race-won =
    { $yardstick ->
        [quick-search] { $winner } wins with { $score } of a quick PLS search's area, ahead of { $others }.
       *[true-front] { $winner } wins with { $score } of the best possible tours, ahead of { $others }.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winner } wins with { $score } of a quick PLS search's volume, ahead of { $others }.
           *[true-front] { $winner } wins with { $score } of the best possible portfolios, ahead of { $others }.
        }
race-tied =
    { $yardstick ->
        [quick-search] { $winners } tie at { $score } of a quick PLS search's area.
       *[true-front] { $winners } tie at { $score } of the best possible tours.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winners } tie at { $score } of a quick PLS search's volume.
           *[true-front] { $winners } tie at { $score } of the best possible portfolios.
        }
race-tied-ahead =
    { $yardstick ->
        [quick-search] { $winners } tie at { $score } of a quick PLS search's area, ahead of { $others }.
       *[true-front] { $winners } tie at { $score } of the best possible tours, ahead of { $others }.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winners } tie at { $score } of a quick PLS search's volume, ahead of { $others }.
           *[true-front] { $winners } tie at { $score } of the best possible portfolios, ahead of { $others }.
        }
race-score = { $solver } ({ $score })
race-too-small = This instance is so small that blind search can try nearly everything. Try a larger one.
race-other-seed = Another seed may end otherwise.
race-absent-rivals = Hand in also meets { $rivals }.

## A race: its controls

race-open-entrants = Entrants…
race-repeat = Repeat { $runs } times
race-new-seed = New seed
race-entrants = Entrants
race-first-entrant = First entrant
race-parameters = Its parameters
race-another-entrant = Another entrant
race-add = Add
race-add-copy = Add a copy of the first
race-remove = Remove { $solver }
race-same-for-all = The same for all
race-seed = Seed
race-budget = Budget
race-budget-unit = Unit of the budget
race-budget-evaluations = evaluations
race-budget-seconds = seconds
race-budget-note = An evaluation is one tour tried on one random day
    .portfolio = An evaluation is one portfolio tried on one random year
race-pinning = Compare with the next run
race-pin = Pin this result
race-unpin = Unpin

## A race: the table of standings

race-standings = Standings
race-column-algorithm = Algorithm
race-column-tours = Tours
    .portfolio = Portfolios
race-column-true-front = True front found
race-column-quick-search = Against quick PLS
race-pinned = Pinned: { $solver }

## A study: its captions

study-making-report = Running the assignment. Your report is saved when all runs are done.
study-checking-report = Running the report again, to see whether its numbers hold.
study-purpose =
    { $subjects ->
        [current] One race can be luck. A study runs each solver many times on the instance in the menu.
        [saved] One race can be luck. A study runs each solver many times on each instance that you saved.
       *[paper] One race can be luck. A study runs each solver many times on twelve test instances.
    }
study-press-start = Press Start.
study-press-start-for =
    { $runs ->
        [one] Press Start for { $runs } run of { $evaluations } evaluations.
       *[other] Press Start for { $runs } runs of { $evaluations } evaluations.
    }
study-nothing-to-score = No run has found a tour, so there is nothing to score.
study-no-mean-gaps = Each solver had a run that found no tour, so the mean gaps have no value.
# The solver with the best mean. $score has its unit, and $others is a list of study-score-of.
study-leader-finds =
    { $stage ->
        [unfinished] So far { $solver } finds { $score } of the best tours.
       *[complete] On average { $solver } finds { $score } of the best tours.
    }
    .portfolio =
        { $stage ->
            [unfinished] So far { $solver } finds { $score } of the best portfolios.
           *[complete] On average { $solver } finds { $score } of the best portfolios.
        }
study-leader-finds-against =
    { $stage ->
        [unfinished] So far { $solver } finds { $score } of the best tours, against { $others }.
       *[complete] On average { $solver } finds { $score } of the best tours, against { $others }.
    }
    .portfolio =
        { $stage ->
            [unfinished] So far { $solver } finds { $score } of the best portfolios, against { $others }.
           *[complete] On average { $solver } finds { $score } of the best portfolios, against { $others }.
        }
study-leader-covers =
    { $stage ->
        [unfinished] So far { $solver } covers { $score } of the best front's area.
       *[complete] On average { $solver } covers { $score } of the best front's area.
    }
    .portfolio =
        { $stage ->
            [unfinished] So far { $solver } covers { $score } of the best front's volume.
           *[complete] On average { $solver } covers { $score } of the best front's volume.
        }
study-leader-covers-against =
    { $stage ->
        [unfinished] So far { $solver } covers { $score } of the best front's area, against { $others }.
       *[complete] On average { $solver } covers { $score } of the best front's area, against { $others }.
    }
    .portfolio =
        { $stage ->
            [unfinished] So far { $solver } covers { $score } of the best front's volume, against { $others }.
           *[complete] On average { $solver } covers { $score } of the best front's volume, against { $others }.
        }
study-leader-nears =
    { $stage ->
        [unfinished] So far { $solver } comes within { $score } of the best front.
       *[complete] On average { $solver } comes within { $score } of the best front.
    }
study-leader-nears-against =
    { $stage ->
        [unfinished] So far { $solver } comes within { $score } of the best front, against { $others }.
       *[complete] On average { $solver } comes within { $score } of the best front, against { $others }.
    }
study-score-of = { $score } for { $solver }
study-clearly-ahead = It is clearly ahead.
study-not-clearly-ahead = It is not clearly ahead.
study-clearly-ahead-on = It is clearly ahead on { $wins } of { $instances } instances.
study-clearly-ahead-on-named = It is clearly ahead on { $wins } of { $instances } instances: { $names }.
study-effort =
    { $runs ->
        [one] Each had { $runs } run of { $evaluations } evaluations.
       *[other] Each had { $runs } runs of { $evaluations } evaluations.
    }
study-effort-planned =
    { $runs ->
        [one] Each is to have { $runs } run of { $evaluations } evaluations.
       *[other] Each is to have { $runs } runs of { $evaluations } evaluations.
    }

## A study: its controls

study-start = Start
study-run-each = Run each { $runs } times
study-stop = Stop
study-carry-on = Carry on
study-open-form = Set up…
study-open-table = Table…
study-progress = Progress of the study
study-status-starting =
    { $runs ->
        [one] { $finished } of { $runs } run: starting
       *[other] { $finished } of { $runs } runs: starting
    }
study-status-stopped =
    { $runs ->
        [one] { $finished } of { $runs } run: stopped
       *[other] { $finished } of { $runs } runs: stopped
    }
study-status-done =
    { $runs ->
        [one] { $finished } of { $runs } run: done
       *[other] { $finished } of { $runs } runs: done
    }
# $time is like "3 minutes". Each worker keeps one of the processor's cores busy.
study-status-running =
    { $runs ->
        [one]
            { $workers ->
                [one] { $finished } of { $runs } run: about { $time } left, on { $workers } worker
               *[other] { $finished } of { $runs } run: about { $time } left, on { $workers } workers
            }
       *[other]
            { $workers ->
                [one] { $finished } of { $runs } runs: about { $time } left, on { $workers } worker
               *[other] { $finished } of { $runs } runs: about { $time } left, on { $workers } workers
            }
    }
study-indicator = Indicator
study-choose-q1 = Best tours found (Q1)
    .portfolio = Best portfolios found (Q1)
study-choose-hypervolume = Area (hypervolume)
    .portfolio = Volume (hypervolume)
study-choose-igd = Mean gap (IGD+)
study-choose-epsilon = Widest gap (epsilon)
study-charted-instance = Instance in the small chart

## A study: its form

study-form = Set up the study
study-form-about = Many seeded runs of each solver, with its usual parameters, scored against the true front. The twelve test instances follow the paper's recipe, but are not the paper's own.
study-form-instances = Instances
study-form-paper-instances = The twelve test instances
study-form-current-instance = The one on the page
study-form-saved-instances = All that you saved
study-form-runs = Runs
study-form-evaluations = Evaluations
study-form-evaluations-note = For each run. One is a tour tried on one random day
    .portfolio = For each run. One is a portfolio tried on one random year
study-form-seed = Study seed
study-form-entrants = Entrants
study-preset-quick = Preset: about a minute
study-preset-paper = Preset: the paper's 12 × 3 × 100
# Places of an error, as in "seed: the field is empty."
study-place-evaluations = evaluations
study-place-seed = seed

## A study: its table

study-as-table = The study as a table
study-results = Results
study-best-is-marked = Each instance's best mean is marked.
study-save = Save the study

## A study: notes, warnings and errors

study-replaced = The new study takes the place of the last one.
study-script-changed = The script has changed since this study began, and these results are for the earlier one. Start it again for the present one.
study-instance-changed = The instance has changed since this study began, and these results are for the earlier one. Start it again for the present one.
# $failure is a whole sentence on a worker that has failed.
study-run-restarts = { $failure } Its run starts again.
study-gives-up = { $failure } The study has stopped; press Carry on.
study-script-failed = { $fault } (On { $instance } with seed { $seed }. The study has stopped.)
study-other-parameters = a study runs each solver with its usual parameters, and an entrant has others
study-other-parameters-mend = Race again with New seed, under More, or put the parameters back.
study-needs-evaluations = a study needs a budget of evaluations
study-needs-evaluations-mend = Give one under Entrants, or in the link.
study-none-yet = there is no study yet
