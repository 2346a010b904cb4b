## Numbers

number-decimal-mark = { "." }
# What sets thousands apart, if anything does, and how many digits a number needs for that.
number-group-mark = { "" }
number-grouped-from = 4
number-percent = { $number }%
number-under = <{ $number }
number-over = >{ $number }
# Large counts in brief. They stand on charts' axes, where room is short.
number-thousands = { $number }k
number-millions = { $number }M
number-billions = { $number }G
number-trillions = { $number }T
number-malformed = { $text } is not a number
number-write-like = Write it like { $example } or 45e6.

## Rough lengths of time

duration-seconds =
    { $count ->
        [one] { $count } second
       *[other] { $count } seconds
    }
duration-minutes =
    { $count ->
        [one] { $count } minute
       *[other] { $count } minutes
    }
duration-hours =
    { $count ->
        [one] { $count } hour
       *[other] { $count } hours
    }
duration-days =
    { $count ->
        [one] { $count } day
       *[other] { $count } days
    }

## Punctuation

between-sentences = { " " }
between-items = { ", " }
list-and = { $others } and { $last }
quoted = "{ $text }"
with-full-stop = { $words }.

## Errors and warnings. An error's cause is a clause without a capital or a full stop.
## $flag is empty on the page. On the command line it is a space and a flag in brackets.

error = { $cause }.
error-at = { $place }: { $cause }.
warning = { $cause }. { $mend }.
place-line = line { $line }
unknown-name =
    { $kind ->
        [activity] unknown activity { $name }
        [algorithm] unknown algorithm { $name }
        [control] unknown control { $name }
        [distribution] unknown distribution { $name }
        [field] unknown field { $name }
        [goal] unknown goal { $name }
        [instance] unknown instance { $name }
        [key] unknown key { $name }
        [layer] unknown layer { $name }
        [lesson] unknown lesson { $name }
        [measure] unknown measure { $name }
        [metric] unknown metric { $name }
        [panel] unknown panel { $name }
        [parameter] unknown parameter { $name }
        [part] unknown part { $name }
        [problem] unknown problem { $name }
        [role] unknown role { $name }
        [rounding] unknown rounding { $name }
        [rule] unknown rule { $name }
        [service-type] unknown service type { $name }
        [setting] unknown setting { $name }
        [starter] unknown starter { $name }
        [swap] unknown swap { $name }
        [switch] unknown switch { $name }
        [task] unknown task { $name }
        [theme] unknown theme { $name }
        [time-unit] unknown time unit { $name }
        [trail] unknown trail { $name }
        [unit] unknown unit { $name }
        [word] unknown word { $name }
       *[choice] unknown choice { $name }
    }
unknown-name-guess = Did you mean { $name }?
unknown-name-guess-among = Did you mean { $name }? The choices are: { $choices }.
unknown-name-choices = Use one of: { $choices }.
unknown-name-no-choices = There are none to set here.

## Buttons that read a file again in another way

remedy-with-flag = { $remedy }{ $flag }
remedy-minutes = Read them as minutes
remedy-seconds = Read them as seconds
remedy-hours = Read them as hours
remedy-days = Read them as fractions of a day
remedy-clock-times = Read them as clock times
remedy-degrees = Read them as longitude and latitude
remedy-metres = Read them as metres
remedy-swap = Swap them
remedy-mirror = Take the same times both ways
remedy-hidden-rows = Include hidden rows
remedy-decimal-point = It uses a decimal point
remedy-decimal-comma = It uses a decimal comma
remedy-travel-in-seconds = Read the travel times as seconds
remedy-visits-in-hours = Read the visits as hours
remedy-visit-column = Read it as the length of the visit
remedy-window-column = Read it as the window

## Goals

goal-effort = Driving and waiting
goal-lateness = Lateness
goal-minutes = min
# The name of a portfolio's goal that has none. $outcome is the user's own word, such as profit.
goal-unnamed =
    { $measure ->
        [excess] { $outcome } over { $limit }
        [shortfall] { $outcome } short of { $limit }
        [chance_over] Chance of { $outcome } over { $limit }
        [chance_under] Chance of { $outcome } under { $limit }
       *[most] { $outcome }
    }
