## A race: its captions

race-rules =
    { $budget ->
        [seconds] Jedes Verfahren erhält dieselbe Instanz und dieselbe Zeit.
       *[evaluations] Jedes Verfahren erhält dieselbe Instanz und dieselbe Zahl von Auswertungen.
    }
race-question = Welches findet die meisten der bestmöglichen Touren?
    .portfolio = Welches findet die meisten der bestmöglichen Portfolios?
race-question-estimated = Welches schneidet gegen eine schnelle PLS-Suche am besten ab?
race-press-run = Drücken Sie Start.
race-invitation =
    { $budget ->
        [seconds] Mit Start treten { $entrants } Teilnehmer einmal auf der Instanz im Menü an, mit derselben Zeit.
       *[evaluations] Mit Start treten { $entrants } Teilnehmer einmal auf der Instanz im Menü an, mit derselben Zahl von Auswertungen.
    }
race-invitation-alone = Für ein Rennen fügen Sie unter Teilnehmer einen Gegner hinzu und drücken dann Start.
race-ends =
    { $yardstick ->
        [quick-search] { $winner } erreicht { $score } der Fläche einer schnellen PLS-Suche.
       *[true-front] { $winner } erreicht { $score } der bestmöglichen Touren.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winner } erreicht { $score } des Volumens einer schnellen PLS-Suche.
           *[true-front] { $winner } erreicht { $score } der bestmöglichen Portfolios.
        }
race-won =
    { $yardstick ->
        [quick-search] { $winner } gewinnt mit { $score } der Fläche einer schnellen PLS-Suche, vor { $others }.
       *[true-front] { $winner } gewinnt mit { $score } der bestmöglichen Touren, vor { $others }.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winner } gewinnt mit { $score } des Volumens einer schnellen PLS-Suche, vor { $others }.
           *[true-front] { $winner } gewinnt mit { $score } der bestmöglichen Portfolios, vor { $others }.
        }
race-tied =
    { $yardstick ->
        [quick-search] { $winners } liegen mit { $score } der Fläche einer schnellen PLS-Suche gleichauf.
       *[true-front] { $winners } liegen mit { $score } der bestmöglichen Touren gleichauf.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winners } liegen mit { $score } des Volumens einer schnellen PLS-Suche gleichauf.
           *[true-front] { $winners } liegen mit { $score } der bestmöglichen Portfolios gleichauf.
        }
race-tied-ahead =
    { $yardstick ->
        [quick-search] { $winners } liegen mit { $score } der Fläche einer schnellen PLS-Suche gleichauf, vor { $others }.
       *[true-front] { $winners } liegen mit { $score } der bestmöglichen Touren gleichauf, vor { $others }.
    }
    .portfolio =
        { $yardstick ->
            [quick-search] { $winners } liegen mit { $score } des Volumens einer schnellen PLS-Suche gleichauf, vor { $others }.
           *[true-front] { $winners } liegen mit { $score } der bestmöglichen Portfolios gleichauf, vor { $others }.
        }
race-score = { $solver } ({ $score })
race-too-small = Diese Instanz ist so klein, dass blinde Suche fast alles prüfen kann. Probieren Sie eine größere.
race-other-seed = Mit einem anderen Seed kann es anders ausgehen.
race-absent-rivals = Beim Abgeben geht es auch gegen { $rivals }.

## A race: its controls

race-open-entrants = Teilnehmer…
race-repeat = { $runs }-mal wiederholen
race-new-seed = Neuer Seed
race-entrants = Teilnehmer
race-first-entrant = Erster Teilnehmer
race-parameters = Parameter
race-another-entrant = Weiterer Teilnehmer
race-add = Hinzufügen
race-add-copy = Kopie des ersten hinzufügen
race-remove = { $solver } entfernen
race-same-for-all = Für alle gleich
race-seed = Seed
race-budget = Budget
race-budget-unit = Einheit des Budgets
race-budget-evaluations = Auswertungen
race-budget-seconds = Sekunden
race-budget-note = Eine Auswertung erprobt eine Tour an einem zufälligen Tag
    .portfolio = Eine Auswertung erprobt ein Portfolio in einem zufälligen Jahr
race-pinning = Mit dem nächsten Lauf vergleichen
race-pin = Ergebnis anheften
race-unpin = Lösen

## A race: the table of standings

race-standings = Stand
race-column-algorithm = Algorithmus
race-column-tours = Touren
    .portfolio = Portfolios
race-column-true-front = Wahre Front gefunden
race-column-quick-search = Gegen schnelle PLS
race-pinned = Angeheftet: { $solver }

