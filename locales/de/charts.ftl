## Axes, and words of several charts

chart-driving-axis = Fahren + Warten, erwartet (Minuten)
chart-driving-axis-short = Fahren + Warten (min)
chart-driving-axis-shortest = Fahren (min)
chart-lateness-axis = Erwartete Verspätung (Minuten)
chart-lateness-axis-short = Verspätung (min)
chart-lateness-axis-shortest = Zu spät (min)
chart-lateness-axis-word = Spät
chart-last-run = Letzter Lauf
chart-tour-b = Tour B
chart-true-front = Wahre Front
chart-quick-search = Schnelle PLS-Suche
chart-name-and-score = { $name }: { $score }

## The front

chart-front-title = Jeder Punkt ist eine Tour
chart-front-title-short = Touren
chart-front-better = besser
chart-front-best-tours = Beste Touren
    .portfolio = Beste Portfolios
chart-front-entrant = { $name } { $score }
chart-front-tries = Ihre Versuche
chart-front-updating = Wird aktualisiert…
chart-front-population = Population
chart-front-ants = Ameisen, an einem Tag
chart-front-search-point = Suchpunkt mit Richtung
chart-front-cloud = Zufällige Touren
    .portfolio = Zufällige Portfolios
chart-front-pinned = Angeheftet: { $name }
chart-front-just-tried = Eben probiert
chart-front-before-edits = Vor Ihren Änderungen
chart-front-beats-yours = Schlägt Ihre
chart-front-limit = Ihre Grenze
chart-front-believed = Schätzung des Verfahrens
chart-front-worse-region = Schlechter als die gefundenen
    .portfolio = Schlechter als die gefundenen
chart-front-kept-but-worse = Behalten, aber schlechter
chart-front-equal-cost = Gleiche Kosten
chart-front-driving-weight = { $share } Fahren
chart-front-lateness-weight = { $share } Verspätung
chart-front-own-tour = Ihre Tour
chart-front-chosen-tour = Gewählte Tour
chart-front-costs = { $driving } min, { $lateness } min zu spät
chart-front-costs-outside = { $driving } min, { $lateness } min zu spät (außerhalb)
chart-front-tours-outside = { $count } außerhalb
chart-front-trade = Zur nächsten Tour:
chart-front-trade-paid = { $minutes } min mehr Fahrzeit
chart-front-trade-saved = { $minutes } min weniger Verspätung
chart-front-hint-searching = Die Suche läuft: { $share } des Budgets sind verbraucht. Hier erscheinen die ersten Touren.
    .portfolio = Die Suche läuft: { $share } des Budgets sind verbraucht. Hier erscheinen die ersten Portfolios.
chart-front-hint-try = Jede fertige Tour erscheint hier als Punkt
chart-front-hint-run = Drücken Sie Start, um die besten Touren zu suchen
chart-front-summary = Die Front: erwartete Zeit für Fahren und Warten gegenüber der erwarteten Verspätung.
chart-front-summary-lane =
    { $count ->
        [one] { $name }: { $count } Tour, mit Fahren und Warten von { $least_driving } bis { $most_driving } und Verspätung von { $least_lateness } bis { $most_lateness }.
       *[other] { $name }: { $count } Touren, mit Fahren und Warten von { $least_driving } bis { $most_driving } und Verspätung von { $least_lateness } bis { $most_lateness }.
    }
chart-front-summary-target =
    { $count ->
        [one] { $name }: { $count } Punkt.
       *[other] { $name }: { $count } Punkte.
    }
chart-front-summary-chosen = Gewählt: { $driving } und { $lateness }.
chart-front-summary-tour-b = Tour B: { $driving } und { $lateness }.
chart-front-summary-trade = Die nächste Tour hat { $paid } min mehr Fahrzeit und { $saved } min weniger Verspätung.
chart-front-summary-cloud =
    { $count ->
        [one] Um die Front liegt { $count } zufällige Tour.
       *[other] Um die Front liegen { $count } zufällige Touren.
    }

## How the user's own tour stands

