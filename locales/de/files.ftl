## Lists in notes and warnings

file-list-abridged =
    { $more ->
        [one] { $shown } und noch { $more }
       *[other] { $shown } und { $more } weitere
    }
file-lines =
    { $count ->
        [one] Zeile { $lines }
       *[other] Zeilen { $lines }
    }
file-note-on-lines = { $note }: { $lines }.
file-too-many-warnings = Nur die ersten { $most } Warnungen werden angezeigt.

## What became of each part of a file

account-part =
    { $kind ->
        [column] Spalte { $name }
        [row] Zeile { $name }
        [sheet] Blatt { $name }
        [feature] Objekt { $name }
       *[key] Schlüssel { $name }
    }
account-used = { $part }: verwendet als { $role }
account-used-as-format-says = { $part }: verwendet, wie es das Format vorsieht
account-used-as-name-says = { $part }: verwendet, wie es der Name sagt
account-ignored = { $part }: wie gewünscht ignoriert
account-harmless = { $part }: ohne Einfluss und weggelassen
account-not-understood = { $part }: nicht verstanden und weggelassen
account-could-matter = { $part }: nicht verstanden und weggelassen, könnte aber { $likeness } sein
account-warning =
    { $kind ->
        [column] Die Spalte { $name } wurde nicht gelesen, könnte aber { $likeness } sein
        [row] Die Zeile { $name } wurde nicht gelesen, könnte aber { $likeness } sein
        [sheet] Das Blatt { $name } wurde nicht gelesen, könnte aber { $likeness } sein
        [feature] Das Objekt { $name } wurde nicht gelesen, könnte aber { $likeness } sein
       *[key] Der Schlüssel { $name } wurde nicht gelesen, könnte aber { $likeness } sein
    }
account-passed-over =
    { $kind ->
        [column] Ignorierte Spalten: { $names }.
        [row] Ignorierte Zeilen: { $names }.
        [sheet] Ignorierte Blätter: { $names }.
        [feature] Ignorierte Objekte: { $names }.
       *[key] Ignorierte Schlüssel: { $names }.
    }

## Values in JSON

json-found-list =
    { $count ->
        [one] hier steht eine Liste mit { $count } Eintrag
       *[other] hier steht eine Liste mit { $count } Einträgen
    }
json-found-object = hier steht ein Objekt
json-found-text = hier steht der Text { $text }
json-found-value = hier steht { $value }
json-give-object = Geben Sie ein Objekt in { "{" } { "}" } an.
json-give-list = Geben Sie eine Liste in [ ] an.
json-give-number = Geben Sie eine Zahl ohne Anführungszeichen an.
json-give-text = Geben Sie Text in Anführungszeichen an.
json-give-boolean = Geben Sie true oder false an.
json-field-missing = das Feld { $field } fehlt
json-field-missing-mend = Ergänzen Sie es.
json-version-later = das ist Version { $version } aus einem neueren Paretour; dieses liest Version { $newest }
json-version-later-mend = Verwenden Sie zum Öffnen ein neueres Paretour.
json-version-unknown = es gibt keine Version { $version }
json-version-unknown-mend = Verwenden Sie { $newest }.

## Text and its encoding

encoding-guessed = Die Datei ist nicht in UTF-8 kodiert (Zeile { $line }) und wurde deshalb als Windows-1252 gelesen. Wählen Sie eine andere Kodierung, falls Namen falsch aussehen.

## Parts of a file, and what they were used as

account-on-line = Nr. { $line }
account-in-all = (insgesamt { $count })
account-role-end-mark = Endmarke
account-role-places = Orte

## Solomon's files and their relatives

