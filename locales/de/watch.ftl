try-task = Sie sind Servicetechniker: Halten Sie Fahr- und Wartezeit kurz, und kommen Sie nicht zu spät.
try-visits-known = Hier ist die Dauer jedes Besuchs bekannt.
try-visits-known-in-traffic = Hier ist die Dauer jedes Besuchs bekannt, aber der Verkehr schwankt.
try-visits-between = Jeder Besuch dauert { $shortest } bis { $longest } Minuten, genauer weiß es niemand.
try-visits-unknown = Niemand weiß, wie lange ein Besuch dauern wird.
try-begin-or-ants = Klicken Sie die Kunden in der gewünschten Reihenfolge an, oder lassen Sie simulierte Ameisen suchen.
try-begin-or-solver = Klicken Sie die Kunden in der gewünschten Reihenfolge an, oder lassen Sie { $solver } suchen.
try-reach-at = Sie erreichen { $customer } um { $time }.
try-reach-between = Sie erreichen { $customer } an den meisten Tagen zwischen { $early } und { $late }.
try-late-on = An { $share } der Tage sind Sie zu spät.
try-wait = Sie warten { $minutes } min auf das Zeitfenster.
try-who-next = Wer kommt als Nächstes? Noch { $left }.
try-new-order = Klicken Sie die Kunden in einer neuen Reihenfolge an. Kommen Sie im Diagramm weiter nach links unten?
try-own-tour = Im Mittel hat Ihre Tour { $effort } min Fahren und Warten und { $lateness } min Verspätung.
try-again-or-ants = Klicken Sie für einen neuen Versuch auf einen Kunden, oder lassen Sie simulierte Ameisen suchen.
try-again-or-solver = Klicken Sie für einen neuen Versuch auf einen Kunden, oder lassen Sie { $solver } suchen.
try-ants-search = Simulierte Ameisen ({ $solver }) prüfen Tausende Touren an zufälligen Tagen und behalten die besten als blaue Punkte.
try-solver-searches = { $solver } prüft Tausende Touren an zufälligen Tagen und behält die besten.
try-ants-found =
    { $count ->
        [one] Die Ameisen haben { $count } gute Tour gefunden.
       *[other] Die Ameisen haben { $count } gute Touren gefunden.
    }
try-solver-found =
    { $count ->
        [one] { $solver } hat { $count } gute Tour gefunden.
       *[other] { $solver } hat { $count } gute Touren gefunden.
    }
try-ants-found-trade-off = Die Ameisen haben { $count } gute Touren gefunden: Keine ist bei beiden Zielen die beste.
try-solver-found-trade-off = { $solver } hat { $count } gute Touren gefunden: Keine ist bei beiden Zielen die beste.
try-anything-better = Geht es noch besser?
try-rings-best = Die Ringe sind die bestmöglichen Touren (die Pareto-Front): Keine Tour schlägt sie bei beiden Zielen.
try-rings-quick = Das Bestmögliche ist bei dieser Größe nicht zu berechnen: Die Ringe zeigen, was eine schnelle Suche (PLS) findet.
try-next = Weiter: Zusehen.

try-let-ants = Ameisen suchen lassen
try-let-solver = { $solver } suchen lassen
try-visit-next = Als Nächstes besuchen
try-visit-button = { $number }: { $customer } { $window }
try-undo = Rückgängig
try-new = Neuer Versuch
try-menu = Ihre Versuche
try-menu-entry = Versuch { $number }: { $effort } min, { $lateness } zu spät
try-reveal = Bestmögliche zeigen
try-on-to-watch = Weiter: der Suche zusehen

watch-ready = { $solver }: Dieses Verfahren sucht Touren, die zugleich kurz und pünktlich sind. Drücken Sie Start.
    .portfolio = { $solver }: Dieses Verfahren sucht Portfolios, die ins Budget passen und bei allen Zielen gut sind. Drücken Sie Start.
watch-rings = Die Ringe sind die bestmöglichen Touren: Keine andere schlägt sie bei beiden Zielen (die Pareto-Front).
    .portfolio = Die Ringe sind die bestmöglichen Portfolios: Kein anderes schlägt sie bei allen Zielen (die Pareto-Front).
watch-enumerating = { $solver } geht jede Tour durch.
    .portfolio = { $solver } geht jedes Portfolio durch.
watch-searching = { $solver } bewertet Touren an zufälligen Tagen und behält, was ungeschlagen scheint (das Archiv). Mit dem Regler spulen Sie vor und zurück.
    .portfolio = { $solver } bewertet Portfolios in zufälligen Jahren und behält, was ungeschlagen scheint (das Archiv). Mit dem Regler spulen Sie vor und zurück.
