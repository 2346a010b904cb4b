## The menu of instances in the heading

instance-menu-more = Open, paste or generate…
instance-menu-own = Yours
instance-menu-built-in = Built in
instance-menu-unnamed = Unnamed instance
instance-menu-not-saved = { $name } (not saved)
# Like "Test instance 1: fewer windows, visits 0–20 min".
instance-menu-with-detail = { $title }: { $detail }

## Whether work is kept. These stand in the heading, where room is short.

storage-saved = Saved in this browser
storage-saving = Saving…
storage-none = Not saved: nothing is kept here
storage-full = Not saved: the browser is full
storage-absent = Not saved: forgotten in another tab

## Notes and errors about what is kept. Names come in quotes.

storage-instance-gone = it is no longer in this browser
storage-forgot = Forgot { $name }.
storage-clash = Another tab changed { $name } in a way that clashes with this one. Both are kept: this is now { $copy }.
storage-no-room-for-instance = The browser has no room to keep { $name }, so it lasts only until this page is closed. Save it as a file.
storage-no-room-for-script = The browser has no room to keep your script, so it lasts only until this page is closed. Save it as a file.
storage-no-room-for-progress = The browser has no room to keep your progress, so it lasts only until this page is closed. Forget a saved instance to make room.
storage-no-room-for-lesson = The browser has no room to keep this lesson, so it lasts only until this page is closed. Keep its file.
storage-no-room-for-name = The browser has no room to keep your name, so it lasts only until this page is closed. Forget a saved instance to make room.

## An instance, a script or a lesson that is packed into a link

packed-damaged = this part of the link is damaged or cut short
packed-damaged-mend = Copy the whole link.

## Opening a file

opening-done =
    { $count ->
        [one] Opened { $name }, with { $count } customer.
       *[other] Opened { $name }, with { $count } customers.
    }
    .portfolio =
        { $count ->
            [one] Opened { $name }, with { $count } project.
           *[other] Opened { $name }, with { $count } projects.
        }
opening-nothing-random = Nothing in the file is random.
# The reason is one or more whole sentences.
opening-file-refused = { $name } was not opened. { $reason }
opening-pasted-refused = The pasted text was not opened. { $reason }

## The fields for reading a file and for generating an instance, as an error names them before its colon

opening-field-speed = speed
opening-field-keep = customers to keep
opening-field-uncertainty = uncertainty
opening-field-customers = customers
opening-field-windows = chance of a window
opening-field-shortest = shortest service
opening-field-longest = longest service
opening-field-seed = seed

## How a table was read

preview-title = How { $name } was read
preview-title-of-pasted = How the pasted text was read
# A column without a title.
preview-column = Column { $number }
# These two name a column's menus for a screen reader.
preview-role-of = Role of { $column }
preview-unit-of = Unit of { $column }

## The menu of what a column holds, which is narrow

preview-role-none = Not used
preview-role-travel = Travel times
preview-role-name = Name
# "depot" and "end" are what such a column's cells say, in every language.
preview-role-role = Role: depot, end
preview-role-latitude = Latitude
preview-role-longitude = Longitude
preview-role-lat-lon = Lat, lon
preview-role-lon-lat = Lon, lat
preview-role-opens = Opens
preview-role-closes = Closes
preview-role-window = Window
preview-role-service = Service time
preview-role-distribution = Distribution
preview-role-shortest = Shortest service
preview-role-likeliest = Likeliest service
preview-role-longest = Longest service
preview-role-mean = Mean service
# The service time's standard deviation.
preview-role-spread = Service spread (sd)
preview-role-past = Past services
preview-role-speed = Speed
preview-role-returns = Returns to depot
preview-role-traffic = Traffic
preview-role-address = Address
preview-role-remarks = Remarks
# "yes" and "no" are what such a column's cells say, in every language.
preview-role-depot-flag = Depot: yes, no

## The menu of a column's unit, which is narrower still

preview-unit-as-is = as is
preview-unit-minutes = minutes
preview-unit-seconds = seconds
preview-unit-hours = hours
preview-unit-days = days

## The first rows, as they were understood

preview-place = Place
preview-service = Service (min)
preview-from-depot = From depot (min)
# In the depot's own row.
preview-start = start
preview-no-road = no road
# Two coordinates. Where numbers have a decimal comma, something else must separate them.
preview-position = { $first }, { $second }