solomon-end-mark = Zeile { $line } ist die Endmarke 999 und kein Kunde.
solomon-depot-service = Die Besuchsdauer des Depots wurde ignoriert.
solomon-wrong-count = angekündigt sind { $announced } Zeilen, die Datei hat aber { $found }
solomon-wrong-count-mend = Berichtigen Sie die Zahl oder besorgen Sie die vollständige Datei.
solomon-li-and-lim = Datei nach Li und Lim: Ignoriert wurden die Fahrzeuge und die Regel, dass jede Abholung vor ihrer Lieferung liegt.
solomon-read = Solomon-Datei: Die Fahrzeuge und ihre Kapazität wurden ignoriert. Ein Servicetechniker besucht alle.
solomon-not-rounded = Die Entfernungen sind nicht gerundet. Veröffentlichte Ergebnisse zu dieser Datei verwenden die Rundung „dumas“{ $flag }.

## The names of built-in and generated instances

example-mossford = Ein Tag in Mossford
example-boiler-service = Heizungswartung
example-test-instance = Testinstanz { $number }
example-fewer-windows = weniger Zeitfenster, Besuche { $minutes } min
example-more-windows = mehr Zeitfenster, Besuche { $minutes } min
example-generated =
    { $customers ->
        [one] { $customers } zufälliger Kunde (Seed { $seed }, { $windows } Zeitfenster, Besuche { $shortest }–{ $longest } min)
       *[other] { $customers } zufällige Kunden (Seed { $seed }, { $windows } Zeitfenster, Besuche { $shortest }–{ $longest } min)
    }
example-generated-as-usual =
    { $customers ->
        [one] { $customers } zufälliger Kunde (Seed { $seed })
       *[other] { $customers } zufällige Kunden (Seed { $seed })
    }
encoding-old-workbook = das scheint eine alte .xls-Arbeitsmappe zu sein oder eine mit Passwort
encoding-old-workbook-mend = Speichern Sie sie ohne Passwort als .xlsx oder CSV, oder kopieren Sie die Zellen und fügen Sie sie ein.
encoding-utf32 = die Datei ist in UTF-32 kodiert
encoding-utf32-mend = Speichern Sie sie als UTF-8.
encoding-invalid = der Text ist kein gültiges { $encoding }
encoding-damaged-utf16 = der UTF-16-Text ist beschädigt oder abgeschnitten
encoding-save-again = Speichern Sie die Datei noch einmal als UTF-8.
encoding-not-text = das ist keine Textdatei
encoding-empty = die Datei ist leer
encoding-give-text = Verwenden Sie JSON, eine CSV-Tabelle oder eine Benchmark-Datei.
encoding-choose-another = Wählen Sie eine andere Kodierung.
encoding-unknown = unbekannte Kodierung { $name }
encoding-unavailable = { $encoding } kann hier nicht gelesen werden

## The menu of encodings

encoding-label = { $script } ({ $encoding })
encoding-western = Westeuropäisch
encoding-central-european = Mitteleuropäisch
encoding-cyrillic = Kyrillisch
encoding-greek = Griechisch
encoding-turkish = Türkisch
encoding-baltic = Baltisch
encoding-japanese = Japanisch
encoding-chinese = Chinesisch
encoding-traditional-chinese = Traditionelles Chinesisch
encoding-korean = Koreanisch

## Rows and cells

cells-too-long = eine Zelle ist zu lang
cells-too-long-mend = Erlaubt sind höchstens 500 KB. Kürzen Sie sie oder ergänzen Sie das schließende Anführungszeichen.
cells-open-quote = eine Zelle beginnt mit einem Anführungszeichen, endet aber ohne eines
cells-open-quote-mend = Ergänzen Sie es, und verdoppeln Sie Anführungszeichen innerhalb der Zelle.
cells-too-many-columns = es sind mehr als 2.000 Spalten
cells-too-many-columns-mend = Entfernen Sie alle, die nicht gebraucht werden.

## Workbooks

