## What a part of a file could be. Each stands after "could be".

likeness-time-of-day = eine Uhrzeit
likeness-duration = eine Dauer
likeness-any-time = eine Uhrzeit, eine Dauer oder etwas anderes Wichtiges
likeness-several-dates = eine Liste mehrerer Tage
likeness-stop = ein Stopp

## Cells that cannot be read. $cell is what the cell says, in quotes.

cell-number-ambiguous = { $cell } kann { $decimal } oder { $whole } bedeuten
cell-number-ambiguous-mend = Geben Sie an, welches Dezimalzeichen die Tabelle verwendet{ $flag }.
cell-not-a-number = { $cell } ist keine Zahl
cell-not-a-number-mend = Schreiben Sie zum Beispiel 12,5, ohne Einheit.
cell-not-a-clock-time = { $cell } ist keine Uhrzeit
cell-not-a-clock-time-mend = Schreiben Sie zum Beispiel 9:30 oder 14:15.
cell-not-hhmm = { $value } ist keine Uhrzeit wie 0930
cell-not-hhmm-mend = Schreiben Sie sie in dieser Form, oder wählen Sie eine andere Zeiteinheit.
cell-not-a-duration = { $cell } ist keine Dauer
cell-not-a-duration-mend = Schreiben Sie zum Beispiel 90, 1:30 oder 1h 30m.
cell-several-windows = { $cell } enthält mehrere Zeitfenster, aber je Kunde ist nur eines möglich
cell-several-windows-mend = Behalten Sie nur eines.
cell-not-a-window = { $cell } ist kein Zeitfenster
cell-not-a-window-mend = Schreiben Sie zum Beispiel 9:00-11:00, oder „after 14:00“ für „ab 14:00“.
cell-not-an-angle = { $cell } ist keine Gradangabe
cell-not-an-angle-mend = Schreiben Sie zum Beispiel 52,2 oder 52°12'00"N.
cell-not-a-position = { $cell } ist kein Koordinatenpaar
cell-not-a-position-mend = Schreiben Sie zum Beispiel 52,2; 0,12.
cell-not-a-speed-mend = Schreiben Sie zum Beispiel 40, 25 mph oder 10 m/s.
cell-not-a-flag = { $cell } ist weder true noch false
cell-not-a-flag-mend = Schreiben Sie true für ja oder false für nein.

## Rows. Titles like service_min, open and close are what the reader knows, and stay in English.