watch-no-step-yet = Mit Schritt verfolgen Sie die Suche Zug um Zug, mit Start sehen Sie ihr zu.
watch-ant-chance = Von { $here } aus hatte ihre Straße zu { $next } eine Wahrscheinlichkeit von { $chance }.
watch-project-pheromone = Ein Projekt mit mehr Pheromon wird eher aufgenommen.
watch-still-hot = Bis zur Abkühlung wird keine neue Tour behalten.
    .portfolio = Bis zur Abkühlung wird kein neues Portfolio behalten.

run-found-all = { $solver } hat jede der { $all } bestmöglichen Touren gefunden.
    .portfolio = { $solver } hat jedes der { $all } bestmöglichen Portfolios gefunden.
run-found-some = { $solver } hat { $found } der { $all } bestmöglichen Touren gefunden.
    .portfolio = { $solver } hat { $found } der { $all } bestmöglichen Portfolios gefunden.
run-found-share = { $solver } erreicht { $share } einer schnellen PLS-Suche, gemessen an der Fläche, die die Touren schlagen.
    .portfolio = { $solver } erreicht { $share } einer schnellen PLS-Suche, gemessen an dem Bereich, den die Portfolios schlagen.
run-found-tours =
    { $count ->
        [one] { $solver } hat { $count } Tour gefunden.
       *[other] { $solver } hat { $count } Touren gefunden.
    }
    .portfolio =
        { $count ->
            [one] { $solver } hat { $count } Portfolio gefunden.
           *[other] { $solver } hat { $count } Portfolios gefunden.
        }
run-kept-lucky =
    { $lucky ->
        [one] Von den { $kept } behaltenen sah { $lucky } nur an den geprüften Tagen gut aus.
       *[other] Von den { $kept } behaltenen sahen { $lucky } nur an den geprüften Tagen gut aus.
    }
    .portfolio =
        { $lucky ->
            [one] Von den { $kept } behaltenen sah { $lucky } nur in den geprüften Jahren gut aus.
           *[other] Von den { $kept } behaltenen sahen { $lucky } nur in den geprüften Jahren gut aus.
        }
run-kept-lucky-and-beaten =
    { $lucky ->
        [one] Von den { $kept } behaltenen sah { $lucky } nur an den geprüften Tagen gut aus, und übersehene Touren schlagen { $beaten } weitere.
       *[other] Von den { $kept } behaltenen sahen { $lucky } nur an den geprüften Tagen gut aus, und übersehene Touren schlagen { $beaten } weitere.
    }
    .portfolio =
        { $lucky ->
            [one] Von den { $kept } behaltenen sah { $lucky } nur in den geprüften Jahren gut aus, und übersehene Portfolios schlagen { $beaten } weitere.
           *[other] Von den { $kept } behaltenen sahen { $lucky } nur in den geprüften Jahren gut aus, und übersehene Portfolios schlagen { $beaten } weitere.
        }

watch-look-inside = Blick hinein
watch-step-size = Schrittweite
watch-trail-menu = Pheromon auf der Karte
watch-trail-blend = Spur: gemischt
watch-trail-driving = Spur: Fahren
watch-trail-lateness = Spur: Verspätung
watch-trail-difference = Spur: Differenz
watch-ant-stop = Stopp der Ameise
watch-pseudocode = Pseudocode
watch-inside = Blick in { $solver }

watch-points-off-chart =
    { $count ->
        [one] { $count } Punkt außerhalb
       *[other] { $count } Punkte außerhalb
    }
watch-point-moves = Punkt { $number } zieht:
watch-point-stays = Punkt { $number } bleibt:
watch-chance-to-move = Chance auf Zug { $chance }
watch-rival = sein Gegner

run-button-run = Start
run-button-pause = Pause
run-pace-full = Volles Tempo
run-pace-seconds = { $seconds } s
run-pace-full-spoken = volles Tempo
run-pace-seconds-spoken =
    { $seconds ->
        [one] ein Lauf dauert { $seconds } Sekunde
       *[other] ein Lauf dauert { $seconds } Sekunden
    }
run-menu-paper = Aus dem Artikel
run-menu-later = Über den Artikel hinaus
run-menu-enumeration = Jede Tour
    .portfolio = Jedes Portfolio
