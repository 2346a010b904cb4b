## Lists in notes and warnings

file-list-abridged = { $shown } and { $more } more
file-lines =
    { $count ->
        [one] line { $lines }
       *[other] lines { $lines }
    }
# $note is a sentence without its full stop, and $lines is file-lines.
file-note-on-lines = { $note }: { $lines }.
file-too-many-warnings = Only the first { $most } warnings are shown.

## What became of each part of a file. The list under "How the file was read" has one line a part.

# $name is a title in quotes, or says where the part is. A feature is GeoJSON's.
account-part =
    { $kind ->
        [column] column { $name }
        [row] row { $name }
        [sheet] sheet { $name }
        [feature] feature { $name }
       *[key] key { $name }
    }
# $part is account-part. $role is a noun in the nominative, such as "travel times".
account-used = { $part }: used as { $role }
account-used-as-format-says = { $part }: used as its format says
account-used-as-name-says = { $part }: used as its name says
account-ignored = { $part }: ignored, as asked
account-harmless = { $part }: harmless, and left out
account-not-understood = { $part }: not understood, and left out
# $likeness is a noun in the nominative, such as "a duration".
account-could-matter = { $part }: not understood, and left out, though it could be { $likeness }
account-warning =
    { $kind ->
        [column] The column { $name } was not read, but could be { $likeness }
        [row] The row { $name } was not read, but could be { $likeness }
        [sheet] The sheet { $name } was not read, but could be { $likeness }
        [feature] The feature { $name } was not read, but could be { $likeness }
       *[key] The key { $name } was not read, but could be { $likeness }
    }
account-passed-over =
    { $kind ->
        [column] Ignored columns: { $names }.
        [row] Ignored rows: { $names }.
        [sheet] Ignored sheets: { $names }.
        [feature] Ignored features: { $names }.
       *[key] Ignored keys: { $names }.
    }

## Values in JSON

json-found-list = found a list of { $count }
json-found-object = found an object
json-found-text = found the text { $text }
json-found-value = found { $value }
json-give-object = Give an object in { "{" } { "}" }.
json-give-list = Give a list in [ ].
json-give-number = Give a number, without quotes.
json-give-text = Give text in quotes.
json-give-boolean = Give true or false.
json-field-missing = the field { $field } is missing
json-field-missing-mend = Add it.
json-version-later = this is version { $version }, from a later Paretour; this one reads version { $newest }
json-version-later-mend = Open it in a newer Paretour.
json-version-unknown = there is no version { $version }
json-version-unknown-mend = Use { $newest }.

## Text and its encoding

encoding-guessed = The file is not UTF-8 (line { $line }), so it was read as Windows-1252. If names look wrong, choose another encoding.

## Parts of a file, and what they were used as. The first follow "row" in account-part, and the roles follow "used as".

account-on-line = on line { $line }
account-in-all = ({ $count } in all)
account-role-end-mark = the end mark
account-role-places = places

## Solomon's files and their relatives

solomon-end-mark = Line { $line } is the end mark 999, not a customer.
solomon-depot-service = Ignored the depot's service time.
solomon-wrong-count = it announces { $announced } rows, but { $found } follow
solomon-wrong-count-mend = Correct the number, or get the whole file.
solomon-li-and-lim = Li and Lim file: ignored the vehicles, and that pickups come before their deliveries.
solomon-read = Solomon file: ignored the vehicles and their capacity. One engineer visits everyone.
solomon-not-rounded = Distances are not rounded. Published results for this file use the rounding "dumas"{ $flag }.

## The names of built-in and generated instances. They stand in a menu and on charts, where room is short.

example-mossford = A day in Mossford
example-boiler-service = Boiler service
example-test-instance = Test instance { $number }
# What sets a test instance apart. $minutes is a range, like 0–20.
example-fewer-windows = fewer windows, visits { $minutes } min
example-more-windows = more windows, visits { $minutes } min
# $windows is a percentage: the chance that a customer has a time window.
example-generated =
    { $customers ->
        [one] { $customers } random customer (seed { $seed }, { $windows } windows, visits { $shortest }–{ $longest } min)
       *[other] { $customers } random customers (seed { $seed }, { $windows } windows, visits { $shortest }–{ $longest } min)
    }
example-generated-as-usual =
    { $customers ->
        [one] { $customers } random customer (seed { $seed })
       *[other] { $customers } random customers (seed { $seed })
    }