workbook-other-archive = das ist ein ZIP-Archiv, aber keine .xlsx- oder .ods-Arbeitsmappe
workbook-too-large = die Arbeitsmappe hat entpackt mehr als 150 MB oder mehr als 4 Millionen Zellen
workbook-damaged = die Arbeitsmappe ist beschädigt ({ $detail })
workbook-unsupported = das ist eine Arbeitsmappe oder ein ZIP-Archiv und kann hier nicht gelesen werden
workbook-mend = Speichern Sie das Blatt als CSV, oder kopieren Sie die Zellen und fügen Sie sie ein.

## Parsing JSON

json-at = Zeile { $line }, Spalte { $column }
json-invalid = kein gültiges JSON (der Parser meldet: { $detail })
json-cut-short = Die Datei scheint abgeschnitten zu sein.
json-check-punctuation = Prüfen Sie dort die Kommas, Anführungszeichen und Klammern.
json-not-plain = ein Wert lässt sich nicht als JSON darstellen
json-not-plain-mend = Verwenden Sie Objekte, Arrays, Zahlen und Text.
json-too-many-values = das JSON enthält zu viele Werte
json-too-many-values-mend = Erlaubt sind höchstens 2.200.000. Entfernen Sie, was nicht gebraucht wird.
json-too-deep = Listen oder Objekte sind zu tief verschachtelt
json-too-deep-mend = Erlaubt sind höchstens 32 Ebenen, und kein Feld braucht mehr als ein paar.
json-not-finite = { $value } ist keine endliche Zahl
json-not-finite-mend = Ist ein Zeitfenster nach einer Seite offen, schreiben Sie dort null.
json-field-twice = das Feld { $field } kommt zweimal vor
json-field-twice-mend = Entfernen Sie eines.

## Telling a file's format

file-too-large = die Datei ist größer als 20 MB
file-too-large-mend = Mehr ist nicht erlaubt. Entfernen Sie, was nicht gebraucht wird, oder runden Sie die Zahlen.
file-options-only-for-tables = Zeiteinheit, Gradangaben und Spalten gelten nur für Tabellen und wurden nicht verwendet.
file-unknown-format = das Format wird nicht erkannt
file-unknown-format-mend = Verwenden Sie das JSON von Paretour, eine Tabelle mit einer Kopfzeile wie name,x,y,open,close,service, eine TSPTW-Matrix oder eine Solomon-, TSPLIB- oder VRPLIB-Datei.
file-cordeau = das scheint eine Datei von Cordeau mit mehreren Tagen oder Depots zu sein, die nicht gelesen werden kann
file-untitled-numbers = das sind Zahlenzeilen ohne Überschriften und keine quadratische Matrix
file-markup = das scheint XML oder HTML zu sein und kann nicht gelesen werden
file-give-table = Verwenden Sie eine Tabelle mit einer Kopfzeile wie name,x,y,open,close,service.
file-solution = das scheint eine Lösung zu sein und keine Instanz
file-solution-mend = Verwenden Sie die Datei der Instanz.
file-text-before-json = vor dem JSON steht noch etwas, zum Beispiel ein Kommentar
file-text-before-json-mend = Entfernen Sie alles vor der ersten { "{" } und nach der letzten { "}" }.

## Files with more customers than are wanted

file-read-only-first = Nur die ersten { $count } Orte wurden gelesen. Ein Depot oder Endpunkt weiter unten bleibt unberücksichtigt.
file-too-many-customers = es sind { $count } Kunden
file-limit-of-list = Erlaubt sind höchstens 1.000.000, auch wenn nur die ersten behalten werden.
file-limit-of-matrix = Bei einer Matrix sind höchstens 3.000 erlaubt, auch wenn nur die ersten behalten werden.
file-kept-first =
    { $count ->
        [one] Nur der erste Kunde wurde behalten.
       *[other] Die ersten { $count } Kunden wurden behalten.
    }
file-kept-first-of =
    { $count ->
        [one] Nur der erste von { $total } Kunden wurde behalten.
       *[other] Die ersten { $count } von { $total } Kunden wurden behalten.
    }

