## The page as a whole

page-title = Paretour: short route or punctual one?
    .portfolio = Paretour: which projects to choose?
page-description = Watch multiobjective optimisation under uncertainty: which tours best trade driving and waiting against lateness?
page-needs-script = Paretour needs JavaScript and WebAssembly. It runs wholly in your browser.
page-own-fault = Paretour has met a fault of its own. Reload the page; saved work is kept.
page-working = Working it out…
page-warning = Warning:

## Before the page has started

start-loading = Loading…
# The browser's own account of the fault follows it.
start-failed = Paretour cannot start. Check the connection, and reload the page.
start-old-browser = Paretour cannot start in this browser. It needs Chrome 105, Firefox 121, Safari 16.4 or later.
start-picture = A map of a town, with the customers that an engineer must visit

## The heading, where room is short, and its names for screen readers

page-lessons = Lessons
page-share = Share
page-activities = Activities
page-instance = Instance
page-instance-file = Instance file
page-tools = Lessons, sharing and help
page-help = Help and keys

## Messages above the views

page-import-options = Import options…
page-undo = Undo
page-dismiss-message = Dismiss the message
page-dismiss-doubts = Dismiss the warnings about the file
page-dismiss-warning = Dismiss the warning

## The views and the row of controls

page-table = Table
page-zoom = Zoom the front
page-zoom-in = Zoom in
page-zoom-out = Zoom out
page-zoom-fit = Fit the front
page-modes = Part of this activity
page-position = Position in the run
page-back = Back
page-step = Step
page-reset = Reset
page-companions = The view beside
page-more = More
page-algorithm = Algorithm
page-pace = Pace
page-settings = Settings…
page-open-in-full = Open the full app
page-save-as-file = Save as a file
page-panel = Panel
page-close-panel = Close the panel

## Around a lesson

page-lesson = Lesson
page-close-lesson = Close the lesson

## The panel of lessons

lesson-panel-forget = Forget my progress
lesson-panel-article = Or read them all as { $link }, with the formulas.
lesson-panel-article-link = one article
lesson-panel-speakers = For speakers
lesson-panel-clicker = In Present, a clicker turns the steps of any lesson.
lesson-panel-demo = Present the demo of ten minutes
lesson-panel-teachers = For teachers
lesson-panel-package = A package for Moodle and other course systems (SCORM 1.2) tells you who has finished. Tick what goes into it.
lesson-panel-included = Lessons in the package
lesson-panel-save-package = Save the package
lesson-panel-add = Add your own lesson…

## Settings

settings-run = Seed and budget
settings-seed = Seed
settings-new-seed = New
settings-seed-help = The seed fixes the random numbers. The same seed gives the same tours, at any pace.
    .portfolio = The seed fixes the random numbers. The same seed gives the same portfolios, at any pace.
settings-budget = Budget
settings-budget-unit = Unit of the budget
settings-evaluations = evaluations
settings-seconds = seconds
settings-budget-help = An evaluation tries one tour on one random day, also called a scenario.
    .portfolio = An evaluation tries one portfolio in one random year, also called a scenario.
settings-defaults = Back to the defaults
settings-view = View
settings-gap = Show the gap between what the solver believed and the truth
settings-colours = Colours
settings-colours-auto = As the system
settings-colours-light = Light
settings-colours-dark = Dark

## Opening, pasting and generating an instance

open-again-title = Read the file again?
open-again-text = You have edited this instance. Reading again gives a second one, without your edits.
open-again = Read it again
open-keep-edits = Keep my edits
open-reading = How it was read
open-reading-help = Check the first rows. If they look wrong, change what a column means.
open-reading-rows = The first rows as understood
open-reading-columns = Columns
open-account = What became of each part of the file
open-own = Bring your own
open-own-help = Choose, drop or paste a file: a table (CSV, .xlsx or .ods), JSON, a saved result, GeoJSON, a VROOM problem, an OSRM table, or a benchmark file. It never leaves this browser.
    .portfolio = Choose, drop or paste a file: a table (CSV, .xlsx or .ods) with a row for each project, JSON or a saved result. Titles such as Project, Cost, Profit (low) and Profit (high) are understood. It never leaves this browser.
open-choose-file = Choose a file…
open-template = Table template
open-pasted = Pasted cells or text
open-read-pasted = Read the pasted text
generate-title = Generate one
generate-help = Customers are placed at random, by the paper's recipe.
generate-customers = Customers
generate-windows = Chance of a window
generate-shortest = Shortest service
generate-longest = Longest service
generate-seed = Instance seed
generate-button = Generate
open-forget = Forget the saved instance

## Options for reading a file