run-menu-own = Ihr eigenes
run-menu-too-slow = { $solver }: zu langsam bei über { $most } Kunden; nehmen Sie PLS
    .portfolio = { $solver }: zu langsam bei über { $most } Projekten; nehmen Sie PLS
run-changed-parameter = { $parameter } { $value }
run-with-seed = { $solver }, Seed { $seed }

run-status-ready = Bereit
run-status-solved-again = Wird bei jeder Änderung neu gelöst
run-status-true-points =
    { $count ->
        [one] die wahre Front hat { $count } Punkt
       *[other] die wahre Front hat { $count } Punkte
    }
run-status-seeking-truth = die wahre Front wird berechnet
run-status-stopped = Abgebrochen
run-status-done = Fertig
run-status-paused = Angehalten
run-status-seeking = Unterwegs
run-status-scoring = Wahre Werte werden berechnet
run-status-time-left = Noch etwa { $time }
run-status-running = Läuft
run-status-running-share = Läuft: { $share }
run-status-earlier-settings = { $state }, mit früheren Einstellungen
run-status-tours =
    { $count ->
        [one] { $count } Tour
       *[other] { $count } Touren
    }
    .portfolio =
        { $count ->
            [one] { $count } Portfolio
           *[other] { $count } Portfolios
        }
run-status-tours-of =
    { $count ->
        [one] { $solver }: { $count } Tour
       *[other] { $solver }: { $count } Touren
    }
    .portfolio =
        { $count ->
            [one] { $solver }: { $count } Portfolio
           *[other] { $solver }: { $count } Portfolios
        }
run-status-true-points-found = { $found } von { $all } wahren Punkten gefunden ({ $share })
run-status-share-of-quick = { $share } einer schnellen PLS-Front
run-status-evaluations =
    { $count ->
        [one] { $count } Auswertung
       *[other] { $count } Auswertungen
    }
run-status-with-tour = { $status }. Gewählte Tour: { $effort } Fahren und Warten, { $lateness } Verspätung.

run-switched-for-size = Start verwendet jetzt eine lokale Suche (PLS), weil die Ameisen (SP-ACO) bei { $customers } Kunden langsam sind. Im Menü der Verfahren stehen beide.
    .portfolio = Start verwendet jetzt eine lokale Suche (PLS), weil die Ameisen (SP-ACO) bei { $customers } Projekten langsam sind. Im Menü der Verfahren stehen beide.
run-switched-to-pls = Auf PLS umgestellt. { $error }
run-brute-force-note = { $solver }: { $estimate } Die Zahl der Szenarien steht unter Einstellungen.
run-ants-are-slow = Die Ameisen (SP-ACO) sind bei { $customers } Kunden langsam und enden womöglich mit schlechten Touren
    .portfolio = Die Ameisen (SP-ACO) sind bei { $customers } Projekten langsam und enden womöglich mit schlechten Portfolios
run-far-behind = { $solver } liegt hier weit zurück: bestenfalls { $effort } min Fahren und Warten und { $lateness } min Verspätung, wo eine schnelle PLS-Suche { $quick_effort } und { $quick_lateness } erreicht
    .portfolio = { $solver } liegt hier weit zurück. Eine schnelle PLS-Suche findet viel bessere Portfolios
run-use-pls = PLS verwenden

run-field-seed = Seed
run-field-evaluations = Auswertungen
run-field-seconds = Sekunden
run-nothing-to-pin = es gibt keinen beendeten Lauf zum Anheften
run-nothing-to-pin-mend = Lassen Sie zuerst einen zu Ende laufen.
run-not-a-customer = { $text } ist keine Kundennummer
    .portfolio = { $text } ist keine Projektnummer
run-not-a-customer-mend = Schreiben Sie die Tour wie 3,1,2.
    .portfolio = Schreiben Sie das Portfolio wie 1,3,4.
run-enumeration-cannot-race = die Enumeration hat kein Budget und kann daher an keinem Rennen teilnehmen
run-parameter-without-value = { $text } hat keinen Wert
run-parameter-without-value-mend = Schreiben Sie es wie archive_sample:100.

worker-lost = Ein Hintergrundprozess wurde unerwartet beendet und ist ersetzt worden.
worker-lost-because = Ein Hintergrundprozess wurde unerwartet beendet ({ $cause }) und ist ersetzt worden.
worker-not-started = er ließ sich nicht starten
worker-silent = er antwortete nicht mehr
run-start-again = Drücken Sie Start, um neu zu beginnen.
run-truth-not-shown = Die wahre Front wird für diese Instanz nicht gezeigt.
