## The activities in the heading, and the switch within one. Room is short.

tab-compare = Compare
tab-compare-race = One race
tab-compare-study = Many runs
tab-lab = Lab
tab-plan = Plan
tab-plan-choose = Choose a tour
    .portfolio = Choose a portfolio
tab-plan-edit = Edit customers
    .portfolio = Edit projects
tab-try-it = Try it
tab-watch = Watch

## The heading

shell-present = Present
shell-leave = Leave

## The views' names, on small buttons

view-map = Map
view-front = Tours
    .portfolio = Portfolios
view-timeline = Times
view-progress = Score
view-lanes = Lanes
view-histogram = Days
view-temperature = Heat
view-overview = Overview
view-boxes = Spread
view-convergence = Progress
view-attainment = Fronts
view-enlarge = Enlarge the view “{ $view }”
view-save = Save the view “{ $view }” as { $format }
clip-runs =
    { $total ->
        [one] { $finished } of { $total } run
       *[other] { $finished } of { $total } runs
    }

## Whether the user's work is saved

saving-refused = Not saved: the entry that is marked in the table
saving-typing = Not saved until you leave the field
saving-supplied = Not saved until you edit it

## Messages above the views

shell-script-failed = Your solver failed. { $fault }

## A field that cannot be used. The causes follow the field's name.

field-empty = the field is empty
field-empty-mend = Give a number.
field-no-count = { $value } is not a count
field-no-count-mend = Give a whole number.

## Limits of size. The causes are clauses of errors.

too-long-link = the link is too long
too-long-text = the text is too long
too-long-list = the list is too long
too-long-instance = the instance is too long
too-long-script = the script is too long
too-long-assignment = the assignment is too long
too-long-name = the name is too long
too-long-report = the report is too long
too-long-lesson = the lesson is too long
too-long-file = the file is too long
too-long-mend =
    { $unit ->
        [characters] The limit is { $most } characters.
        [keys] The limit is { $most } keys.
        [tours] The limit is { $most } tours.
        [instances] The limit is { $most } instances.
        [seeds] The limit is { $most } seeds.
       *[bytes] The limit is { $most } bytes.
    }

## A link that cannot be used in full

link-last-instance-failed = The last instance could not be opened: { $error }
link-unused = The link was not used. { $error }
link-key-unused = The link's { $key } was not used. { $error }
link-lesson-in-step = a step cannot open a lesson
link-lesson-in-step-mend = Take that key out.
link-later-version = this link is from a later Paretour
link-later-version-mend = The rest was read as version 1.
link-no-step = the link has no lesson with a step { $step }
link-moment-in-seconds = a run with a budget of seconds has no moments that repeat
link-moment-in-seconds-mend = Give a budget of evaluations.
link-no-moment = { $text } is not a count of steps
link-no-moment-mend = Give a whole number, or end.
link-pace = the pace is out of range
link-pace-mend = Give from 1 to 600 seconds, or 0 for full speed.
link-no-cap = the link has no cap
link-no-cap-mend = Give one, like cap=40.
link-no-lesson = it holds no lesson with steps

## Opening and saving files

browser-cannot-read = the browser could not read it
browser-opening = Opening { $file }…
browser-workbook-mend = Save the sheet as CSV, or copy its cells and paste them.
browser-workbook-no-reader = the reader for workbooks could not be fetched
browser-workbook-in-figure = a figure cannot open workbooks
browser-workbook-damaged = the workbook is damaged, or too large for this browser
browser-cannot-make = The browser could not make { $file }. It may be short of memory: try a smaller window.
browser-no-single-file = paretour.html could not be fetched
browser-no-single-file-mend = Check the connection, or open that file and save from there.
browser-no-package = No package was made: { $error }
browser-not-reported = Your course system did not save your progress. Check that you are online and signed in; the next step tries again.

## The keys of a link for a portfolio

link-key-for-portfolios = it is for portfolios, and this instance is a day of customers
link-key-for-tours = it is for tours, and this instance is a portfolio
link-goals = it does not name two different goals
link-goals-mend = Give their numbers, like 1,3.
link-brush = it is not a range of a goal's values
link-brush-mend = Give the goal's number, the least value and the greatest, like 1:300:400.

## The names of a portfolio's views, on small buttons

view-projects = Projects
view-parallel = Goals
view-outcomes = Years

## Putting a portfolio together

decision-project-number = project { $number }
decision-no-room = { $name } costs { $cost }, and only { $left } of the budget is left
decision-no-room-mend = Take another project out first.
