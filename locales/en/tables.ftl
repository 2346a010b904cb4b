likeness-time-of-day = a time of day
likeness-duration = a duration
likeness-any-time = a time, a duration or something else that matters
likeness-several-dates = the dates of several days
likeness-stop = a stop