encoding-old-workbook = this seems to be an old .xls workbook, or one with a password
encoding-old-workbook-mend = Save it as .xlsx or CSV without a password, or copy its cells and paste them.
encoding-utf32 = the file is UTF-32
encoding-utf32-mend = Save it as UTF-8.
encoding-invalid = the text is not valid { $encoding }
encoding-damaged-utf16 = the UTF-16 text is damaged or cut short
encoding-save-again = Save the file again as UTF-8.
encoding-not-text = this is not a text file
encoding-empty = the file is empty
encoding-give-text = Give JSON, a CSV table or a benchmark file.
encoding-choose-another = Choose another encoding.
encoding-unknown = unknown encoding { $name }
encoding-unavailable = { $encoding } cannot be read here

## The menu of encodings

# $script is one of the messages below, and $encoding a name like windows-1252.
encoding-label = { $script } ({ $encoding })
encoding-western = Western
encoding-central-european = Central European
encoding-cyrillic = Cyrillic
encoding-greek = Greek
encoding-turkish = Turkish
encoding-baltic = Baltic
encoding-japanese = Japanese
encoding-chinese = Chinese
encoding-traditional-chinese = Traditional Chinese
encoding-korean = Korean

## Rows and cells

cells-too-long = a cell is too long
cells-too-long-mend = The limit is 500 KB: shorten it, or close its quote.
cells-open-quote = a cell starts with a quote but does not end with one
cells-open-quote-mend = Close the quote, and write a quote within the cell twice.
cells-too-many-columns = there are more than 2000 columns
cells-too-many-columns-mend = Remove those that are not needed.

## Workbooks

workbook-other-archive = this is an archive, but no .xlsx or .ods workbook
workbook-too-large = the workbook unpacks to more than 150 MB, or more than 4 million cells
# $detail is what the library that unpacks it has said, in English.
workbook-damaged = the workbook is damaged ({ $detail })
workbook-unsupported = this is a workbook or an archive, which cannot be read here
workbook-mend = Save the sheet as CSV, or copy its cells and paste them.

## Parsing JSON

json-at = line { $line }, column { $column }
# $detail is what the parser has said, in English.
json-invalid = not valid JSON: { $detail }
json-cut-short = The file seems to be cut short.
json-check-punctuation = Check the commas, quotes and brackets there.
json-not-plain = a value is not plain data
json-not-plain-mend = Use objects, arrays, numbers and text.
json-too-many-values = the JSON holds too many values
json-too-many-values-mend = The limit is 2,200,000: remove what is not needed.
json-too-deep = lists or objects are nested too deeply
json-too-deep-mend = The limit is 32 levels, and no field needs more than a few.
json-not-finite = { $value } is not a finite number
json-not-finite-mend = Use null for a window end that does not apply.
json-field-twice = the field { $field } is given twice
json-field-twice-mend = Remove one.

## Telling a file's format

file-too-large = the file is larger than 20 MB
file-too-large-mend = That is the limit: remove what is not needed, or round the numbers.
file-options-only-for-tables = The time unit, degrees and columns apply only to tables, and were not used.
file-unknown-format = the format is not recognised
file-unknown-format-mend = Give Paretour's JSON, a table with a header such as name,x,y,open,close,service, or a TSPTW matrix, Solomon, TSPLIB or VRPLIB file.
file-cordeau = this seems to be one of Cordeau's files, with several days or depots, which cannot be read
file-untitled-numbers = these are rows of numbers without titles, and no square matrix
file-markup = this seems to be XML or HTML, which cannot be read
file-give-table = Give a table with a header such as name,x,y,open,close,service.
file-solution = this seems to be a solution, not an instance
file-solution-mend = Give the instance's file.
file-text-before-json = there is something in front of the JSON, such as a comment
file-text-before-json-mend = Remove everything before the first { "{" } and after the last { "}" }.

## Files with more customers than are wanted

file-read-only-first = Read only the first { $count } places. A depot or an end further down was not seen.
file-too-many-customers = there are { $count } customers
file-limit-of-list = The limit is 1,000,000, even if only the first are kept.
file-limit-of-matrix = The limit for a matrix is 3,000, even if only the first are kept.
file-kept-first =
    { $count ->
        [one] Kept the first { $count } customer.
       *[other] Kept the first { $count } customers.
    }
