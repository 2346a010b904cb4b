## The page as a whole

page-title = Paretour: kurze Tour oder pünktliche?
    .portfolio = Paretour: Welche Projekte wählen?
page-description = Mehrzieloptimierung unter Unsicherheit zum Zusehen: Welche Touren wägen Fahren und Warten am besten gegen Verspätung ab?
page-needs-script = Paretour braucht JavaScript und WebAssembly. Es läuft ganz in Ihrem Browser.
page-own-fault = In Paretour ist ein interner Fehler aufgetreten. Laden Sie die Seite neu; Gespeichertes bleibt erhalten.
page-working = Wird berechnet …
page-warning = Warnung:

## Before the page has started

start-loading = Wird geladen …
start-failed = Paretour kann nicht starten. Prüfen Sie die Verbindung und laden Sie die Seite neu.
start-old-browser = Paretour kann in diesem Browser nicht starten. Es braucht mindestens Chrome 105, Firefox 121 oder Safari 16.4.
start-picture = Ein Stadtplan mit den Kunden, die ein Servicetechniker besuchen muss

## The heading, where room is short, and its names for screen readers

page-lessons = Lektionen
page-share = Teilen
page-activities = Aktivitäten
page-instance = Instanz
page-instance-file = Instanzdatei
page-tools = Lektionen, Teilen und Hilfe
page-help = Hilfe und Tasten

## Messages above the views

page-import-options = Leseoptionen …
page-undo = Rückgängig
page-dismiss-message = Meldung schließen
page-dismiss-doubts = Warnungen zur Datei schließen
page-dismiss-warning = Warnung schließen

## The views and the row of controls

page-table = Tabelle
page-zoom = Front vergrößern und verkleinern
page-zoom-in = Vergrößern
page-zoom-out = Verkleinern
page-zoom-fit = Ganze Front zeigen
page-modes = Teil dieser Aktivität
page-position = Stelle im Lauf
page-back = Zurück
page-step = Schritt
page-reset = Neustart
page-companions = Die Ansicht daneben
page-more = Mehr
page-algorithm = Algorithmus
page-pace = Tempo
page-settings = Einstellungen …
page-open-in-full = Die ganze App öffnen
page-save-as-file = Als Datei speichern
page-panel = Seitenleiste
page-close-panel = Seitenleiste schließen

## Around a lesson

page-lesson = Lektion
page-close-lesson = Lektion schließen

## The panel of lessons

lesson-panel-forget = Meinen Fortschritt löschen
lesson-panel-article = Oder lesen Sie alle als { $link }, mit den Formeln.
lesson-panel-article-link = Kurs auf einer Seite
lesson-panel-speakers = Für Vortragende
lesson-panel-clicker = Im Vortrag blättert ein Presenter durch die Schritte jeder Lektion.
lesson-panel-demo = Die Zehn-Minuten-Demo zeigen
lesson-panel-teachers = Für Lehrende
lesson-panel-package = Ein Paket für Moodle und andere Lernplattformen (SCORM 1.2) meldet Ihnen, wer fertig ist. Kreuzen Sie an, was hinein soll.
lesson-panel-included = Lektionen im Paket
lesson-panel-save-package = Paket speichern
lesson-panel-add = Eigene Lektion hinzufügen …

## Settings

settings-run = Seed und Budget
settings-seed = Seed
settings-new-seed = Neu
settings-seed-help = Der Seed legt die Zufallszahlen fest. Derselbe Seed ergibt dieselben Touren, in jedem Tempo.
    .portfolio = Der Seed legt die Zufallszahlen fest. Derselbe Seed ergibt dieselben Portfolios, in jedem Tempo.
settings-budget = Budget
settings-budget-unit = Einheit des Budgets
settings-evaluations = Auswertungen
settings-seconds = Sekunden
settings-budget-help = Eine Auswertung probiert eine Tour an einem zufälligen Tag aus, einem Szenario.
    .portfolio = Eine Auswertung probiert ein Portfolio in einem zufälligen Jahr aus, einem Szenario.
settings-defaults = Zurück zu den Standardwerten
settings-view = Ansicht
settings-gap = Zeigen, wie weit die Schätzungen des Verfahrens von den wahren Werten abweichen
settings-colours = Farben
settings-colours-auto = Wie das System
settings-colours-light = Hell
settings-colours-dark = Dunkel

## Opening, pasting and generating an instance

