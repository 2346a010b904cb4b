## What a part of a file could be. Each stands after "could be".

likeness-time-of-day = a time of day
likeness-duration = a duration
likeness-any-time = a time, a duration or something else that matters
likeness-several-dates = the dates of several days
likeness-stop = a stop

## Cells that cannot be read. $cell is what the cell says, in quotes.

# Like: "1,234" could be 1.234 or 1234.
cell-number-ambiguous = { $cell } could be { $decimal } or { $whole }
cell-number-ambiguous-mend = Say which decimal mark the table uses{ $flag }.
cell-not-a-number = { $cell } is not a number
cell-not-a-number-mend = Write it like 12.5, without a unit.
cell-not-a-clock-time = { $cell } is not a clock time
cell-not-a-clock-time-mend = Write it like 9:30 or 2:15 PM.
cell-not-hhmm = { $value } is not a time like 0930
cell-not-hhmm-mend = Write it so, or choose another time unit.
cell-not-a-duration = { $cell } is not a duration
cell-not-a-duration-mend = Write it like 90, 1:30 or 1h 30m.
cell-several-windows = { $cell } is several windows, and one window a customer is the limit
cell-several-windows-mend = Keep one.
cell-not-a-window = { $cell } is not a window
# The reader knows "after" only in English.
cell-not-a-window-mend = Write it like 9:00-11:00, or after 14:00.
cell-not-an-angle = { $cell } is not an angle
cell-not-an-angle-mend = Write it like 52.2 or 52°12'00"N.
cell-not-a-position = { $cell } is not a pair of coordinates
# With decimal commas, a semicolon stands between the two.
cell-not-a-position-mend = Write it like 52.2, 0.12.
cell-not-a-speed-mend = Write it like 40, 25 mph or 10 m/s.
# The reader knows "true" and "false" only in English.
cell-not-a-flag = { $cell } is neither true nor false
cell-not-a-flag-mend = Write one of the two.

## Rows. Titles like service_min, open and close are what the reader knows, and stay in English.

table-read-as-decimals = Numbers like { $example } were read as decimals, not thousands. If that is wrong, choose the other decimal mark.
# Where an error is. Here and below, $column is a title in quotes, or table-column-number.
table-place-column = column { $column }
table-converted-travel = Converted the travel times to minutes.
table-converted-column = Converted { $column } to minutes.
table-read-as-hours-and-minutes = Durations like 0:30 were read as hours and minutes. For minutes and seconds, put (mm:ss) in the title.
table-travel-time-missing = the travel time is missing
table-travel-time-missing-mend = Fill it in, or write inf where there is no road.
table-coordinate-missing = a coordinate is missing
table-coordinate-missing-mend = Fill in both, or delete the row if it is no customer.
table-window-twice = the window is given twice
table-window-twice-mend = Fill in window, or open and close.
table-commas-between-values = In a list of service times like 10,20 the commas stand between values.
table-service-range = A service time like 20-40 may be anything between the two, each as likely.
table-service-lognormal = A service mean and sd without a service_type were read as lognormal.
table-service-empty = the service time has nothing
# $fields are names in code, like "min and sd". So is $kind, like "uniform".
table-service-unfit = the service time has { $fields }
table-service-kind-mend = A { $kind } time needs just: { $fields }.
table-service-unfit-mend = Fill in service alone; or service_min and service_max; or service_mean and service_sd.
table-row-too-long = this row has { $cells } cells, but the header has { $titles }
table-row-too-long-mend = Give every column a title, and put quotes round a name or a number that contains the separator.
# A colon and a list of lines follow this and the next.
table-rows-short = Shorter than the header, so the last cells count as empty
table-cell-over-lines = A quoted cell runs over several lines; check that no row is caught in it
table-end-mark = Line { $line } is the end mark 999, not a customer.
table-row-above-header-mend = Put what it says under the header
table-row-is-total = this row is the sum of the others, not a customer
table-row-is-total-mend = Delete it.
table-not-on-earth = latitude { $latitude }, longitude { $longitude } is not on Earth, so they seem to be swapped
table-depot-service-ignored = Ignored the depot's service time.
table-unit-takes-a-minute = With clock times, one unit of x or y takes one minute.
table-travel-at-speed = Travel is in minutes, as the crow flies, at { $speed } km/h.
table-travel-columns-differ = there are { $rows } rows but { $columns } travel time columns
table-travel-columns-differ-mend = Give one column for each row: to_0, to_1 and so on.
table-travel-half-filled = Only half of the travel times are filled in, so each holds both ways.
table-roads-missing =
    { $count ->
        [one] There is no road for { $count } leg.
       *[other] There is no road for { $count } legs.
    }

## Columns. Titles like lat, lon and service are what the reader knows, and stay in English.

