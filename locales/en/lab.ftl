## Captions

lab-invitation = Write a solver in JavaScript, or change a starter. It gets the same simulator, budget and seed as the paper's. Press Run, or Step.
    .portfolio = A solver of your own cannot choose projects. Run starts a built-in solver here.
lab-tours-only = Scripts work on tours only, and the instance in the menu is a portfolio. Choose a day of customers there to run yours.
# These two are names for the $solver that a sentence starts with.
lab-your-solver = Your solver
lab-called-script = The script of the call
lab-searching = { $solver } is searching. Each dot is a tour in its archive, at its true costs.
    .portfolio = { $solver } is searching. Each dot is a portfolio in its archive, at its true values.
lab-empty-archive = { $solver } ended with no tour in its archive. Call problem.offer before the budget is spent.
# $findings is whole sentences on what the run has found.
lab-finished = { $findings } Next: Compare.
lab-stopped = Your solver was stopped. The message under the editor says why.

## The editor and its menu

lab-script = Script
lab-open = Open script…
# A name for screen readers, like the other labels. It holds the words on its button.
lab-open-label = Open script or report
lab-save = Save
lab-save-label = Save the script as a file
lab-forget = Forget
lab-forget-label = Forget this draft
lab-editor-label = Your solver's JavaScript. Tab indents, and Escape leaves the editor.
lab-log-label = The script's log
lab-earlier-log = (This log is from before your edits.)
lab-drafts = Your drafts
lab-draft = Draft { $number }: { $title }
# The title of a script that has no text.
lab-empty-script = Empty
lab-starters = Starters
lab-starter-random = 1. Random search
lab-starter-climber = 2. A climber on the archive
lab-starter-common = 3. The climber, on common days
lab-starter-adaptive = 4. Adaptive Pareto Sampling
lab-starter-note = Edit it to make a draft of your own
lab-unsaved-note = Not saved until you edit it
lab-draft-forgotten = Forgot the draft "{ $title }".
lab-draft-changed-twice = Another tab changed this draft at the same time. Both are kept: yours is now the newest draft.

## Scripts that may not run

lab-stranger-note = This script came from a link or a file, and has not been run. Read it, then press Run.
lab-stranger = this script came from a link or a file, so it has not been run
lab-stranger-mend = Read it in the Lab, and press Run there.
lab-off = the Lab is off here, so no script can run
lab-not-isolated =
    { $flaw ->
        [same-origin] The Lab is off: a script cannot be isolated here, because its sandbox has the page's origin.
        [open-network] The Lab is off: a script cannot be isolated here, because its sandbox could reach the network.
        [forbidden-worker] The Lab is off: a script cannot be isolated here, because this browser or this site forbids its worker.
       *[no-start] The Lab is off: a script cannot be isolated here, because its sandbox did not start.
    }

## Mistakes in a script. Names in code stay as they are: yield, search, estimate, simulate, draw, return, async.

script-stuck = The script ran for { $seconds } seconds without a yield, and was stopped. Put a yield inside each long loop.
script-long-step = one step has done too much without a yield
script-long-step-mend = Put a yield inside each long loop.
script-idle = the search has yielded a million times without trying a tour, so it would never end
script-idle-mend = Call estimate or simulate, or return.
script-count-missing = it is missing, or not a number
script-count-not-allowed = { $value } is not allowed
script-count-mend = Give a whole number from 1 to { $most }.
script-stop-not-number = it is not a number
script-stop-not-customer = { $value } is not a customer
script-stop-mend = A tour is an array of the numbers 1 to { $customers }.
# These four follow the name of a function, as in "estimate: the tour is undefined."
script-not-tour = the tour is { $value }. Give an array of the numbers 1 to { $customers }.
script-not-places = give two places from 0 to { $customers }.
script-not-sample = the sample is { $value }. Give what draw(n) returned.
script-not-estimates = the estimates are { $value }. Give [driving + waiting, lateness].
script-no-search = There is no search. Begin with: function* search(problem) { "{" }
script-not-generator = search must be a generator. Write function* with its star, and without async.
# $error is what the browser has said.
script-missing-star = { $error }. To use yield, write function* search, with its star.
script-unclosed-brace = SyntaxError: the { "{" } on this line is never closed. Add its { "}" }.

## The reference beside the editor. The variables are pieces of code, or keys.