chart-verdict-best = Nichts schlägt Ihre Tour
chart-verdict-beaten-by-try = Ihr Versuch { $number } schlägt sie
chart-verdict-beats-try = Sie schlägt Ihren Versuch { $number }
chart-verdict-first = Ihr erster Versuch
chart-verdict-unbeaten = Ihre Tour ist noch ungeschlagen
chart-verdict-beaten =
    { $count ->
        [one] { $count } Tour schlägt Ihre
       *[other] { $count } Touren schlagen Ihre
    }
chart-try-beaten = Ihr Versuch { $number } schlägt diese Tour: { $driving }, { $lateness }.
chart-try-beats = Diese Tour schlägt Ihren Versuch { $number }: { $driving }, { $lateness }.
chart-try-undecided = Gegenüber Ihrem Versuch { $number }: { $driving }, { $lateness }. Keine der beiden Touren schlägt die andere.
chart-try-same-driving = gleich viel Fahren und Warten
chart-try-less-driving = { $minutes } min weniger Fahren und Warten
chart-try-more-driving = { $minutes } min mehr Fahren und Warten
chart-try-same-lateness = gleich viel Verspätung
chart-try-less-lateness = { $minutes } min weniger Verspätung
chart-try-more-lateness = { $minutes } min mehr Verspätung
chart-try-could-save-either = Sie könnten ohne zusätzliche Verspätung { $driving } min weniger fahren und warten oder ohne zusätzliche Fahrzeit { $lateness } min Verspätung einsparen.
chart-try-could-save-driving = Sie könnten ohne zusätzliche Verspätung { $driving } min weniger fahren und warten.
chart-try-could-save-lateness = Sie könnten ohne zusätzliche Fahrzeit { $lateness } min Verspätung einsparen.

## The map

chart-map-title = Karte
chart-map-has-hours = Mit Zeitfenster
chart-map-often-late = Oft zu spät (≥ { $share })
chart-map-chances = Wahrscheinlichkeit je Straße
chart-map-new-roads = Neue Straßen
chart-map-dropped-roads = Entfernt
chart-map-kept-roads = Behalten
chart-map-steps-tour = Tour dieses Schritts
chart-map-pheromone = Pheromon, 0 bis { $most }
chart-map-driving-pheromone = Pheromon für Fahrzeit, 0 bis { $most }
chart-map-lateness-pheromone = Pheromon für Verspätung, 0 bis { $most }
chart-map-more-for-driving = Mehr für Fahrzeit, 0 bis { $most }
chart-map-more-for-lateness = Mehr für Verspätung, 0 bis { $most }
chart-map-invented = Keine Koordinaten: nach Fahrzeiten angeordnet
chart-map-invented-short = Nach Fahrzeiten angeordnet
chart-map-invented-shortest = Eine Skizze
chart-map-scale = { $minutes } min Fahrt
chart-map-clock-driving = { $time } fährt
chart-map-clock-waiting = { $time } wartet
chart-map-clock-working = { $time } arbeitet
chart-map-clock-working-late = { $time } arbeitet, zu spät
chart-map-clock-done = { $time } fertig
chart-map-summary =
    { $count ->
        [one] Karte mit einem Depot und { $count } Kunden.
       *[other] Karte mit einem Depot und { $count } Kunden.
    }
chart-map-summary-end = Die Tour endet an einem anderen Ort.
chart-map-summary-tour = Die Tour führt zu { $customers }.
chart-map-summary-long-tour = Die Tour führt zu { $customers } und weiteren Kunden.
chart-map-summary-fork = Die Wahrscheinlichkeiten der Ameise sind { $chances }. Sie wählt Kunde { $customer }.
chart-map-summary-chance = { $chance } für Kunde { $customer }
chart-place = { $name } { $hours }
chart-place-on-tour = { $name } { $hours }, Ankunft gegen { $time }, an { $share } der Tage zu spät

## The timeline