# It stands for the title of a column that has none, mostly after the word "column".
table-column-number = number { $number }
table-no-titles = these rows have no titles, so it is not known which columns are the coordinates
table-no-titles-mend = Add a header such as name,lat,lon, or choose the columns' roles{ $flag }.
table-only-addresses = the table has addresses but no coordinates, and Paretour does not look addresses up
table-only-addresses-mend = Add columns lat and lon. Most online maps show both when you right-click a place, and a geocoding service can add them to a whole list.
table-no-coordinates = the header has no pair of coordinate columns
table-no-coordinates-mend = Name two columns x and y, or lat and lon, or choose their roles{ $flag }.
table-square-labels-differ = this seems to be a square of travel times, but the row { $row } has the column { $column }
table-square-labels-differ-mend = Spell each place alike in its row and its column.
table-square-of-distances = The square is titled { $title }, but its distances were read as minutes
table-square-of-distances-mend = Give travel times
table-columns-alike = the columns { $first } and { $second } mean the same
table-columns-alike-mend = Remove or rename one.
table-further-window-mend = Put the one that you mean first: one window a customer is the limit
table-several-days-mend = Keep the stops of one day
# This and the next follow a warning that a column was not read. A full stop follows them.
table-unread-column-guess-mend = If it matters, choose its role{ $flag }, or rename it: did you mean { $title }
table-unread-column-mend = If it matters, choose its role{ $flag }, or rename it: open, close, window, service, is_depot, or to_0, to_1 and so on
table-choice-without-role = { $choice } has no role
# What stands before = is a user's own title.
table-choice-without-role-mend = Write it like Beginn=open, or Dauer=service:seconds.
table-no-such-column = there is no column { $number }
table-no-such-title = no column is titled { $title }
table-no-such-title-mend = Give its title, or its number from 1.

## The depot and the end. $row is like "line 3", or table-line-and-name. The reader knows "depot" only so.

table-line-and-name = line { $line }, { $name }
table-second-depot = this is a second depot, after line { $line }
table-second-depot-mend = Remove or rename one. The way home needs no row.
table-column-marks-no-depot = Ignored the column { $column }: no cell in it marks the depot.
table-depot-by-cell = The depot is line { $line }, which says so.
table-depot-has-visit = No row is named "depot", so { $row } was taken for it, though it has a visit of its own
table-depot-has-visit-mend = Add a row named "depot", with the place where the day starts
table-depot-is-first = No row is named "depot", so the first is the depot: { $row }.
table-depot-by-name = By its name, the depot is { $row }.
# Here and below, $lines is like "line 3" or "lines 3, 4".
table-depot-in-doubt = The depot was taken to be { $row }, but "depot" is in the name on { $lines }
table-depot-in-doubt-mend = Add a column is_depot, with 1 in the right row
table-second-end = this is a second end, after line { $line }
table-second-end-mend = Remove or rename one.
table-end-service-ignored = Ignored the end's service time.
table-day-ends-at = The day ends at line { $line }, { $name }.

## Dates and nights

table-number-among-clock-times = a window end is a plain number, but line { $line } has clock times
table-number-among-clock-times-mend = It could be hours or minutes: write it like 9:00.
table-dates-differ = its date or time zone does not go with that on line { $line }
table-dates-differ-mend = Write every time like 2025-03-04 09:00, in one zone.
table-several-dates = The windows lie on several dates, so times run on past 24:00.
table-one-date = All windows are on one date, which was dropped.
# A colon and a list of lines follow.
table-after-midnight = Taken to be after midnight, which counts on from 24:00
table-night-shift = This may be a night shift, but { $lines } was read as the morning before { $time }
table-night-shift-mend = Give the depot its opening time
table-before-dawn = { $lines }: the window was read as before dawn
table-before-dawn-mend = Write an afternoon like 13:00 or 1:00 PM, and a night like 01:00

## A workbook's sheets. $sheet is a name in quotes.

sheet-too-many = the workbook has { $count } sheets
sheet-too-many-mend = The limit is 1,000: save the one with the places by itself.
sheet-none-with-places = no sheet of the workbook has a table of places
sheet-none-with-places-mend = Give one sheet a header such as name, x, y, open, close, service.
# Where an error is.
sheet-place = sheet { $sheet }
sheet-read = Read the sheet { $sheet }. Its rows are called lines here.
sheet-hidden-row-read = { $lines }: the row is hidden, but was read, since the travel times include it
sheet-hidden-row-read-mend = If it is no stop, delete it and its travel times
sheet-spare-travel-mend = Keep one sheet of travel times, with a row and a column for each of the { $places } places
sheet-spare-mend = Put all of one day on one sheet
sheet-not-a-travel-time = { $cell } is not a travel time
sheet-not-a-travel-time-mend = Write it like 12.5, or inf where there is no road.
sheet-gives-travel = Travel times are from the sheet { $sheet }, from each row to each column.
sheet-of-distances = The sheet { $sheet } seems to hold distances, which were read as minutes
sheet-of-distances-mend = Give travel times, and put their unit in the sheet's name
sheet-labels-differ = The labels on the sheet { $sheet } are not the places' names
sheet-labels-differ-mend = They were taken to be in the same order: spell them alike to be sure

