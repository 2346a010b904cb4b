## Choosing a tour: the caption

choose-looking = Die besten Touren werden gesucht…
choose-no-tours = Noch stehen keine Touren zur Wahl. Drücken Sie Start.
choose-previewed = Diese Tour hat im Mittel { $effort } min Fahren und Warten und { $lateness } min Verspätung.
choose-only-tour = Eine Tour ist bei beiden Zielen die beste. Sie hat im Mittel { $effort } min Fahren und Warten und { $lateness } min Verspätung.
choose-by-knee = Keine Tour ist bei beiden Zielen die beste: Wählen Sie einen Punkt. Der beste Kompromiss hat im Mittel { $effort } min Fahren und Warten und { $lateness } min Verspätung.
choose-by-price = Kostet eine Minute Verspätung so viel wie { $price } min Fahrt, hat die günstigste Tour im Mittel { $effort } min Fahren und Warten und { $lateness } min Verspätung.
choose-beyond-limit = Keine gefundene Tour hält Ihre Grenze ein. Die pünktlichste hat im Mittel { $effort } min Fahren und Warten und { $lateness } min Verspätung.
choose-within-limit = Die Tour für Ihre Grenze hat im Mittel { $effort } min Fahren und Warten und { $lateness } min Verspätung.
choose-picked = Die gewählte Tour hat im Mittel { $effort } min Fahren und Warten und { $lateness } min Verspätung.
choose-by-hand = Ihre eigene Tour hat im Mittel { $effort } min Fahren und Warten und { $lateness } min Verspätung.
choose-customers-left = Wählen Sie nun der Reihe nach Kunden auf der Karte: noch { $count }.
choose-own-how = Geben Sie die Kunden der Reihe nach ein oder wählen Sie sie auf der Karte
choose-own-verdict = Ihre Tour: { $effort } min Fahren und Warten, { $lateness } min Verspätung. { $verdict }.

## Choosing a tour: the controls under the views, where room is short

choose-knee = Bester Kompromiss
choose-neighbours = Die Front entlanggehen
choose-shorter = Kürzer
choose-more-punctual = Pünktlicher
choose-price = Preis der Verspätung
choose-price-value = { $price }×
choose-price-spoken = so viel wie { $price } min Fahren oder Warten
choose-open-details = Details…

## Choosing a tour: the panel

choose-title = Tour wählen
choose-limit = Erwartete Verspätung höchstens (min)
choose-limit-none = beliebig
choose-limit-note = Die kürzeste Tour, die diese Grenze einhält
choose-limit-missed = Keine gefundene Tour ist so pünktlich; diese kommt dem am nächsten.
choose-limit-negative = die Verspätung kann nicht negativ sein
choose-limit-negative-mend = Geben Sie null oder mehr an.
choose-comparison = Die gewählte Tour
choose-keep = Zum Vergleich als Tour B merken
choose-stop-comparing = Vergleich beenden
choose-print = Plan drucken
choose-stops = Alle Stopps der gewählten Tour
choose-own-title = Ihre eigene Tour
choose-own-field = Ihre Tour
choose-pick-on-map = Auf der Karte wählen
choose-take-back = Stopp zurücknehmen
choose-front = Die Front
choose-front-empty = Drücken Sie Start, um diese Tabelle zu füllen.

## Choosing a tour: the tables' titles and cells

choose-tour = Tour
choose-chosen = Gewählt
choose-tour-b = Tour B
choose-order = Reihenfolge
choose-effort = Fahren + Warten (min)
choose-lateness = Verspätung (min)
choose-driving = Nur Fahren (min)
choose-duration = Dauer an 9 von 10 Tagen
choose-duration-range = { $shortest }–{ $longest }
choose-duration-range-in-hours = { $shortest }–{ $longest } h
choose-riskiest = Am ehesten zu spät
choose-riskiest-stop = { $place } ({ $chance })
choose-riskiest-end = Das Ende der Tour ({ $chance })
choose-riskiest-nobody = Niemand

## Playing random days with the chosen tour

days-play-one = Einen Tag simulieren
days-add-many = 1.000 Tage dazu
days-clear = Leeren
days-objective = Das Histogramm der Tage zeigt
days-objective-lateness = Verspätung
days-objective-effort = Fahren + Warten
days-choose-first = Wählen Sie einen Punkt der Front, um Tage mit seiner Tour durchzuspielen.
days-played =
    { $count ->
        [one] { $count } Tag gespielt.
       *[other] { $count } Tage gespielt.
    }
days-last = Dieser Tag hatte { $effort } min Fahren und Warten und { $lateness } min Verspätung.
days-random-visits = Für jeden Tag werden die Besuchsdauern neu gezogen. Der Mittelwert vieler Tage nähert sich dem Erwartungswert.
days-random-visits-and-drives = Für jeden Tag werden Besuchsdauern und Fahrzeiten neu gezogen. Der Mittelwert vieler Tage nähert sich dem Erwartungswert.
days-no-tour = es gibt noch keine Tour zum Durchspielen
days-no-tour-mend = Drücken Sie Start oder wählen Sie einen Punkt der Front.
days-full = das Histogramm ist mit { $most } Tagen voll
days-full-mend = Drücken Sie Leeren, um neu zu beginnen.

## The printed plan

plan-page-title = Plan
plan-heading = Plan: { $name }
plan-departure = Abfahrt: { $place }, { $time }.
plan-expectation = Zu erwarten sind insgesamt { $effort } min Fahren und Warten und { $lateness } min Verspätung.
plan-range = An neun von zehn Tagen liegt eine Ankunft in ihrem Bereich 5–95 %.
plan-in-minutes = { $title } (min)
plan-on-map = Auf der Karte
plan-visit = Besuch (min)
plan-visit-about = etwa { $minutes }
plan-address = Adresse
plan-remarks = Bemerkungen