## A study: its captions

study-making-report = Die Aufgabe läuft. Ihr Bericht wird gespeichert, sobald alle Läufe fertig sind.
study-checking-report = Die Läufe des Berichts werden wiederholt, um seine Zahlen zu prüfen.
study-purpose =
    { $subjects ->
        [current] Ein Rennen kann Glückssache sein. Eine Studie lässt jedes Verfahren viele Male auf der Instanz im Menü laufen.
        [saved] Ein Rennen kann Glückssache sein. Eine Studie lässt jedes Verfahren viele Male auf jeder Ihrer gespeicherten Instanzen laufen.
       *[paper] Ein Rennen kann Glückssache sein. Eine Studie lässt jedes Verfahren viele Male auf zwölf Testinstanzen laufen.
    }
study-press-start = Drücken Sie Start.
study-press-start-for =
    { $runs ->
        [one] Drücken Sie Start für { $runs } Lauf mit je { $evaluations } Auswertungen.
       *[other] Drücken Sie Start für { $runs } Läufe mit je { $evaluations } Auswertungen.
    }
study-nothing-to-score = Kein Lauf hat eine Tour gefunden, also gibt es nichts zu bewerten.
study-no-mean-gaps = Jedes Verfahren hatte einen Lauf ohne Tour, daher sind die mittleren Abstände nicht definiert.
study-leader-finds =
    { $stage ->
        [unfinished] Bisher findet { $solver } { $score } der besten Touren.
       *[complete] Im Mittel findet { $solver } { $score } der besten Touren.
    }
    .portfolio =
        { $stage ->
            [unfinished] Bisher findet { $solver } { $score } der besten Portfolios.
           *[complete] Im Mittel findet { $solver } { $score } der besten Portfolios.
        }
study-leader-finds-against =
    { $stage ->
        [unfinished] Bisher findet { $solver } { $score } der besten Touren, gegenüber { $others }.
       *[complete] Im Mittel findet { $solver } { $score } der besten Touren, gegenüber { $others }.
    }
    .portfolio =
        { $stage ->
            [unfinished] Bisher findet { $solver } { $score } der besten Portfolios, gegenüber { $others }.
           *[complete] Im Mittel findet { $solver } { $score } der besten Portfolios, gegenüber { $others }.
        }
study-leader-covers =
    { $stage ->
        [unfinished] Bisher erreicht { $solver } { $score } der Fläche der besten Front.
       *[complete] Im Mittel erreicht { $solver } { $score } der Fläche der besten Front.
    }
    .portfolio =
        { $stage ->
            [unfinished] Bisher erreicht { $solver } { $score } des Volumens der besten Front.
           *[complete] Im Mittel erreicht { $solver } { $score } des Volumens der besten Front.
        }
study-leader-covers-against =
    { $stage ->
        [unfinished] Bisher erreicht { $solver } { $score } der Fläche der besten Front, gegenüber { $others }.
       *[complete] Im Mittel erreicht { $solver } { $score } der Fläche der besten Front, gegenüber { $others }.
    }
    .portfolio =
        { $stage ->
            [unfinished] Bisher erreicht { $solver } { $score } des Volumens der besten Front, gegenüber { $others }.
           *[complete] Im Mittel erreicht { $solver } { $score } des Volumens der besten Front, gegenüber { $others }.
        }
study-leader-nears =
    { $stage ->
        [unfinished] Bisher nähert sich { $solver } der besten Front bis auf { $score }.
       *[complete] Im Mittel nähert sich { $solver } der besten Front bis auf { $score }.
    }
study-leader-nears-against =
    { $stage ->
        [unfinished] Bisher nähert sich { $solver } der besten Front bis auf { $score }, gegenüber { $others }.
       *[complete] Im Mittel nähert sich { $solver } der besten Front bis auf { $score }, gegenüber { $others }.
    }
study-score-of = { $score } bei { $solver }
study-clearly-ahead = Der Vorsprung ist deutlich.
study-not-clearly-ahead = Der Vorsprung ist nicht deutlich.
study-clearly-ahead-on = Der Vorsprung ist auf { $wins } von { $instances } Instanzen deutlich.
study-clearly-ahead-on-named = Der Vorsprung ist auf { $wins } von { $instances } Instanzen deutlich: { $names }.
study-effort =
    { $runs ->
        [one] Jedes Verfahren hatte { $runs } Lauf mit je { $evaluations } Auswertungen.
       *[other] Jedes Verfahren hatte { $runs } Läufe mit je { $evaluations } Auswertungen.
    }