## Names of a table's parts. Each stands after the word "row" or "column".

table-row-hidden = hidden on { $lines }
table-columns-and-more = { $first } and { $more } more

## What a part was used for. Each stands after "used as".

table-used-as-header = part of the header
table-used-as-stops = the stops
table-used-as-depot = the depot
table-used-as-travel = travel times

## Notes on changes that are made on the way in

adjust-rounding-ignored = The rounding was ignored: it applies only to straight lines between x and y.
adjust-speed-ignored = The speed was ignored: it applies only to latitudes and longitudes, and to metres.
adjust-metres-ignored = Metres were not used: they apply only to straight lines between x and y.
adjust-read-as-metres = x and y were read as metres, driven as the crow flies at { $speed } km/h. They are now minutes from the depot.
adjust-swapped =
    { $count ->
        [one] Swapped latitude and longitude for { $count } stop.
       *[other] Swapped latitude and longitude for { $count } stops.
    }
adjust-nothing-mirrored = Nothing was mirrored: there is no matrix with a triangle of zeros.
adjust-mirrored = Each travel time holds both ways.
adjust-departure = The depot has no opening time, so departure is at { $time }, for the first window.
adjust-departure-at-midnight = Nothing has an opening time, so departure is at 0:00. Give the depot one to start later.
adjust-no-uncertainty = No uncertainty was added: there are no fixed service times to add it to.
adjust-uncertainty =
    { $count ->
        [one] Made { $count } fixed service time lognormal, with a standard deviation of { $ratio } × the mean.
       *[other] Made { $count } fixed service times lognormal, with a standard deviation of { $ratio } × the mean.
    }

## Warnings about the day that results. $places and $depot are like "lines 3, 4", or are names in quotes.

check-at-zero = { $places }: the coordinates are 0, 0, which is in the Atlantic
check-at-zero-mend = Look the address up again, or delete the row
check-swapped = { $places }: latitude and longitude seem to be swapped
check-far-away = { $places }: the stop is over 1,000 km from the rest
check-far-away-mend = Check its coordinates and their signs
check-like-degrees = { $depot }: x and y look like degrees, so the longest drive takes about { $minutes } min
check-closes-before-start = { $places }: the window closes before the engineer sets out
check-closes-before-start-mend = Write an afternoon like 14:00, or open the depot earlier
check-later-day = { $places }: the window opens on a later day, and the engineer would wait for it
check-depot-closes-first = { $depot }: the depot closes before the window opens on { $places }
check-depot-closes-first-mend = Close it later, or if that row is a customer, add one named "depot"
check-no-travel = Every travel time is zero
check-no-travel-mend = Fill in the matrix
check-half-matrix = Half of the matrix is zeros, so every drive is free in one direction. Probably only one half was filled in
# A likely cause follows this and the next. Both numbers are hours.
check-too-much-driving = The driving alone takes about { $driving } hours, in a day of { $day }.
check-nobody-reachable = No customer can be reached before their window closes.
check-travel-in-seconds = The travel times may be seconds
check-travel-unit = The travel times may be in another unit
check-travel-unit-mend = Check their unit against the windows'
check-like-metres = x and y may be metres, and not minutes
check-too-many-stops = The stops may be for several engineers or days
check-too-many-stops-mend = Keep one day's stops, and check the speed and the depot
# $latest is the largest number in any window.
check-windows-like-hhmm = Line { $line }: the windows were read as minutes, but they end at { $latest } and look like clock times without a colon
check-windows-like-days = Line { $line }: the windows were read as minutes, but they end at { $latest } and look like fractions of a day
check-windows-like-pointed-times = Line { $line }: the windows were read as minutes, but they end at { $latest } and look like clock times with a point
check-windows-like-hours = Line { $line }: the windows were read as minutes, but they end at { $latest } and look like hours
check-windows-like-seconds = Line { $line }: the windows were read as minutes, but they end at { $latest } and look like seconds
check-windows-like-timestamps = Line { $line }: the windows were read as minutes, but { $latest } looks like a timestamp
check-windows-like-timestamps-mend = Write them like 9:30
check-service-unit = Line { $line } on: service times were read as minutes, so a usual visit takes { $minutes } min
# The two titles stay in English.
check-service-unit-mend = Put their unit in the title, like "service (hours)" or "service (days)"
check-visit-too-long = { $places }: the visit is longer than the whole day, at { $hours } hours
check-visit-too-long-mend = Check its unit: 45:00 is 45 hours, unless the title says (mm:ss)