## Editing the instance: the caption

edit-how-to-move = Ziehen Sie einen Kunden auf der Karte oder sein Zeitfenster auf der Zeitleiste: Die besten Touren passen sich an.
edit-how-to-move-and-run = Ziehen Sie einen Kunden auf der Karte oder sein Zeitfenster auf der Zeitleiste und drücken Sie dann Start.
edit-how-to-add = Klicken Sie auf eine freie Stelle der Karte, um einen Kunden hinzuzufügen.
edit-how-to-remove = Klicken Sie auf der Karte auf einen Kunden, um ihn zu entfernen.
edit-how-to-open = Eigene Daten öffnen oder einfügen können Sie im Menü oben.
edit-traffic-explained = Mit Verkehr schwankt jede Fahrzeit um etwa { $spread } (eine Standardabweichung).

## Editing the instance: the controls under the views, where room is short

edit-tools = Was ein Klick auf die Karte bewirkt
edit-tool-move = Verschieben
edit-tool-add = Hinzufügen
edit-tool-remove = Entfernen
edit-traffic = Verkehr
edit-traffic-spread = ±{ $spread }
edit-traffic-none = keiner
edit-open-table = Tabelle…
edit-undo = Rückgängig
edit-redo = Wiederholen

## Editing the instance: the panel

edit-title = Die Instanz als Tabelle
edit-how-to-add-window = Für ein neues Zeitfenster ziehen Sie auf der Zeitleiste über eine leere Zeile.
edit-kept = Ihre Änderungen werden in diesem Browser gespeichert.
edit-not-kept = Dieser Browser speichert nichts: Sichern Sie eine Datei unter Teilen.
edit-no-room = Dieser Browser hat keinen Platz für Ihre Änderungen: Sichern Sie eine Datei unter Teilen.
edit-new-row = Neue Zeile
edit-rows = Zeilen
edit-rows-range = { $first } bis { $last }
edit-name = Name der Instanz
edit-speed = Geschwindigkeit in km/h
edit-ending = Die Tour endet
edit-ending-depot = Wieder am Depot
edit-ending-last-visit = Mit dem letzten Besuch
edit-ending-elsewhere = An einem anderen Ort
edit-clock = Uhrzeiten anzeigen

## Editing the instance: the table, whose columns are narrow

edit-column-number = Nr.
edit-column-name = Name
edit-column-latitude = Breite
edit-column-longitude = Länge
edit-column-travel = Fahrzeiten von hier
edit-column-opens = Öffnet
edit-column-closes = Schließt
edit-column-service = Besuchsdauer
edit-row-depot = Depot
edit-row-end = Ende
edit-distribution =
    { $kind ->
        [fixed] fest
        [uniform] gleichverteilt
        [triangular] Dreieck
        [lognormal] lognormal
        [gamma] Gamma
       *[empirical] empirisch
    }
edit-distribution-numbers =
    { $kind ->
        [fixed] Wert
        [uniform] von bis
        [triangular] Min. Modus Max.
        [lognormal] Mittel Std.-Abw.
        [gamma] Mittel Std.-Abw.
       *[empirical] Werte
    }
edit-cell-of-depot = { $column }, Depot
edit-cell-of-end = { $column }, Ende
edit-cell-of-customer = { $column }, Kunde { $number }
edit-distribution-of-customer = Verteilung der Besuchsdauer, Kunde { $number }
edit-remove-customer = Kunde { $number } entfernen

## Editing the instance: notes and errors

edit-new-customer-times = Der neue Kunde hat die Fahrzeiten des Depots. Ändern Sie sie in der Tabelle.
edit-new-end-times = Das Ende hat die Fahrzeiten des Depots. Ändern Sie sie in der Tabelle.
edit-times-from-matrix = die Fahrzeiten stammen hier aus einer Matrix, nicht aus der Karte
edit-times-from-matrix-mend = Ändern Sie sie in der Tabelle.
edit-depot-stays = das Depot lässt sich nicht entfernen
edit-depot-stays-mend = Wählen Sie einen Kunden.
edit-service-of-no-customer = nur ein Kunde hat eine Besuchsdauer
edit-no-dates = eine Instanz kennt kein Datum
edit-no-dates-mend = Schreiben Sie nur die Uhrzeit, etwa 9:30.
edit-needs-clock-time = diese Instanz hat Uhrzeiten
edit-needs-clock-time-mend = Schreiben Sie die Zeit wie 9:30.
edit-travel-count =
    { $count ->
        [one] hier steht { $count } Fahrzeit
       *[other] hier stehen { $count } Fahrzeiten
    }
edit-travel-count-mend = Geben Sie { $count } an, eine zu jeder Zeile. Schreiben Sie inf, wo keine Straße ist.
edit-unclear-mark = { $text } kann { $fraction } oder { $whole } bedeuten
edit-unclear-mark-mend = Schreiben Sie die Zahl, die Sie meinen.
edit-unclear-commas = die Kommas in { $text } können Dezimalkommas sein oder Zahlen trennen
edit-unclear-commas-mend = Setzen Sie Leerzeichen zwischen Zahlen und einen Strich zwischen die Enden eines Zeitfensters.
edit-one-or-two = { $text } kann eine Zahl sein oder zwei
edit-one-or-two-mend = Setzen Sie ein Leerzeichen zwischen zwei Zahlen. Für eine einzelne wählen Sie zuerst die Verteilung „fest“.