file-kept-first-of = Kept the first { $count } of { $total } customers.

## Faults in the options for reading a file

file-option-keep = the number of customers to keep is out of range
file-option-keep-mend = Keep from 1 to 1000.
file-option-at-uncertainty = uncertainty
file-option-uncertainty = { $value } is not allowed
file-option-uncertainty-mend = Give the standard deviation as a share of the mean, from 0 to 10, such as 0.3.
file-option-decimal-mark = the decimal mark is neither a point nor a comma

## Paretour's instance file. Words like lat, travel_times and null are written so in the file.

instance-file-needless-speed = a speed applies only to places with lat and lon, without travel_times
instance-file-needless-speed-mend = Remove it.
instance-file-several-windows = these are several windows, and one window a customer is the limit
instance-file-several-windows-mend = Keep one.
instance-file-give-window = Give [open, close], with null for an end that does not apply.
instance-file-give-service = Give an object such as { $example }.
instance-file-give-rows = Give { $count } rows: the depot's, one for each customer, and one for another end if there is one.
instance-file-give-times = Give { $count } times: to the depot, to each customer, and to another end if there is one.

## Paretour's result file

result-file-no-instance = this is a result without its instance
result-file-no-instance-mend = Open the instance file, or a result that Paretour saved.
result-file-too-many-tours = there are { $count } tours
result-file-too-many-tours-mend = The limit is 20,000: remove some.
result-file-give-customer = Give a customer's number.
result-file-give-costs = Give two costs.
result-file-two-budgets = there are two budgets
# evaluations and seconds are names of fields.
result-file-two-budgets-mend = Give evaluations or seconds, not both.

## Benchmark files, whose numbers are set apart by spaces and always have a decimal point

benchmark-write-numbers = Write numbers like 12.5, with spaces between.
benchmark-row-length = expected { $count } numbers
# $columns are the format's own English names.
benchmark-row-length-mend = Give: { $columns }.
benchmark-node-count = { $value } is not a number of nodes
benchmark-node-count-mend = Give a whole number, 2 or more.

## Matrices of travel times

matrix-ends-in-times = the file ends within the matrix
matrix-ends-in-windows = the file ends within the windows
matrix-too-long = there is more after the last window
matrix-layout = { $count } nodes need { $count } rows of { $count } travel times, then { $count } windows.
# This and the next follow "used as".
matrix-role-all = the count, the travel times and the windows
matrix-role-travel-times = travel times
matrix-read = TSPTW matrix: its travel times include service, so the first objective is the length of the whole day (the makespan).
matrix-read-bare = A bare matrix of travel times: the first row is the depot, and there are no windows.

## TSPLIB and VRPLIB. Words in capitals are written so in the file.

tsplib-other-problem = TYPE { $type_name } is another kind of problem
tsplib-other-problem-mend = Give a TSP, ATSP or VRP file.
tsplib-open-routes = Its routes are open, so the tour ends with the last visit.
tsplib-depot = Node { $node } is the depot; customers are numbered from 1 in the file's order.
tsplib-other-depots = The other depots were left out.
tsplib-depot-service = Service times apply to customers, not to the depot.
# It stands in place of a key's name, in account-part and account-passed-over.
tsplib-amounts = the pickup and delivery amounts
tsplib-after-end = { $text } comes after EOF
tsplib-after-end-mend = Remove it, or move EOF to the end.
tsplib-outside-section = { $text } is outside any section
tsplib-outside-section-mend = Put a section's name, such as NODE_COORD_SECTION, above it.
tsplib-key-twice = { $text } repeats a key
tsplib-key-twice-mend = Give each key once.
tsplib-too-many-keys = { $text } is one of too many keys
tsplib-too-many-keys-mend = The limit is 200 keys, comments and sections.
tsplib-key-missing = { $key } is missing
tsplib-key-missing-mend = Add it; this kind of TSPLIB file needs it.
tsplib-unread-key-mend = Give windows in TIME_WINDOW_SECTION, and service times in SERVICE_TIME_SECTION
tsplib-node-twice = node { $node } is listed twice
tsplib-node-twice-mend = List each node once.
tsplib-row-missing = { $section } has no row for node { $node }
tsplib-row-missing-mend = Add the row, or correct DIMENSION.
tsplib-unknown-node = there is no node { $node }
tsplib-unknown-node-mend = DIMENSION says that there are { $count }.
tsplib-unsupported = { $key } { $value } is not supported
tsplib-too-few-weights = EDGE_WEIGHT_SECTION has too few numbers
tsplib-too-many-weights = EDGE_WEIGHT_SECTION has too many numbers
tsplib-weights-needed = { $layout } with DIMENSION { $dimension } needs { $count }.
tsplib-wrong-scale = SCALE { $factor } is not allowed
tsplib-wrong-scale-mend = Use 1 or more, such as 10.
tsplib-scale = SCALE { $factor }: travel times are rounded to steps of { $step }, and all times keep the file's unit.