## Faults in the options for reading a file

file-option-keep = die Zahl der Kunden, die behalten werden sollen, liegt außerhalb des erlaubten Bereichs
file-option-keep-mend = Behalten Sie 1 bis 1.000.
file-option-at-uncertainty = Unsicherheit
file-option-uncertainty = { $value } ist nicht erlaubt
file-option-uncertainty-mend = Geben Sie die Standardabweichung als Anteil des Mittelwerts an, von 0 bis 10, etwa 0,3.
file-option-decimal-mark = das Dezimalzeichen ist weder ein Punkt noch ein Komma

## Paretour's instance file

instance-file-needless-speed = eine Geschwindigkeit gilt nur für Orte mit lat und lon, ohne travel_times
instance-file-needless-speed-mend = Entfernen Sie sie.
instance-file-several-windows = das sind mehrere Zeitfenster, aber je Kunde ist nur eines möglich
instance-file-several-windows-mend = Behalten Sie eines.
instance-file-give-window = Geben Sie [Beginn, Ende] an, mit null für eine offene Seite.
instance-file-give-service = Geben Sie ein Objekt wie { $example } an.
instance-file-give-rows = Geben Sie { $count } Zeilen an: eine für das Depot, eine je Kunde und eine für einen eigenen Endpunkt, falls es ihn gibt.
instance-file-give-times = Geben Sie { $count } Zeiten an: zum Depot, zu jedem Kunden und zu einem eigenen Endpunkt, falls es ihn gibt.

## Paretour's result file

result-file-no-instance = das ist ein Ergebnis ohne seine Instanz
result-file-no-instance-mend = Öffnen Sie die Datei der Instanz oder ein Ergebnis, das Paretour gespeichert hat.
result-file-too-many-tours = es sind { $count } Touren
result-file-too-many-tours-mend = Erlaubt sind höchstens 20.000. Entfernen Sie einige.
result-file-give-customer = Geben Sie die Nummer eines Kunden an.
result-file-give-costs = Geben Sie zwei Kostenwerte an.
result-file-two-budgets = es gibt zwei Budgets
result-file-two-budgets-mend = Geben Sie evaluations oder seconds an, nicht beides.

## Benchmark files, whose numbers are set apart by spaces and always have a decimal point

benchmark-write-numbers = Schreiben Sie Zahlen mit Dezimalpunkt, etwa 12.5, und trennen Sie sie durch Leerzeichen.
benchmark-row-length = hier werden { $count } Zahlen erwartet
benchmark-row-length-mend = Geben Sie an: { $columns }.
benchmark-node-count = { $value } ist keine Anzahl von Knoten
benchmark-node-count-mend = Geben Sie eine ganze Zahl ab 2 an.

## Matrices of travel times

matrix-ends-in-times = die Datei endet mitten in der Matrix
matrix-ends-in-windows = die Datei endet mitten in den Zeitfenstern
matrix-too-long = nach dem letzten Zeitfenster steht noch etwas
matrix-layout = { $count } Knoten brauchen { $count } Zeilen mit je { $count } Fahrzeiten und danach { $count } Zeitfenster.
matrix-role-all = Anzahl, Fahrzeiten und Zeitfenster
matrix-role-travel-times = Fahrzeiten
matrix-read = TSPTW-Matrix: Die Fahrzeiten enthalten die Besuchsdauern. Das erste Ziel ist deshalb die Dauer des ganzen Tages (Makespan).
matrix-read-bare = Eine reine Fahrzeitmatrix: Die erste Zeile ist das Depot, und es gibt keine Zeitfenster.

## TSPLIB and VRPLIB