open-again-title = Die Datei neu lesen?
open-again-text = Sie haben diese Instanz bearbeitet. Neu gelesen entsteht eine zweite, ohne Ihre Änderungen.
open-again = Neu lesen
open-keep-edits = Änderungen behalten
open-reading = So wurde sie gelesen
open-reading-help = Prüfen Sie die ersten Zeilen. Sehen sie falsch aus, ändern Sie die Bedeutung einer Spalte.
open-reading-rows = Die ersten Zeilen, wie sie verstanden wurden
open-reading-columns = Spalten
open-account = Was aus jedem Teil der Datei wurde
open-own = Eigene Daten
open-own-help = Wählen Sie eine Datei, ziehen Sie sie hierher oder fügen Sie sie ein: eine Tabelle (CSV, .xlsx oder .ods), JSON, ein gespeichertes Ergebnis, GeoJSON, ein VROOM-Problem, eine OSRM-Tabelle oder eine Benchmark-Datei. Sie verlässt diesen Browser nie.
    .portfolio = Wählen Sie eine Datei, ziehen Sie sie hierher oder fügen Sie sie ein: eine Tabelle (CSV, .xlsx oder .ods) mit einer Zeile je Projekt, JSON oder ein gespeichertes Ergebnis. Titel wie Projekt, Kosten, gewinn_min und gewinn_max werden verstanden. Sie verlässt diesen Browser nie.
open-choose-file = Datei wählen …
open-template = Tabellenvorlage
open-pasted = Eingefügte Zellen oder Text
open-read-pasted = Eingefügten Text lesen
generate-title = Eine Instanz erzeugen
generate-help = Die Kunden werden zufällig verteilt, wie in Gutjahrs Artikel.
generate-customers = Kunden
generate-windows = Wahrscheinlichkeit eines Zeitfensters
generate-shortest = Kürzester Besuch
generate-longest = Längster Besuch
generate-seed = Seed der Instanz
generate-button = Erzeugen
open-forget = Gespeicherte Instanz löschen

## Options for reading a file

option-title = Optionen zum Lesen einer Datei
option-help = Nach einer Änderung hier wird die letzte Datei neu gelesen. Die nächste Datei beginnt ohne diese Optionen.
option-keep = Nur die ersten … Kunden
option-keep-all = alle
option-uncertainty = Unsicherheit hinzufügen
option-uncertainty-none = keine
option-uncertainty-help = Mit 0,3 streuen feste Besuchsdauern um 30 % ihres Mittelwerts
option-speed = Geschwindigkeit
option-speed-help = Für Breiten- und Längengrade; auch 25 mph geht
option-decimal = Dezimalzeichen
option-automatic = Automatisch
option-decimal-point = Punkt
option-decimal-comma = Komma
option-encoding = Zeichenkodierung
option-times = Zeiten ohne Einheit sind
option-times-minutes = Minuten
option-times-seconds = Sekunden
option-times-hours = Stunden
option-times-days = Tagesbruchteile
option-times-clock = Wie 0930
option-positions = x und y sind
option-positions-minutes = Fahrminuten
option-positions-metres = Meter
option-positions-degrees = Länge, Breite
option-rounding = Entfernungen runden
option-rounding-file = Wie in der Datei
option-rounding-none = Gar nicht
option-rounding-nearest = Kaufmännisch
option-rounding-down = Abrunden
option-rounding-tenths = Auf Zehntel abrunden
option-rounding-dumas = Wie bei Dumas

## Share

share-panel-link = Link
share-panel-no-link = Diese Instanz ist zu groß für einen Link, den ein Browser öffnet. Speichern Sie sie unten als Datei.
share-panel-link-help = Er enthält alle Einstellungen, auch Ihre eigene Instanz.
share-panel-scope = Er öffnet
share-panel-scope-lesson = Die Lektion
share-panel-scope-step = Diesen Schritt
share-panel-scope-as-left = Diesen Schritt, wie er jetzt ist
share-panel-scope-help = In der Lektion machen alle dort weiter, wo sie aufgehört haben
share-panel-copy = Kopieren
share-panel-autoplay = Beim Öffnen gleich starten
share-panel-embed = In Seite oder Folie einbetten …
share-panel-save = Speichern
share-panel-instance = Die Instanz
share-panel-instance-json = Instanz als JSON
share-panel-instance-csv = Instanz als CSV
share-panel-front = Die Front
share-panel-front-json = Front als JSON
share-panel-front-csv = Front als CSV
share-panel-front-help = Die JSON-Datei lässt sich wieder öffnen, mit Instanz und Einstellungen
share-panel-tour = Die gewählte Tour
    .portfolio = Das gewählte Portfolio