lab-reference-title = What { $problem } offers
lab-reference-introduction = Write { $search }. Each { $yield_keyword } ends a step. A tour is an array of the numbers 1 to n. The run ends when you return, or at the first sample that the budget cannot pay for.
lab-reference-random = A tour; a number from 0 to 1; a whole number from 0 to n − 1. They follow the seed, as { $random } does.
# It is the $costs of the next message.
lab-reference-costs = { "[" }driving + waiting, lateness]
lab-reference-estimate = { $costs } as means of n new random days, each with its own visit times. Costs n evaluations.
lab-reference-draw = A sample of n days to use again and again. Free.
lab-reference-simulate = The same two means on that sample. Costs its n.
lab-reference-offer = Keeps the tour in the archive unless another beats it, and says whether it did. The archive is your answer.
lab-reference-archive = Its members, as { $member }, at most { $most }; empties it.
lab-reference-instance = The count; the problem as in its file, read only.
lab-reference-drive = Minutes between two places. The depot is 0.
lab-reference-budget = Evaluations left; the share spent, from 0 to 1.
lab-reference-say = The sentence that Step shows for this step.
lab-reference-log = { $log } writes under the editor, which keeps the last { $lines } lines.
lab-reference-keys = In the editor, { $control } { $enter } runs and { $escape } leaves it.
lab-key-control = Ctrl
lab-key-enter = Enter
lab-key-escape = Esc

## Assignments

# What an assignment asks for. It is the $terms of other messages.
assignment-terms = { $instances }; { $seeds }; { $evaluations } evaluations a run
assignment-terms-with-rivals = { $instances }; { $seeds }; { $evaluations } evaluations a run; against { $rivals }
assignment-seed = seed { $seed }
assignment-seed-range = seeds { $first } to { $last }
assignment-seeds = seeds { $seeds }
assignment-given = Assignment: { $terms }.
assignment-for-practice = Practice assignment: { $terms }.
assignment-practise = Practice assignment
assignment-bad-list = the list is empty, or has one twice
assignment-bad-list-mend = Give from 1 to { $most }, each once.
assignment-no-value = { $part } has no value
assignment-no-value-mend = Write it like seeds:1-10.

## Handing in

report-hand-in = Hand in
# It follows the assignment.
report-hand-in-note = Hand in runs it and saves a file, as often as you like.
report-name = Your name
report-name-label = Your name, for the report
report-needs-name = a report needs your name
report-needs-name-mend = Type it beside Hand in.
report-saved = Saved as { $file }, with your script, its scores and the tests. Hand in that file.

## Checking a report. One that is signed has the name of its $student.

report-check = Check the report
report-opened =
    { $signature ->
        [unsigned] This script is from a report. Read it, then press Check the report to run it again.
       *[signed] This script is from the report of { $student }. Read it, then press Check the report to run it again.
    }
report-not-for-link = It is not for the assignment in your link.
report-other-assignment =
    { $signature ->
        [unsigned] A report is for another assignment, so its scores do not count for yours.
       *[signed] The report of { $student } is for another assignment, so its scores do not count for yours.
    }
report-both-assignments = It is for { $terms }. Yours is for { $expected_terms }.
report-holds =
    { $signature ->
        [unsigned] The numbers hold in a report: running it again gave the same scores and tests, on { $terms }.
       *[signed] The numbers hold in the report of { $student }: running it again gave the same scores and tests, on { $terms }.
    }
report-script-holds =
    { $signature ->
        [unsigned] The script's own results hold in a report.
       *[signed] The script's own results hold in the report of { $student }.
    }
# $count is the number of $rivals.
report-other-release =
    { $count ->
        [one] It was made with another release of Paretour, in which { $rivals } searched differently. So the comparison on this page is today's, and may differ from the report's.
       *[other] It was made with another release of Paretour, in which { $rivals } searched differently. So the comparison on this page is today's, and may differ from the report's.
    }
report-does-not-hold =
    { $signature ->
        [unsigned] The numbers do not hold in a report.
       *[signed] The numbers do not hold in the report of { $student }.
    }
report-wrong-score = { $instance }, seed { $seed }: it claims { $claimed } for { $indicator }, which came out as { $found }.
report-slightly-wrong-score = { $instance }, seed { $seed }: it claims { $claimed } for { $indicator }, which came out slightly otherwise.
# In place of a score that is $claimed or $found.
report-no-score = nothing
report-other-tours = { $instance }: the script found other tours.
report-why-wrong = The file was changed, or the script uses something other than the run's seed, such as the time.
# $path is a place in the file, like study.instances[0].q1.
report-wrong-entry = Its entry { $path } is { $claimed }, but it came out as { $found }.
report-missing-entry = Its entry { $path } is missing or has the wrong length.
report-own-scores-hold = The script's own scores do hold.