## GeoJSON. Point, properties and features are written so in the file.

json-give-pair = Give two numbers.
geojson-read = GeoJSON: read as a table, with one line for each point.
# Where an error is.
geojson-at-table = the points as a table
# This and the next follow "feature" in account-part.
geojson-points =
    { $count ->
        [one] { $count } point
       *[other] { $count } points
    }
geojson-feature = { $name } ({ $geometry })
geojson-no-geometry = no geometry
geojson-unread-feature-mend = Give it as a Point
geojson-unread-feature-key-mend = Move it into properties
geojson-unread-key-mend = Give every stop as a Point among the features
geojson-unknown-projection = the projection { $name } is not known to be in degrees or true metres
geojson-not-degrees = { $position } is not in degrees, and the file names no projection
geojson-export-again = Export the layer again in WGS 84 (EPSG:4326).

## OSRM's tables. sources, destinations and fallback_speed_cells are written so in the file.

osrm-read = OSRM table: seconds became minutes, and the first place is the depot. It has no windows or service times.
osrm-no-durations = this seems to be an answer from OSRM or VROOM, but it has no table of durations
osrm-no-durations-mend = Give the answer of OSRM's table service, or the problem that VROOM was given.
osrm-not-square = the table's sources and destinations differ, but it must go from every place to every place
osrm-not-square-mend = Ask OSRM for the table without sources and destinations.
osrm-moved = OSRM moved sources[{ $index }] by { $distance } km to reach a road
osrm-moved-mend = Check that its longitude came first, and that OSRM's map covers it
osrm-guessed =
    { $count ->
        [one] OSRM found no route for { $count } leg, and guessed as the crow flies
       *[other] OSRM found no route for { $count } legs, and guessed as the crow flies
    }
osrm-guessed-mend = Check the places in fallback_speed_cells
osrm-unread-key-mend = Remove it, or give the day as a table

## VROOM's problems. A job is VROOM's word for a visit. time_windows, service and setup are written so in the file.

vroom-read = VROOM problem: seconds became minutes, and one engineer visits everyone.
vroom-give-row = Give a row of the matrix.
vroom-give-vehicle = Give a vehicle.
vroom-give-positive = Give a number above 0.
vroom-unread-key-mend = List every stop as a job; a pickup cannot be tied to its delivery
vroom-unread-vehicle-key-mend = Only the vehicle's places, hours and speed count; give a break as a job
vroom-unread-job-key-mend = Give its times as time_windows, service and setup
# It stands in place of a key's name, in account-part and account-passed-over.
vroom-other-vehicles = all vehicles but the first
vroom-several-windows = Job { $name } has several windows and only the first was read, since one window a customer is the limit
vroom-several-windows-mend = Keep the one that you mean
vroom-shared-place = Job { $name } shares its place with an earlier stop, so its setup time was left out
vroom-shared-place-mend = If the two are not done together, add it to the job's service
vroom-no-matrix = It has no matrix, so travel is as the crow flies, at { $speed } km/h unless you give a speed.
vroom-no-start = The vehicle has no start, so the day begins at whichever job comes first.
vroom-timestamps = Its timestamps are shown as times of day in UTC.
vroom-no-hours = The vehicle has no hours, so it sets out at { $time }.

## A run that a script in the page, or a parent page, has asked for. algorithm and script are names in its request.

call-private-instance = the instance on the page is the visitor's own, which a parent page may not read
call-private-instance-mend = Give an instance, or the name of a built-in one.
call-needless-script = it would not be used
call-needless-script-mend = Give algorithm: "script" too.
call-warning = Warning: { $warning }

## The endings of instances' names

example-edited = { $name } (edited)
example-copy = { $name } (copy)
example-and-more = { $name } and { $count } more