table-read-as-decimals = Zahlen wie { $example } wurden als Dezimalzahlen gelesen, nicht als Tausender. Falls das nicht stimmt, wählen Sie das andere Dezimalzeichen.
table-place-column = Spalte { $column }
table-converted-travel = Die Fahrzeiten wurden in Minuten umgerechnet.
table-converted-column = Die Spalte { $column } wurde in Minuten umgerechnet.
table-read-as-hours-and-minutes = Eine Dauer wie 0:30 wurde als Stunden und Minuten gelesen. Für Minuten und Sekunden schreiben Sie (mm:ss) in den Spaltentitel.
table-travel-time-missing = die Fahrzeit fehlt
table-travel-time-missing-mend = Tragen Sie sie ein, oder schreiben Sie inf, wo es keine Straße gibt.
table-coordinate-missing = eine Koordinate fehlt
table-coordinate-missing-mend = Tragen Sie beide ein, oder löschen Sie die Zeile, wenn sie kein Kunde ist.
table-window-twice = das Zeitfenster ist doppelt angegeben
table-window-twice-mend = Füllen Sie entweder die Spalte window aus oder die Spalten open und close.
table-commas-between-values = In einer Liste von Besuchsdauern wie 10,20 trennen die Kommas die Werte.
table-service-range = Eine Besuchsdauer wie 20-40 kann jeden Wert dazwischen annehmen, alle gleich wahrscheinlich.
table-service-lognormal = Besuchsdauern mit Mittelwert und Standardabweichung, aber ohne service_type, wurden als lognormalverteilt gelesen.
table-service-empty = für die Besuchsdauer ist nichts angegeben
table-service-unfit = für die Besuchsdauer ist Folgendes angegeben: { $fields }
table-service-kind-mend = Die Verteilung { $kind } braucht genau: { $fields }.
table-service-unfit-mend = Füllen Sie nur service aus, oder service_min und service_max, oder service_mean und service_sd.
table-row-too-long = diese Zeile hat { $cells } Zellen, die Kopfzeile aber nur { $titles }
table-row-too-long-mend = Geben Sie jeder Spalte einen Titel, und setzen Sie Namen und Zahlen, die das Trennzeichen enthalten, in Anführungszeichen.
table-rows-short = Kürzer als die Kopfzeile, daher gelten die letzten Zellen als leer
table-cell-over-lines = Eine Zelle in Anführungszeichen reicht über mehrere Zeilen; prüfen Sie, ob sie eine Tabellenzeile verschluckt
table-end-mark = Zeile { $line } ist die Endmarke 999, kein Kunde.
table-row-above-header-mend = Tragen Sie ihren Inhalt unter der Kopfzeile ein
table-row-is-total = diese Zeile ist die Summe der anderen, kein Kunde
table-row-is-total-mend = Löschen Sie sie.
table-not-on-earth = Breitengrad { $latitude } und Längengrad { $longitude } liegen nicht auf der Erde, sind also wohl vertauscht
table-depot-service-ignored = Die Besuchsdauer des Depots wurde ignoriert.
table-unit-takes-a-minute = Bei Uhrzeiten entspricht eine Einheit von x oder y einer Minute Fahrt.
table-travel-at-speed = Die Fahrzeiten sind in Minuten, nach Luftlinie bei { $speed } km/h.
table-travel-columns-differ = die Zahl der Zeilen ({ $rows }) und die der Fahrzeitspalten ({ $columns }) sind verschieden
table-travel-columns-differ-mend = Legen Sie für jede Zeile eine Spalte an: to_0, to_1 und so weiter.
table-travel-half-filled = Nur die Hälfte der Fahrzeiten ist eingetragen, daher gilt jede in beiden Richtungen.
table-roads-missing =
    { $count ->
        [one] Für { $count } Teilstrecke gibt es keine Straße.
       *[other] Für { $count } Teilstrecken gibt es keine Straße.
    }

## Columns. Titles like lat, lon and service are what the reader knows, and stay in English.

table-column-number = Nr. { $number }
table-no-titles = die Spalten haben keine Titel, daher ist unklar, welche die Koordinaten enthalten
table-no-titles-mend = Fügen Sie eine Kopfzeile wie name,lat,lon hinzu, oder wählen Sie die Rollen der Spalten{ $flag }.
table-only-addresses = die Tabelle hat Adressen, aber keine Koordinaten, und Paretour schlägt Adressen nicht nach
table-only-addresses-mend = Fügen Sie die Spalten lat (Breitengrad) und lon (Längengrad) hinzu. Die meisten Online-Karten zeigen beide nach einem Rechtsklick auf einen Ort, und ein Geocoding-Dienst kann sie für eine ganze Liste ergänzen.
table-no-coordinates = in der Kopfzeile fehlen die beiden Spalten für die Koordinaten
table-no-coordinates-mend = Nennen Sie zwei Spalten x und y oder lat und lon, oder wählen Sie die Bedeutung der Spalten{ $flag }.
table-square-labels-differ = dies scheint eine Fahrzeitmatrix zu sein, aber zur Zeile { $row } gehört die Spalte { $column }
table-square-labels-differ-mend = Schreiben Sie jeden Ort in seiner Zeile und seiner Spalte gleich.
table-square-of-distances = Die Matrix heißt { $title }, aber ihre Entfernungen wurden als Minuten gelesen
table-square-of-distances-mend = Geben Sie Fahrzeiten an
table-columns-alike = die Spalten { $first } und { $second } bedeuten dasselbe
table-columns-alike-mend = Entfernen Sie eine, oder benennen Sie sie um.
table-further-window-mend = Stellen Sie das gewünschte Zeitfenster an die erste Stelle: Je Kunde ist nur eines möglich
table-several-days-mend = Behalten Sie nur die Stopps eines Tages
table-unread-column-guess-mend = Falls sie wichtig ist, wählen Sie ihre Bedeutung{ $flag }, oder benennen Sie sie um, vielleicht in { $title }
table-unread-column-mend = Falls sie wichtig ist, wählen Sie ihre Bedeutung{ $flag }, oder benennen Sie sie um: open, close, window, service, is_depot oder to_0, to_1 und so weiter
table-choice-without-role = { $choice } nennt keine Rolle
table-choice-without-role-mend = Schreiben Sie zum Beispiel Beginn=open oder Dauer=service:seconds.
table-no-such-column = es gibt keine Spalte { $number }
table-no-such-title = keine Spalte heißt { $title }
table-no-such-title-mend = Geben Sie ihren Titel an oder ihre Nummer, ab 1 gezählt.

