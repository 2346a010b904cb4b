## The menu of instances in the heading

instance-menu-more = Öffnen, einfügen oder erzeugen…
instance-menu-own = Eigene
instance-menu-built-in = Mitgeliefert
instance-menu-unnamed = Instanz ohne Namen
instance-menu-not-saved = { $name } (nicht gespeichert)
instance-menu-with-detail = { $title }: { $detail }

## Whether work is kept. These stand in the heading, where room is short.

storage-saved = In diesem Browser gespeichert
storage-saving = Wird gespeichert…
storage-none = Nicht gespeichert: Hier wird nichts aufbewahrt
storage-full = Nicht gespeichert: Der Browser ist voll
storage-absent = Nicht gespeichert: in einem anderen Tab gelöscht

## Notes and errors about what is kept. Names come in quotes.

storage-instance-gone = die Instanz ist nicht mehr in diesem Browser
storage-forgot = { $name } wurde gelöscht.
storage-clash = Ein anderer Tab hat { $name } so geändert, dass es nicht zu den Änderungen hier passt. Beide Fassungen bleiben erhalten: Diese heißt jetzt { $copy }.
storage-no-room-for-instance = Der Browser hat keinen Platz für { $name }. Die Instanz geht verloren, wenn Sie diese Seite schließen. Speichern Sie sie als Datei.
storage-no-room-for-script = Der Browser hat keinen Platz für Ihr Skript. Es geht verloren, wenn Sie diese Seite schließen. Speichern Sie es als Datei.
storage-no-room-for-progress = Der Browser hat keinen Platz für Ihren Fortschritt. Er geht verloren, wenn Sie diese Seite schließen. Löschen Sie eine gespeicherte Instanz, um Platz zu schaffen.
storage-no-room-for-lesson = Der Browser hat keinen Platz für diese Lektion. Sie geht verloren, wenn Sie diese Seite schließen. Bewahren Sie ihre Datei auf.
storage-no-room-for-name = Der Browser hat keinen Platz für Ihren Namen. Er geht verloren, wenn Sie diese Seite schließen. Löschen Sie eine gespeicherte Instanz, um Platz zu schaffen.

## An instance, a script or a lesson that is packed into a link

packed-damaged = dieser Teil des Links ist beschädigt oder abgeschnitten
packed-damaged-mend = Kopieren Sie den ganzen Link.

## Opening a file

opening-done =
    { $count ->
        [one] { $name } wurde geöffnet, mit { $count } Kunden.
       *[other] { $name } wurde geöffnet, mit { $count } Kunden.
    }
    .portfolio =
        { $count ->
            [one] { $name } wurde geöffnet, mit { $count } Projekt.
           *[other] { $name } wurde geöffnet, mit { $count } Projekten.
        }
opening-nothing-random = Nichts in der Datei ist zufällig.
opening-file-refused = { $name } wurde nicht geöffnet. { $reason }
opening-pasted-refused = Der eingefügte Text wurde nicht geöffnet. { $reason }

## The fields for reading a file and for generating an instance, as an error names them before its colon

opening-field-speed = Geschwindigkeit
opening-field-keep = zu behaltende Kunden
opening-field-uncertainty = Unsicherheit
opening-field-customers = Kunden
opening-field-windows = Wahrscheinlichkeit eines Zeitfensters
opening-field-shortest = kürzeste Besuchsdauer
opening-field-longest = längste Besuchsdauer
opening-field-seed = Seed

## How a table was read

preview-title = So wurde { $name } gelesen
preview-title-of-pasted = So wurde der eingefügte Text gelesen
preview-column = Spalte { $number }
preview-role-of = Rolle von { $column }
preview-unit-of = Einheit von { $column }

## The menu of what a column holds, which is narrow

preview-role-none = Nicht verwendet
preview-role-travel = Fahrzeiten
preview-role-name = Name
preview-role-role = Rolle: depot, end
preview-role-latitude = Breitengrad
preview-role-longitude = Längengrad
preview-role-lat-lon = Breite, Länge
preview-role-lon-lat = Länge, Breite
preview-role-opens = Öffnet
preview-role-closes = Schließt
preview-role-window = Zeitfenster
preview-role-service = Besuchsdauer
preview-role-distribution = Verteilung
preview-role-shortest = Kürzeste Dauer
preview-role-likeliest = Häufigste Dauer
preview-role-longest = Längste Dauer
preview-role-mean = Mittlere Dauer
preview-role-spread = Std.-Abw. der Dauer
preview-role-past = Bisherige Dauern
preview-role-speed = Geschwindigkeit
preview-role-returns = Rückkehr zum Depot
preview-role-traffic = Verkehr
preview-role-address = Adresse
preview-role-remarks = Bemerkungen
preview-role-depot-flag = Depot: yes, no

## The menu of a column's unit, which is narrower still

preview-unit-as-is = wie notiert
preview-unit-minutes = Minuten
preview-unit-seconds = Sekunden
preview-unit-hours = Stunden
preview-unit-days = Tage

## The first rows, as they were understood

preview-place = Ort
preview-service = Besuch (min)
preview-from-depot = Vom Depot (min)
preview-start = Start
preview-no-road = keine Straße
preview-position = { $first }; { $second }