share-panel-print = Plan drucken
share-panel-video = Ein Lauf als Video
share-panel-record = Clip aufnehmen
share-panel-video-help = Spielt den Lauf von Anfang an ab, für Folien, die keine Webseite zeigen können
share-panel-app = Die ganze App
share-panel-app-help = Eine Datei, die ohne Netz vom USB-Stick läuft
share-panel-pictures = Jede Ansicht lässt sich in ihrer Ecke als PNG oder SVG speichern.

## Embedding

embed-title = Einbetten
embed-close = Einbetten schließen
embed-views = Ansichten
embed-view-map = Karte
    .portfolio = Projekte
embed-view-front = Front
embed-view-timeline = Zeitplan
    .portfolio = Ziele
embed-view-score = Ergebnis
embed-controls = Bedienung
embed-control-instance = Beispielmenü
embed-control-solver = Verfahrensmenü
embed-control-buttons = Schaltflächen
embed-control-pace = Temporegler
embed-control-status = Status
embed-control-tools = Werkzeuge
embed-autoplay = Starten, sobald sichtbar
embed-frame = { $lead }, der fast überall funktioniert
embed-frame-lead = Als Frame
embed-figure = { $lead }, die sich Ihrer Seite anpasst
embed-figure-lead = Als Abbildung
embed-copy-figure = Abbildung kopieren

## Help

help-title = Worum es geht
help-close = Hilfe schließen
help-problem = Ein Servicetechniker besucht jeden Kunden einmal. Manche haben ein Zeitfenster: Wer zu früh kommt, wartet, und wer danach kommt, ist zu spät. Wie lange ein Besuch dauert, ist Zufall. Keine Tour ist zugleich die kürzeste und die pünktlichste. Die Antwort ist deshalb die { $front }: die Touren, die keine andere in beiden Zielen schlägt.
    .portfolio = Sie wählen Projekte, die in ein Budget passen. Was jedes einbringt, ist Zufall. Keine Auswahl (ein Portfolio) ist bei jedem Ziel die beste. Die Antwort ist deshalb die { $front }: die Portfolios, die kein anderes in allen Zielen schlägt.
help-front = Pareto-Front
help-source = Ameisenkolonie (SP-ACO) und simulierte Abkühlung (SPSA) stammen aus Walter J. Gutjahr, { $title } (2005).
help-demo = Demo mit Presenter zeigen
help-manual = Handbuch lesen (Englisch)
help-keys = Tasten

## Keys, as they are printed on a keyboard

key-space = Leertaste
key-page-up = Bild↑
key-page-down = Bild↓
key-shift = Umschalt
key-enter = Enter
key-delete = Entf
key-control = Strg
key-escape = Esc

## What the keys do, in their order

keys-run = Start oder Pause
keys-step = Schritt; zurück; Neustart
keys-speed = Volles Tempo; Blick hinein
keys-solver = Nächster Algorithmus; neuer Seed
keys-front = Die Front entlang; { $keys } in Folien
keys-gap = Schätzung und Wahrheit; Ergebnis anheften
keys-days = Einen Tag simulieren; viele Tage
    .portfolio = Ein Jahr simulieren; viele Jahre
keys-present = Vortrag; hell oder dunkel
keys-turn = Im Vortrag: in der Lektion blättern
keys-enlarge = Eine Ansicht vergrößern; alle zeigen
keys-first-tabs = Probieren; Zusehen; Vergleichen
keys-last-tabs = Planen; Labor
keys-modes = Viele Läufe; Kunden bearbeiten
    .portfolio = Viele Läufe; Projekte bearbeiten
keys-settings = Einstellungen; teilen
keys-lessons = Lektionen; Instanz öffnen
keys-point = Auf der Karte: auf Kunden zeigen
    .portfolio = In den Projekten: auf eines zeigen
keys-brush = In den Linien: Achse wählen und filtern; Umschalt bewegt das andere Ende
keys-move = Mit jedem Pfeil: Kunden verschieben
keys-add = Zur Tour hinzufügen; beim Bearbeiten löschen
    .portfolio = Projekt ins Portfolio aufnehmen oder herausnehmen
keys-undo = Rückgängig; wiederholen
keys-escape = Zurück; diese Liste