## The depot and the end. $row is like "line 3", or table-line-and-name. The reader knows "depot" only so.

table-line-and-name = Zeile { $line } ({ $name })
table-second-depot = dies ist ein zweites Depot, nach dem in Zeile { $line }
table-second-depot-mend = Entfernen Sie eines, oder benennen Sie es um. Die Rückfahrt braucht keine eigene Zeile.
table-column-marks-no-depot = Die Spalte { $column } wurde ignoriert: Keine ihrer Zellen kennzeichnet das Depot.
table-depot-by-cell = Das Depot ist Zeile { $line }, denn dort steht „depot“.
table-depot-has-visit = Keine Zeile heißt „depot“, daher gilt { $row } als Depot, obwohl dort eine Besuchsdauer steht
table-depot-has-visit-mend = Fügen Sie eine Zeile namens „depot“ mit dem Ort hinzu, an dem der Tag beginnt
table-depot-is-first = Keine Zeile heißt „depot“, daher ist die erste das Depot: { $row }.
table-depot-by-name = Dem Namen nach ist { $row } das Depot.
table-depot-in-doubt = Als Depot gilt { $row }, aber „depot“ kommt hier im Namen vor: { $lines }
table-depot-in-doubt-mend = Fügen Sie eine Spalte is_depot hinzu, mit einer 1 in der richtigen Zeile
table-second-end = dies ist ein zweiter Endpunkt, nach dem in Zeile { $line }
table-second-end-mend = Entfernen Sie einen, oder benennen Sie ihn um.
table-end-service-ignored = Die Besuchsdauer des Endpunkts wurde ignoriert.
table-day-ends-at = Der Tag endet bei { $name } (Zeile { $line }).

## Dates and nights

table-number-among-clock-times = eine Grenze des Zeitfensters ist eine bloße Zahl, aber in Zeile { $line } stehen Uhrzeiten
table-number-among-clock-times-mend = Es könnten Stunden oder Minuten sein: Schreiben Sie zum Beispiel 9:00.
table-dates-differ = das Datum oder die Zeitzone passt nicht zu Zeile { $line }
table-dates-differ-mend = Schreiben Sie alle Zeiten wie 2025-03-04 09:00, in derselben Zeitzone.
table-several-dates = Die Zeitfenster liegen an mehreren Tagen, daher zählen die Uhrzeiten über 24:00 hinaus.
table-one-date = Alle Zeitfenster haben dasselbe Datum, daher wurde es weggelassen.
table-after-midnight = Als Zeiten nach Mitternacht gelesen und ab 24:00 weitergezählt
table-night-shift = Dies ist vielleicht eine Nachtschicht, aber die frühen Zeiten ({ $lines }) wurden dem Morgen vor { $time } zugeordnet
table-night-shift-mend = Geben Sie an, wann das Depot öffnet
table-before-dawn = { $lines }: Das Zeitfenster wurde als Zeit vor Tagesanbruch gelesen
table-before-dawn-mend = Schreiben Sie für den Nachmittag etwa 13:00 und für die Nacht 01:00

## A workbook's sheets. $sheet is a name in quotes.