tsplib-other-problem = TYPE { $type_name } ist eine andere Art von Problem
tsplib-other-problem-mend = Verwenden Sie eine TSP-, ATSP- oder VRP-Datei.
tsplib-open-routes = Die Touren dieser Datei sind offen, die Tour endet also mit dem letzten Besuch.
tsplib-depot = Knoten { $node } ist das Depot. Die Kunden sind in der Reihenfolge der Datei ab 1 nummeriert.
tsplib-other-depots = Die übrigen Depots wurden weggelassen.
tsplib-depot-service = Besuchsdauern gelten für Kunden, nicht für das Depot.
tsplib-amounts = Abhol- und Liefermengen
tsplib-after-end = { $text } steht nach EOF
tsplib-after-end-mend = Entfernen Sie die Zeile oder setzen Sie EOF ans Ende.
tsplib-outside-section = { $text } steht in keinem Abschnitt
tsplib-outside-section-mend = Schreiben Sie den Namen eines Abschnitts darüber, etwa NODE_COORD_SECTION.
tsplib-key-twice = { $text } wiederholt einen Schlüssel
tsplib-key-twice-mend = Geben Sie jeden Schlüssel nur einmal an.
tsplib-too-many-keys = mit { $text } sind es zu viele Schlüssel
tsplib-too-many-keys-mend = Erlaubt sind höchstens 200 Schlüssel, Kommentare und Abschnitte.
tsplib-key-missing = { $key } fehlt
tsplib-key-missing-mend = Ergänzen Sie die Angabe, denn diese Art von TSPLIB-Datei braucht sie.
tsplib-unread-key-mend = Geben Sie Zeitfenster in TIME_WINDOW_SECTION und Besuchsdauern in SERVICE_TIME_SECTION an
tsplib-node-twice = Knoten { $node } kommt zweimal vor
tsplib-node-twice-mend = Führen Sie jeden Knoten nur einmal auf.
tsplib-row-missing = in { $section } fehlt die Zeile für Knoten { $node }
tsplib-row-missing-mend = Ergänzen Sie die Zeile oder berichtigen Sie DIMENSION.
tsplib-unknown-node = es gibt keinen Knoten { $node }
tsplib-unknown-node-mend = Laut DIMENSION sind es { $count }.
tsplib-unsupported = { $key } { $value } wird nicht unterstützt
tsplib-too-few-weights = EDGE_WEIGHT_SECTION enthält zu wenige Zahlen
tsplib-too-many-weights = EDGE_WEIGHT_SECTION enthält zu viele Zahlen
tsplib-weights-needed = { $layout } mit DIMENSION { $dimension } braucht { $count }.
tsplib-wrong-scale = SCALE { $factor } ist nicht erlaubt
tsplib-wrong-scale-mend = Verwenden Sie 1 oder mehr, etwa 10.
tsplib-scale = SCALE { $factor }: Die Fahrzeiten werden auf Vielfache von { $step } gerundet, und alle Zeiten behalten die Einheit der Datei.

## GeoJSON

json-give-pair = Geben Sie zwei Zahlen an.
geojson-read = GeoJSON: als Tabelle gelesen, mit einer Zeile je Punkt.
geojson-at-table = die Punkte als Tabelle
geojson-points =
    { $count ->
        [one] ({ $count } Punkt)
       *[other] ({ $count } Punkte)
    }
geojson-feature = { $name } ({ $geometry })
geojson-no-geometry = ohne Geometrie
geojson-unread-feature-mend = Geben Sie es als Point an
geojson-unread-feature-key-mend = Verschieben Sie ihn nach properties
geojson-unread-key-mend = Geben Sie jeden Stopp als Point unter features an
geojson-unknown-projection = von der Projektion { $name } ist nicht bekannt, ob sie in Grad oder in echten Metern misst
geojson-not-degrees = { $position } ist keine Angabe in Grad, und die Datei nennt keine Projektion
geojson-export-again = Exportieren Sie den Layer noch einmal in WGS 84 (EPSG:4326).

## OSRM's tables

