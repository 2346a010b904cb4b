tab-compare = Vergleichen
tab-compare-race = Ein Rennen
tab-compare-study = Viele Läufe
tab-lab = Labor
tab-plan = Planen
tab-plan-choose = Tour wählen
    .portfolio = Portfolio wählen
tab-plan-edit = Kunden bearbeiten
    .portfolio = Projekte bearbeiten
tab-try-it = Probieren
tab-watch = Zusehen

## The heading

shell-present = Vortrag
shell-leave = Beenden

## The views' names, on small buttons

view-map = Karte
view-front = Touren
    .portfolio = Portfolios
view-timeline = Zeiten
view-progress = Ergebnis
view-lanes = Bahnen
view-histogram = Tage
view-temperature = Hitze
view-overview = Überblick
view-boxes = Streuung
view-convergence = Verlauf
view-attainment = Fronten
view-enlarge = Ansicht „{ $view }“ vergrößern
view-save = Ansicht „{ $view }“ als { $format } speichern
clip-runs =
    { $total ->
        [one] { $finished } von { $total } Lauf
       *[other] { $finished } von { $total } Läufen
    }

## Whether the user's work is saved

saving-refused = Nicht gespeichert: der markierte Eintrag in der Tabelle
saving-typing = Wird gespeichert, wenn Sie das Feld verlassen
saving-supplied = Wird erst gespeichert, wenn Sie sie bearbeiten

## Messages above the views

shell-script-failed = Ihr Verfahren ist fehlgeschlagen. { $fault }

## A field that cannot be used. The causes follow the field's name.

field-empty = das Feld ist leer
field-empty-mend = Geben Sie eine Zahl ein.
field-no-count = { $value } ist keine Anzahl
field-no-count-mend = Geben Sie eine ganze Zahl ein.

## Limits of size. The causes are clauses of errors.

too-long-link = der Link ist zu lang
too-long-text = der Text ist zu lang
too-long-list = die Liste ist zu lang
too-long-instance = die Instanz ist zu lang
too-long-script = das Skript ist zu lang
too-long-assignment = die Aufgabe ist zu lang
too-long-name = der Name ist zu lang
too-long-report = der Bericht ist zu lang
too-long-lesson = die Lektion ist zu lang
too-long-file = die Datei ist zu lang
too-long-mend =
    { $unit ->
        [characters] Erlaubt sind höchstens { $most } Zeichen.
        [keys] Erlaubt sind höchstens { $most } Schlüssel.
        [tours] Erlaubt sind höchstens { $most } Touren.
        [instances] Erlaubt sind höchstens { $most } Instanzen.
        [seeds] Erlaubt sind höchstens { $most } Seeds.
       *[bytes] Erlaubt sind höchstens { $most } Bytes.
    }

## A link that cannot be used in full

link-last-instance-failed = Die letzte Instanz ließ sich nicht öffnen: { $error }
link-unused = Der Link wurde nicht verwendet. { $error }
link-key-unused = Die Angabe { $key } im Link wurde nicht verwendet. { $error }
link-lesson-in-step = ein Schritt kann keine Lektion öffnen
link-lesson-in-step-mend = Entfernen Sie diesen Schlüssel.
link-later-version = dieser Link stammt aus einem neueren Paretour
link-later-version-mend = Der Rest wurde als Version 1 gelesen.
link-no-step = der Link hat keine Lektion mit einem Schritt { $step }
link-moment-in-seconds = ein Lauf mit einem Budget in Sekunden lässt sich nicht genau wiederholen
link-moment-in-seconds-mend = Geben Sie das Budget in Auswertungen an.
link-no-moment = { $text } ist keine Anzahl von Schritten
link-no-moment-mend = Geben Sie eine ganze Zahl oder end an.
link-pace = das Tempo liegt außerhalb des Bereichs
link-pace-mend = Geben Sie 1 bis 600 Sekunden an, oder 0 für volles Tempo.
link-no-cap = der Link hat keine Obergrenze
link-no-cap-mend = Geben Sie eine an, etwa cap=40.
link-no-lesson = sie enthält keine Lektion mit Schritten

## Opening and saving files

browser-cannot-read = der Browser konnte sie nicht lesen
browser-opening = { $file } wird geöffnet …
browser-workbook-mend = Speichern Sie das Blatt als CSV, oder kopieren Sie seine Zellen und fügen Sie sie ein.
browser-workbook-no-reader = das Leseprogramm für Arbeitsmappen ließ sich nicht laden
browser-workbook-in-figure = eine Abbildung kann keine Arbeitsmappen öffnen
browser-workbook-damaged = die Arbeitsmappe ist beschädigt oder zu groß für diesen Browser
browser-cannot-make = Der Browser konnte { $file } nicht erzeugen. Vielleicht fehlt Speicher: Versuchen Sie ein kleineres Fenster.
browser-no-single-file = paretour.html ließ sich nicht laden
browser-no-single-file-mend = Prüfen Sie die Verbindung, oder öffnen Sie diese Datei und speichern Sie dort.
browser-no-package = Es wurde kein Paket erstellt: { $error }
browser-not-reported = Ihre Lernplattform hat den Fortschritt nicht gespeichert. Prüfen Sie, ob Sie online und angemeldet sind; beim nächsten Schritt wird es erneut versucht.

## The keys of a link for a portfolio

link-key-for-portfolios = sie gilt für Portfolios, und diese Instanz ist ein Tag mit Kunden
link-key-for-tours = sie gilt für Touren, und diese Instanz ist ein Portfolio
link-goals = sie nennt keine zwei verschiedenen Ziele
link-goals-mend = Geben Sie ihre Nummern an, zum Beispiel 1,3.
link-brush = sie ist kein Bereich von Werten eines Ziels
link-brush-mend = Geben Sie die Nummer des Ziels, den kleinsten und den größten Wert an, zum Beispiel 1:300:400.

## The names of a portfolio's views, on small buttons

view-projects = Projekte
view-parallel = Ziele
view-outcomes = Jahre

## Putting a portfolio together

decision-project-number = Projekt { $number }
decision-no-room = { $name } kostet { $cost }, und vom Budget sind nur noch { $left } übrig
decision-no-room-mend = Nehmen Sie zuerst ein anderes Projekt heraus.