chart-timeline-title = Zeiten
chart-timeline-title-thinned = Zeiten (Stopps mit Zeitfenster)
chart-timeline-hours = Zeitfenster
chart-timeline-arrival = Ankunft: dick an 5, dünn an 9 von 10 Tagen
chart-timeline-arrival-short = Ankunft
chart-timeline-at-work = Bei der Arbeit
chart-timeline-early = Zu früh: wartet
chart-timeline-late = Zu spät
chart-timeline-home = Rückkehr
chart-timeline-end = Ende
chart-timeline-last-tick = { $minutes } min
chart-timeline-lateness = { $minutes } min zu spät ({ $chance })
chart-timeline-wait = wartet { $minutes } min
chart-timeline-late-stop = { $name }: an { $share } der Tage zu spät
chart-timeline-summary-no-tour = Zeitleiste. Kunden mit Zeitfenster: { $windows } von { $customers }. Noch ist keine Tour gewählt.
chart-timeline-summary = Zeitleiste der gewählten Tour. Neun von zehn Tagen enden zwischen { $early } und { $late }.
chart-timeline-summary-late-stop = { $name }: an { $share } der Tage zu spät.
chart-service-summary = Besuchsdauer: Mittelwert { $mean }, Standardabweichung { $deviation }

## The histogram of many days

chart-days-title = Viele Tage
chart-days-no-tour = Wählen Sie eine Tour zum Durchspielen
chart-days-mean =
    { $count ->
        [one] Mittel aus { $count } Tag: { $minutes }
       *[other] Mittel aus { $count } Tagen: { $minutes }
    }
chart-days-expected = Erwartet: { $minutes }
chart-days-planned = Mit mittleren Zeiten: { $minutes }
chart-days-driving-axis = Fahren + Warten an einem Tag (Minuten)
chart-days-lateness-axis = Verspätung an einem Tag (Minuten)
chart-days-axis-shortest = Minuten
chart-days-count-axis = Tage
chart-days-or-more = oder mehr
chart-days-driving-summary = Histogramm: Fahren + Warten.
chart-days-lateness-summary = Histogramm: Verspätung.

## The temperature of simulated annealing

chart-temperature-no-run = Die Temperatur erscheint, sobald ein Lauf begonnen hat
chart-temperature-title-no-move = Temperatur; noch kein Zug
chart-temperature-title = Temperatur; { $share } von { $moves } Zügen angenommen
chart-temperature-title-short = Temperatur; { $share } angenommen
chart-temperature-title-shortest = Temperatur
chart-temperature-now = T = { $temperature }
chart-temperature-archive = Archiv öffnet
chart-temperature-hot = heiß
chart-temperature-cold = kalt
chart-temperature-summary-no-move = Temperatur { $temperature }; das Archiv öffnet unter { $threshold }; noch kein Zug.
chart-temperature-summary = Temperatur { $temperature }; das Archiv öffnet unter { $threshold }; { $share } von { $moves } Zügen angenommen.

## A race

chart-lanes-title = Die Touren, die jeder gefunden hat
    .portfolio = Die Portfolios, die jeder gefunden hat
chart-lanes-title-short = Gefundene Touren
    .portfolio = Gefundene Portfolios
chart-lanes-no-tour = Noch keine
chart-lanes-summary = Die Front jedes Teilnehmers.
chart-lanes-summary-lane =
    { $count ->
        [one] { $name }: { $count } Tour.
       *[other] { $name }: { $count } Touren.
    }
    .portfolio =
        { $count ->
            [one] { $name }: { $count } Portfolio.
           *[other] { $name }: { $count } Portfolios.
        }
chart-score-share-title = Gefundener Anteil der bestmöglichen Touren
    .portfolio = Gefundener Anteil der bestmöglichen Portfolios
chart-score-share-title-short = Gefundene beste Touren
    .portfolio = Gefundene beste Portfolios
chart-score-share-axis = Anteil gefunden
chart-score-share-axis-short = Anteil
chart-score-area-title = Ergebnis im Vergleich zu einer schnellen PLS-Suche
chart-score-area-title-short = Im Vergleich zu PLS
chart-score-area-axis = Dominierte Fläche (Hypervolumen)
chart-score-area-axis-short = Fläche
chart-work-axis = Aufwand (Auswertungen: je eine Tour an einem zufälligen Tag)
    .portfolio = Aufwand (Auswertungen: je ein Portfolio in einem zufälligen Jahr)
