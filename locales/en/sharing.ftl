## Links and snippets

sharing-copied = Copied.
sharing-selected = Selected: now copy it with the keyboard.
sharing-long-link = This link is long; some mail and chat programs will cut it. A file is safer.
sharing-needs-server = Put paretour.html on a web server, and its address in the snippet.
# What a screen reader calls the embedded frame.
sharing-frame-title = Paretour: short route or punctual one?
    .portfolio = Paretour: which projects to choose?

## Saving, printing and recording

sharing-no-result = there is no result yet
sharing-no-result-mend = Let a run finish first.
sharing-no-tour = there is no tour to print
    .portfolio = there is no portfolio to print
sharing-no-tour-mend = Press Run, or choose a point on the front.
sharing-plan-saved = Printing is not allowed here, so the plan is saved as { $file }: print that. If no file came, open the full app.
sharing-recording-run = Recording. Keep this tab in view; the clip is saved when the run ends or stops.
sharing-recording-study = Recording. Keep this tab in view; the clip is saved when the study ends or stops.
sharing-cannot-record = This browser cannot record video. Each view can still be saved as a picture.

## Faults in the value of a link's key

sharing-view-count =
    { $count ->
        [one] it names { $count } panel
       *[other] it names { $count } panels
    }
sharing-view-count-mend = Name from one to four, like map,front.
sharing-value-not-allowed = { $value } is not allowed
sharing-give-amount = Give zero or more.
sharing-give-count = Give a whole number from { $least } to { $most }.
sharing-bad-ranges = it is no part of the chart
sharing-bad-ranges-mend = Give left, right, bottom and top, like 150,200,0,60.
sharing-bad-run = it names no run
sharing-bad-run-mend = Write it like 1;45000000;sp-aco.
sharing-too-many-rivals = a race has room for three rivals

## A lesson's step that lacks the controls for its task

sharing-step-cannot-build = nothing in this step lets a student build a tour
sharing-step-cannot-run = nothing in this step lets a student start a run
sharing-step-cannot-play-days = nothing in this step lets a student play days
sharing-step-cannot-study = nothing in this step lets a student start a study
sharing-step-cannot-pick = nothing in this step lets a student pick or build a tour
# $keys is a list like "activity=try and controls=tour".
sharing-step-mend = Put { $keys } in the step's link.
sharing-step-study-in-seconds = a study cannot have a budget of seconds
sharing-step-study-in-seconds-mend = Give evaluations in the step's link.
sharing-step-task-for-tours = this task needs tours, and the step has a portfolio
sharing-step-task-for-tours-mend = Ask for a number or a choice instead.