osrm-read = OSRM-Tabelle: Sekunden wurden in Minuten umgerechnet, und der erste Ort ist das Depot. Zeitfenster und Besuchsdauern enthält sie nicht.
osrm-no-durations = das scheint eine Antwort von OSRM oder VROOM zu sein, doch sie enthält keine Tabelle der Fahrzeiten
osrm-no-durations-mend = Verwenden Sie die Antwort des OSRM-Dienstes „table“ oder das Problem, das VROOM gestellt wurde.
osrm-not-square = Start- und Zielorte der Tabelle sind verschieden, sie muss aber von jedem Ort zu jedem Ort führen
osrm-not-square-mend = Fordern Sie die Tabelle bei OSRM ohne sources und destinations an.
osrm-moved = OSRM hat sources[{ $index }] um { $distance } km verschoben, um eine Straße zu erreichen
osrm-moved-mend = Prüfen Sie, ob der Längengrad zuerst stand und ob die Karte von OSRM den Ort abdeckt
osrm-guessed =
    { $count ->
        [one] OSRM hat für { $count } Teilstrecke keinen Weg gefunden und nach der Luftlinie geschätzt
       *[other] OSRM hat für { $count } Teilstrecken keinen Weg gefunden und nach der Luftlinie geschätzt
    }
osrm-guessed-mend = Prüfen Sie die Orte in fallback_speed_cells
osrm-unread-key-mend = Entfernen Sie ihn oder geben Sie den Tag als Tabelle an

## VROOM's problems

vroom-read = VROOM-Problem: Sekunden wurden in Minuten umgerechnet, und ein Servicetechniker besucht alle.
vroom-give-row = Geben Sie eine Zeile der Matrix an.
vroom-give-vehicle = Geben Sie ein Fahrzeug an.
vroom-give-positive = Geben Sie eine Zahl über 0 an.
vroom-unread-key-mend = Führen Sie jeden Stopp als Job auf; eine Abholung lässt sich nicht an ihre Lieferung binden
vroom-unread-vehicle-key-mend = Vom Fahrzeug zählen nur Orte, Arbeitszeit und Geschwindigkeit; geben Sie eine Pause als Job an
vroom-unread-job-key-mend = Geben Sie die Zeiten als time_windows, service und setup an
vroom-other-vehicles = „vehicles“ ab dem zweiten Fahrzeug
vroom-several-windows = Job { $name } hat mehrere Zeitfenster. Gelesen wurde nur das erste, denn je Kunde ist nur eines möglich
vroom-several-windows-mend = Behalten Sie nur das gewünschte
vroom-shared-place = Job { $name } liegt am selben Ort wie ein früherer Stopp, deshalb wurde seine Rüstzeit weggelassen
vroom-shared-place-mend = Werden beide nicht zusammen erledigt, rechnen Sie sie zur Besuchsdauer des Jobs hinzu
vroom-no-matrix = Die Datei hat keine Matrix. Gefahren wird deshalb Luftlinie, mit { $speed } km/h, sofern Sie keine Geschwindigkeit angeben.
vroom-no-start = Das Fahrzeug hat keinen Startort, der Tag beginnt also beim jeweils ersten Job.
vroom-timestamps = Die Zeitstempel werden als Uhrzeiten in UTC angezeigt.
vroom-no-hours = Das Fahrzeug hat keine Arbeitszeit und fährt deshalb um { $time } los.

## A run that a script in the page, or a parent page, has asked for

call-private-instance = die Instanz auf der Seite gehört dem Besucher, und eine einbettende Seite darf sie nicht lesen
call-private-instance-mend = Geben Sie eine Instanz oder den Namen einer mitgelieferten an.
call-needless-script = es würde nicht verwendet
call-needless-script-mend = Geben Sie auch algorithm: "script" an.
call-warning = Warnung: { $warning }

## The endings of instances' names

example-edited = { $name } (bearbeitet)
example-copy = { $name } (Kopie)
example-and-more =
    { $count ->
        [one] { $name } und ein weiterer
       *[other] { $name } und { $count } weitere
    }
