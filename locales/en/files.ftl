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