sheet-too-many = die Arbeitsmappe hat { $count } Blätter
sheet-too-many-mend = Höchstens 1.000 sind möglich: Speichern Sie das Blatt mit den Orten einzeln.
sheet-none-with-places = kein Blatt der Arbeitsmappe enthält eine Tabelle mit Orten
sheet-none-with-places-mend = Geben Sie einem Blatt eine Kopfzeile wie name, x, y, open, close, service.
sheet-place = Blatt { $sheet }
sheet-read = Das Blatt { $sheet } wurde gelesen. Die Zeilennummern beziehen sich darauf.
sheet-hidden-row-read = { $lines }: Die Zeile ist ausgeblendet, wurde aber gelesen, weil sie in den Fahrzeiten vorkommt
sheet-hidden-row-read-mend = Falls sie kein Stopp ist, löschen Sie sie samt ihren Fahrzeiten
sheet-spare-travel-mend = Behalten Sie nur ein Blatt mit Fahrzeiten, mit einer Zeile und einer Spalte für jeden der { $places } Orte
sheet-spare-mend = Tragen Sie alles für einen Tag auf einem Blatt ein
sheet-not-a-travel-time = { $cell } ist keine Fahrzeit
sheet-not-a-travel-time-mend = Schreiben Sie zum Beispiel 12,5, oder inf, wo es keine Straße gibt.
sheet-gives-travel = Die Fahrzeiten stammen aus dem Blatt { $sheet } und gelten jeweils von der Zeile zur Spalte.
sheet-of-distances = Das Blatt { $sheet } scheint Entfernungen zu enthalten, die als Minuten gelesen wurden
sheet-of-distances-mend = Geben Sie Fahrzeiten an, und schreiben Sie ihre Einheit (etwa min) in den Namen des Blatts
sheet-labels-differ = Die Beschriftungen auf dem Blatt { $sheet } sind nicht die Namen der Orte
sheet-labels-differ-mend = Es wurde dieselbe Reihenfolge angenommen: Schreiben Sie sie zur Sicherheit gleich

## Names of a table's parts. Each stands after the word "row" or "column".

table-row-hidden = (ausgeblendet: { $lines })
table-columns-and-more = { $first } und { $more } weitere

## What a part was used for. Each stands after "used as".

table-used-as-header = Teil der Kopfzeile
table-used-as-stops = Stopps
table-used-as-depot = Depot
table-used-as-travel = Fahrzeiten

## Notes on changes that are made on the way in

adjust-rounding-ignored = Die Rundung wurde ignoriert: Sie gilt nur für Luftlinien zwischen Punkten mit x und y.
adjust-speed-ignored = Die Geschwindigkeit wurde ignoriert: Sie gilt nur für Breiten- und Längengrade und für Meter.
adjust-metres-ignored = Meter wurden nicht verwendet: Sie gelten nur für Luftlinien zwischen Punkten mit x und y.
adjust-read-as-metres = x und y wurden als Meter gelesen, gefahren wird Luftlinie mit { $speed } km/h. Sie geben jetzt Minuten ab dem Depot an.
adjust-swapped =
    { $count ->
        [one] Bei { $count } Stopp wurden Breiten- und Längengrad getauscht.
       *[other] Bei { $count } Stopps wurden Breiten- und Längengrad getauscht.
    }
adjust-nothing-mirrored = Nichts wurde gespiegelt: Es gibt keine Matrix, die auf einer Seite der Diagonale nur Nullen hat.
adjust-mirrored = Jede Fahrzeit gilt in beiden Richtungen.
adjust-departure = Das Depot hat keine Öffnungszeit, daher ist die Abfahrt um { $time }, passend zum ersten Zeitfenster.
adjust-departure-at-midnight = Nirgends steht eine Öffnungszeit, daher ist die Abfahrt um 0:00. Geben Sie dem Depot eine, um später zu starten.
adjust-no-uncertainty = Es wurde keine Unsicherheit hinzugefügt, denn es gibt keine festen Besuchsdauern.
adjust-uncertainty =
    { $count ->
        [one] { $count } feste Besuchsdauer ist jetzt lognormalverteilt, mit einer Standardabweichung von { $ratio } × Mittelwert.
       *[other] { $count } feste Besuchsdauern sind jetzt lognormalverteilt, mit einer Standardabweichung von { $ratio } × Mittelwert.
    }

## Warnings about the day that results. $places and $depot are like "lines 3, 4", or are names in quotes.