option-title = Options for reading a file
option-help = A change here reads the last file again. The next file starts without these options.
option-keep = Keep the first … customers
option-keep-all = all
option-uncertainty = Add uncertainty
option-uncertainty-none = none
option-uncertainty-help = 0.3 makes fixed service times vary by 30% of their mean
option-speed = Speed
option-speed-help = For latitudes and longitudes; 25 mph works too
option-decimal = Decimal mark
option-automatic = Automatic
option-decimal-point = Point
option-decimal-comma = Comma
option-encoding = Encoding
option-times = Plain times are
option-times-minutes = Minutes
option-times-seconds = Seconds
option-times-hours = Hours
option-times-days = Fractions of a day
option-times-clock = Like 0930
option-positions = x and y are
option-positions-minutes = Minutes apart
option-positions-metres = Metres
option-positions-degrees = Longitude, latitude
option-rounding = Round distances
option-rounding-file = As the file says
option-rounding-none = Not at all
option-rounding-nearest = To the nearest
option-rounding-down = Down
option-rounding-tenths = Down to tenths
option-rounding-dumas = As Dumas did

## Share

share-panel-link = Link
share-panel-no-link = This instance is too large for a link that a browser would open. Save it as a file, below.
share-panel-link-help = It holds the whole set-up, your own instance included.
share-panel-scope = It opens
share-panel-scope-lesson = The lesson
share-panel-scope-step = This step
share-panel-scope-as-left = This step, as it is now
share-panel-scope-help = In the lesson, each student carries on from their own place
share-panel-copy = Copy
share-panel-autoplay = Start playing when opened
share-panel-embed = Embed in a page or a slide…
share-panel-save = Save
share-panel-instance = The instance
share-panel-instance-json = Instance as JSON
share-panel-instance-csv = Instance as CSV
share-panel-front = The front
share-panel-front-json = Front as JSON
share-panel-front-csv = Front as CSV
share-panel-front-help = The JSON opens again, with its instance and settings
share-panel-tour = The chosen tour
    .portfolio = The chosen portfolio
share-panel-print = Print its plan
share-panel-video = A run, as a video
share-panel-record = Record a clip
share-panel-video-help = Plays the run from its start, for slides that cannot show a web page
share-panel-app = The whole app
share-panel-app-help = One file that runs from a memory stick, with no network
share-panel-pictures = To save a view as PNG or SVG, use the buttons in its corner.

## Embedding

embed-title = Embed
embed-close = Close the embedding
embed-views = Views
embed-view-map = Map
    .portfolio = Projects
embed-view-front = Front
embed-view-timeline = Timeline
    .portfolio = Goals
embed-view-score = Score
embed-controls = Controls
embed-control-instance = Example menu
embed-control-solver = Solver menu
embed-control-buttons = Buttons
embed-control-pace = Speed slider
embed-control-status = Status
embed-control-tools = Tools
embed-autoplay = Play when it comes into view
embed-frame = { $lead }, which works almost anywhere
embed-frame-lead = As a frame
embed-figure = { $lead }, which fits itself to your page
embed-figure-lead = As a figure
embed-copy-figure = Copy the figure

## Help

help-title = What this is
help-close = Close the help
help-problem = An engineer visits every customer once. Some have a time window: come early and you wait, come after it and you are late. How long each visit takes is left to chance. No tour is best at both saving time and being punctual, so the answer is the { $front }: the tours that no other beats at both.
    .portfolio = You choose projects within a budget. What each one brings is left to chance. No choice of projects (a portfolio) is best at every goal, so the answer is the { $front }: the portfolios that no other beats at all goals.
help-front = Pareto front
help-source = The ant colony (SP-ACO) and annealing (SPSA) are from Walter J. Gutjahr, { $title } (2005).
help-demo = Present a demo with a clicker
help-manual = Read the manual
help-keys = Keys

## Keys, as they are printed on a keyboard

key-space = Space
key-page-up = PgUp
key-page-down = PgDn
key-shift = Shift
key-enter = Enter
key-delete = Del
key-control = Ctrl
key-escape = Esc

## What the keys do, in their order

keys-run = Run or pause
keys-step = Step; back; reset
keys-speed = Full speed; look inside
keys-solver = Next algorithm; new seed
keys-front = Along the front; { $keys } in slides
keys-gap = Belief against truth; pin the result
keys-days = Play a day; many days
    .portfolio = Play a year; many years
keys-present = Present; light or dark
keys-turn = In Present: turn a lesson's steps
keys-enlarge = Enlarge a view; show all
keys-first-tabs = Try it; Watch; Compare
keys-last-tabs = Plan; Lab
keys-modes = Many runs; edit customers
    .portfolio = Many runs; edit projects
keys-settings = Settings; share
keys-lessons = Lessons; open an instance
keys-point = On the map: point at customers
    .portfolio = On the projects: point at one
keys-brush = On the lines: choose an axis and filter it; Shift moves the other end
keys-move = Any arrow: move them, when editing
keys-add = Add to your tour; remove, when editing
    .portfolio = Add a project to your portfolio, or take it out
keys-undo = Undo; redo
keys-escape = Back; this list