chart-work-axis-short = Aufwand (Auswertungen)
chart-work-axis-shortest = Auswertungen
chart-score-goal = Das Ziel
chart-score-line-up = Am Start
chart-score-line-up-note = Eine Kurve steigt, wenn ihr Verfahren bessere Touren findet.
    .portfolio = Eine Kurve steigt, wenn ihr Verfahren bessere Portfolios findet.
chart-score-summary = { $title }, aufgetragen über den Auswertungen.
chart-score-summary-lane = { $name }: { $score } nach { $evaluations } Auswertungen.

## A study

chart-study-no-results = Die Ergebnisse erscheinen hier, sobald Läufe fertig sind
chart-study-no-run = Auf dieser Instanz ist noch kein Lauf fertig
chart-study-nothing-to-score = Kein Lauf hat eine Tour gefunden, also gibt es nichts zu bewerten
    .portfolio = Kein Lauf hat ein Portfolio gefunden, also gibt es nichts zu bewerten
chart-study-empty-runs =
    { $count ->
        [one] keine Tour in { $count } Lauf
       *[other] keine Tour in { $count } Läufen
    }
    .portfolio =
        { $count ->
            [one] kein Portfolio in { $count } Lauf
           *[other] kein Portfolio in { $count } Läufen
        }
chart-overview-title = So gut war jedes Verfahren
chart-overview-mean = Mittelwert
chart-overview-one-instance = Eine Instanz
chart-overview-budget =
    { $runs ->
        [one] Je Verfahren und Instanz { $runs } Lauf mit { $evaluations } Auswertungen
       *[other] Je Verfahren und Instanz { $runs } Läufe mit je { $evaluations } Auswertungen
    }
chart-overview-budget-short =
    { $runs ->
        [one] Je { $runs } Lauf mit { $evaluations } Auswertungen
       *[other] Je { $runs } Läufe mit { $evaluations } Auswertungen
    }
chart-overview-summary = { $measure }, für jeden Algorithmus.
chart-overview-summary-lane = { $name }: { $score }.
chart-boxes-title = Von Lauf zu Lauf: { $instance }
chart-boxes-title-short = Je Lauf
chart-boxes-middle-half = Mittlere Hälfte
chart-boxes-all-runs = Alle Läufe
chart-boxes-test = Rangsummentest, { $first } gegen { $second }: { $result }
chart-boxes-test-short = { $first } gegen { $second }: { $result }
chart-boxes-test-shorter = Die besten zwei: { $result }
chart-boxes-test-shortest = Die besten zwei: { $p }
chart-boxes-significant = { $p }, signifikant
chart-boxes-not-significant = { $p }, nicht signifikant
chart-boxes-p-equal = p = { $value }
chart-boxes-p-under = p < { $value }
chart-boxes-summary = Boxplots: { $measure }, { $instance }.
chart-boxes-summary-median = { $name }: Median { $median }.
chart-convergence-title = Im Verlauf: { $instance }
chart-convergence-title-short = Im Verlauf
chart-attainment-title = Was die Hälfte der Läufe erreicht
chart-attainment-title-short = Typische Front
chart-attainment-best-possible = Bestmöglich
chart-attainment-best-found = Beste gefundene
chart-attainment-summary = Die typische Front ({ $instance }): für jeden Algorithmus das, was die Hälfte seiner Läufe erreicht.

## The paper's table

chart-paper-title = Das Experiment aus Gutjahrs Artikel, wiederholt
chart-paper-explanation = Der Anteil der bestmöglichen Touren, den jedes Verfahren findet: der Mittelwert aus { $runs } Läufen mit je { $evaluations } Auswertungen, auf Instanzen, die wie im Artikel erzeugt wurden.
chart-paper-instance = Instanz
chart-paper-mean = Mittelwert
chart-paper-finding = Auf den Testinstanzen unten findet die Ameisenkolonie { $ants } der bestmöglichen Touren, die Abkühlung { $annealing } und die blinde Suche { $random }.