check-at-zero = { $places }: Die Koordinaten sind 0, 0, und das liegt im Atlantik
check-at-zero-mend = Schlagen Sie die Adresse noch einmal nach, oder löschen Sie die Zeile
check-swapped = { $places }: Breiten- und Längengrad scheinen vertauscht zu sein
check-far-away = { $places }: Der Stopp liegt über 1.000 km von den übrigen entfernt
check-far-away-mend = Prüfen Sie seine Koordinaten und deren Vorzeichen
check-like-degrees = { $depot }: x und y sehen wie Gradangaben aus, daher dauert die längste Fahrt nur etwa { $minutes } min
check-closes-before-start = { $places }: Das Zeitfenster endet, bevor der Servicetechniker losfährt
check-closes-before-start-mend = Schreiben Sie für den Nachmittag etwa 14:00, oder öffnen Sie das Depot früher
check-later-day = { $places }: Das Zeitfenster beginnt an einem späteren Tag, und der Servicetechniker würde darauf warten
check-depot-closes-first = { $depot }: Das Depot schließt, bevor das Zeitfenster eines Kunden beginnt ({ $places })
check-depot-closes-first-mend = Lassen Sie es später schließen, oder fügen Sie eine Zeile namens „depot“ hinzu, falls es in Wahrheit ein Kunde ist
check-no-travel = Alle Fahrzeiten sind null
check-no-travel-mend = Füllen Sie die Matrix aus
check-half-matrix = Die halbe Matrix besteht aus Nullen, daher kostet jede Fahrt in einer Richtung keine Zeit. Wahrscheinlich wurde nur eine Hälfte ausgefüllt
check-too-much-driving = Allein das Fahren dauert etwa { $driving } Std., bei einem Tag von { $day } Std.
check-nobody-reachable = Kein Kunde ist vor dem Ende seines Zeitfensters erreichbar.
check-travel-in-seconds = Die Fahrzeiten sind vielleicht Sekunden
check-travel-unit = Die Fahrzeiten haben vielleicht eine andere Einheit
check-travel-unit-mend = Vergleichen Sie ihre Einheit mit der der Zeitfenster
check-like-metres = Vielleicht sind x und y Meter und keine Minuten
check-too-many-stops = Die Stopps sind vielleicht für mehrere Servicetechniker oder Tage gedacht
check-too-many-stops-mend = Behalten Sie nur die Stopps eines Tages, und prüfen Sie die Geschwindigkeit und das Depot
check-windows-like-hhmm = Zeile { $line }: Die Zeitfenster wurden als Minuten gelesen, enden aber bei { $latest } und sehen aus wie Uhrzeiten ohne Doppelpunkt
check-windows-like-days = Zeile { $line }: Die Zeitfenster wurden als Minuten gelesen, enden aber bei { $latest } und sehen aus wie Bruchteile eines Tages
check-windows-like-pointed-times = Zeile { $line }: Die Zeitfenster wurden als Minuten gelesen, enden aber bei { $latest } und sehen aus wie Uhrzeiten mit Punkt
check-windows-like-hours = Zeile { $line }: Die Zeitfenster wurden als Minuten gelesen, enden aber bei { $latest } und sehen aus wie Stunden
check-windows-like-seconds = Zeile { $line }: Die Zeitfenster wurden als Minuten gelesen, enden aber bei { $latest } und sehen aus wie Sekunden
check-windows-like-timestamps = Zeile { $line }: Die Zeitfenster wurden als Minuten gelesen, aber { $latest } sieht aus wie ein Zeitstempel
check-windows-like-timestamps-mend = Schreiben Sie die Zeiten wie 9:30
check-service-unit = Ab Zeile { $line }: Die Besuchsdauern wurden als Minuten gelesen, ein typischer Besuch dauert also { $minutes } min
check-service-unit-mend = Schreiben Sie die Einheit in den Spaltentitel, etwa „service (hours)“ für Stunden oder „service (days)“ für Tage
check-visit-too-long = { $places }: Der Besuch dauert mit { $hours } Std. länger als der ganze Tag
check-visit-too-long-mend = Prüfen Sie die Einheit: 45:00 sind 45 Stunden, außer im Spaltentitel steht (mm:ss)