study-effort-planned =
    { $runs ->
        [one] Jedes Verfahren erhält { $runs } Lauf mit je { $evaluations } Auswertungen.
       *[other] Jedes Verfahren erhält { $runs } Läufe mit je { $evaluations } Auswertungen.
    }

## A study: its controls

study-start = Start
study-run-each = Jedes { $runs }-mal starten
study-stop = Anhalten
study-carry-on = Fortsetzen
study-open-form = Einrichten…
study-open-table = Tabelle…
study-progress = Fortschritt der Studie
study-status-starting =
    { $runs ->
        [one] { $finished } von { $runs } Lauf: beginnt
       *[other] { $finished } von { $runs } Läufen: beginnt
    }
study-status-stopped =
    { $runs ->
        [one] { $finished } von { $runs } Lauf: angehalten
       *[other] { $finished } von { $runs } Läufen: angehalten
    }
study-status-done =
    { $runs ->
        [one] { $finished } von { $runs } Lauf: fertig
       *[other] { $finished } von { $runs } Läufen: fertig
    }
study-status-running =
    { $runs ->
        [one]
            { $workers ->
                [one] { $finished } von { $runs } Lauf: noch etwa { $time }, auf { $workers } Kern
               *[other] { $finished } von { $runs } Lauf: noch etwa { $time }, auf { $workers } Kernen
            }
       *[other]
            { $workers ->
                [one] { $finished } von { $runs } Läufen: noch etwa { $time }, auf { $workers } Kern
               *[other] { $finished } von { $runs } Läufen: noch etwa { $time }, auf { $workers } Kernen
            }
    }
study-indicator = Gütemaß
study-choose-q1 = Beste Touren gefunden (Q1)
    .portfolio = Beste Portfolios gefunden (Q1)
study-choose-hypervolume = Fläche (Hypervolumen)
    .portfolio = Volumen (Hypervolumen)
study-choose-igd = Mittlerer Abstand (IGD+)
study-choose-epsilon = Größter Abstand (Epsilon)
study-charted-instance = Instanz im kleinen Diagramm

## A study: its form

study-form = Studie einrichten
study-form-about = Viele Läufe jedes Verfahrens, mit festen Seeds und den üblichen Parametern, gemessen an der wahren Front. Die zwölf Testinstanzen sind nach der Vorschrift des Artikels erzeugt, stammen aber nicht aus ihm.
study-form-instances = Instanzen
study-form-paper-instances = Die zwölf Testinstanzen
study-form-current-instance = Die auf der Seite
study-form-saved-instances = Alle gespeicherten
study-form-runs = Läufe
study-form-evaluations = Auswertungen
study-form-evaluations-note = Je Lauf. Eine Auswertung erprobt eine Tour an einem zufälligen Tag
    .portfolio = Je Lauf. Eine Auswertung erprobt ein Portfolio in einem zufälligen Jahr
study-form-seed = Seed der Studie
study-form-entrants = Teilnehmer
study-preset-quick = Vorgabe: etwa eine Minute
study-preset-paper = Vorgabe: 12 × 3 × 100 wie im Artikel
study-place-evaluations = Auswertungen
study-place-seed = Seed

## A study: its table

study-as-table = Die Studie als Tabelle
study-results = Ergebnisse
study-best-is-marked = Der beste Mittelwert jeder Instanz ist markiert.
study-save = Studie speichern

## A study: notes, warnings and errors

study-replaced = Die neue Studie ersetzt die vorige.
study-script-changed = Das Skript wurde seit Beginn der Studie geändert; diese Ergebnisse gelten für das frühere. Starten Sie die Studie für das jetzige neu.
study-instance-changed = Die Instanz wurde seit Beginn der Studie geändert; diese Ergebnisse gelten für die frühere. Starten Sie die Studie für die jetzige neu.
study-run-restarts = { $failure } Der betroffene Lauf beginnt von vorn.
study-gives-up = { $failure } Die Studie wurde angehalten; drücken Sie Fortsetzen.
study-script-failed = { $fault } (Auf { $instance } mit Seed { $seed }. Die Studie wurde angehalten.)
study-other-parameters = eine Studie nutzt für jedes Verfahren die üblichen Parameter, aber ein Teilnehmer hat andere
study-other-parameters-mend = Wiederholen Sie das Rennen mit „Neuer Seed“ unter Mehr, oder setzen Sie die Parameter zurück.
study-needs-evaluations = eine Studie braucht ein Budget in Auswertungen
study-needs-evaluations-mend = Geben Sie es unter Teilnehmer oder im Link an.
study-none-yet = es gibt noch keine Studie
