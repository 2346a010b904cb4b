solver-long-label = { $nickname } ({ $label })

parameter-rounds-per-period = Runden pro Periode
parameter-rounds-per-period-help = Runden, bis neue Gewichte gezogen werden
parameter-ants-per-round = Ameisen pro Runde
parameter-ants-per-round-help = Ameisen, die in jeder Runde laufen
parameter-evaporation = Verdunstung
parameter-evaporation-help = Anteil des Pheromons, der in jeder Runde verdunstet
parameter-best-deposit = Pheromon der Besten
parameter-best-deposit-help = Pheromon für den besten Weg der Periode
parameter-round-deposit = Pheromon der Siegerin
parameter-round-deposit-help = Pheromon für den Weg, der die Runde gewinnt
parameter-tournament-growth = Turnierzuwachs
parameter-tournament-growth-help = Szenarien, um die das Turnier mit jeder Runde wächst
parameter-archive-sample = Archivstichprobe
parameter-archive-sample-help = Szenarien für die Prüfung vor der Aufnahme ins Archiv
parameter-visibility = Sichtbarkeit
parameter-visibility-help = Bei 1 bevorzugen Ameisen aussichtsreiche Schritte; bei 0 sind sie blind, wie im Artikel
parameter-periods = Perioden
parameter-periods-help = Höchstzahl der Perioden; bei 0 läuft die Suche, bis das Budget verbraucht ist
parameter-search-points = Suchpunkte
parameter-search-points-help = Lösungen, die nebeneinander abkühlen
parameter-move-sample = Zugstichprobe
parameter-move-sample-help = Szenarien, an denen ein Zug bei der ersten Temperatur bewertet wird
parameter-move-sample-growth = Zuwachs der Zugstichprobe
parameter-move-sample-growth-help = Szenarien, die mit jeder Abkühlung hinzukommen
parameter-weight-sample = Gewichtsstichprobe
parameter-weight-sample-help = Szenarien für den Vergleich eines Punkts mit seinem nächsten Gegner
parameter-weight-factor = Gewichtsfaktor
parameter-weight-factor-help = Wie schnell sich die Gewichte eines Punkts von seinem Gegner abwenden
parameter-cooling = Abkühlung
parameter-cooling-help = Faktor auf die Temperatur von einer Stufe zur nächsten
parameter-start-temperature = Starttemperatur
parameter-start-temperature-help = Erste Temperatur, gemessen in typischen Zügen
parameter-archive-temperature = Archivtemperatur
parameter-archive-temperature-help = Temperatur, unter der Züge ins Archiv gelangen können
parameter-end-temperature = Endtemperatur
parameter-end-temperature-help = Temperatur, die am Ende des Budgets erreicht sein soll
parameter-sweeps-per-level = Durchgänge pro Stufe
parameter-sweeps-per-level-help = Durchgänge bei jeder Temperatur; 0 verteilt die Stufen über das Budget
parameter-most-moves = Höchstzahl der Züge
parameter-most-moves-help = Ein Nachbar ist mindestens einen und höchstens so viele zufällige Züge entfernt
parameter-sample-size = Stichprobenumfang
parameter-sample-size-help = Szenarien, an denen jede zufällige Lösung bewertet wird
parameter-population = Population
parameter-population-help = Lösungen, die jede Generation überleben
parameter-common-sample = Stichprobenumfang
parameter-common-sample-help = Szenarien, an denen jede Lösung bewertet wird, für alle dieselben
parameter-crossover-chance = Kreuzungsrate
parameter-crossover-chance-help = Wahrscheinlichkeit, dass ein Kind aus zwei Eltern gemischt wird
parameter-mutation-chance = Mutationsrate
parameter-mutation-chance-help = Wahrscheinlichkeit, dass ein Kind danach durch einen zufälligen Zug verändert wird
parameter-archive-limit = Archivgröße
parameter-archive-limit-help = Höchstzahl der Punkte auf der Front; wo sie am dichtesten liegen, fallen sie zuerst weg. Bei drei oder vier Zielen steht 200 für 2000
parameter-scenarios = Szenarien
parameter-scenarios-help = Szenarien für jede Tour; im Artikel war es eine Million

setting-not-allowed = { $value } ist nicht zulässig
setting-use-whole-number = Geben Sie eine ganze Zahl von { $least } bis { $most } an.
setting-use-number = Geben Sie eine Zahl von { $least } bis { $most } an.
setting-use-evaluations = Geben Sie eine ganze Zahl von 1 bis 1e15 an.
setting-use-seconds = Geben Sie eine Zahl über 0 und bis 1e7 an.
solver-enumeration-limit = die Enumeration ist auf { $most } Kunden begrenzt, und diese Instanz hat { $size }
    .portfolio = die Enumeration ist auf { $most } Projekte begrenzt, und diese Instanz hat { $size }
solver-enumeration-limit-in-traffic = bei Verkehr ist die Enumeration auf { $most } Kunden begrenzt, und diese Instanz hat { $size }
solver-search-limit = diese Suche ist auf { $most } Kunden begrenzt, und diese Instanz hat { $size }
    .portfolio = diese Suche ist auf { $most } Projekte begrenzt, und diese Instanz hat { $size }
solver-tours-only = dieses Verfahren arbeitet nur mit Touren
solver-tours-only-mend = Wählen Sie für ein Portfolio ein anderes, etwa PLS.
solver-menu-tours-only = { $solver } (nur Touren)
solver-limit-mend = Jeder weitere Kunde vervielfacht den Aufwand. Verwenden Sie stattdessen PLS.
    .portfolio = Jedes weitere Projekt verdoppelt den Aufwand. Verwenden Sie stattdessen PLS.

advice-set-back = { $parameter } auf { $value } zurücksetzen
advice-default-parameters = Parameter auf die Standardwerte zurücksetzen
advice-raise-budget = Budget auf { $count } Auswertungen erhöhen
advice-defaults-and-budget = Parameter zurücksetzen und Budget auf { $count } Auswertungen erhöhen
advice-multiply-budget = Das { $factor }-fache Budget erlauben
advice-more-roads = Geben Sie mehr Teilstrecken eine Fahrzeit
solver-no-tour-exists = Es gibt keine Tour, die nur über Straßen führt
solver-no-tour-found = Es wurde keine Tour gefunden, die nur über Straßen führt

solver-costs = { $effort } Fahren und Warten, { $lateness } Verspätung
solver-goal-value = { $goal } { $value }
solver-weights = Fahren und Warten mit { $effort }, Verspätung mit { $lateness }
solver-goal-weight = { $goal } mit { $weight }
solver-nothing-tried = Es wurde noch keine Tour geprüft.
    .portfolio = Es wurde noch kein Portfolio geprüft.
solver-step-tour = Schritt: eine Tour
    .portfolio = Schritt: ein Portfolio
solver-step-find = Schritt: ein Fund

sp-aco-nickname = Ameisenkolonie
sp-aco-about = Die Ameisenkolonie des Artikels: Ameisen bauen Touren, und gute Touren hinterlassen Pheromon für die nächsten.
    .portfolio = Die Ameisenkolonie des Artikels: Ameisen bauen Portfolios, und gute Portfolios hinterlassen Pheromon für die nächsten.
sp-aco-step-ant = Schritt: eine Ameise
sp-aco-step-round = Schritt: eine Runde
sp-aco-step-period = Schritt: eine Periode
sp-aco-line-start = Lege Pheromon 1 auf jede Straße
    .portfolio = Lege Pheromon 1 auf jedes Projekt
sp-aco-line-period = Jede Periode: ziehe Gewichte für die beiden Ziele
    .portfolio = Jede Periode: ziehe Gewichte für die Ziele
sp-aco-line-round = Jede Runde: ziehe einen zufälligen Tag
    .portfolio = Jede Runde: ziehe ein zufälliges Jahr
sp-aco-line-ant = Jede Ameise: folge dem Pheromon; die an diesem Tag günstigste siegt
    .portfolio = Jede Ameise: folge dem Pheromon; die in diesem Jahr günstigste siegt
sp-aco-line-tournament = Turnier: die Siegerin gegen die Beste der Periode
sp-aco-line-lay = Lass überall Pheromon verdunsten; lege neues auf diese beiden Touren
    .portfolio = Lass überall Pheromon verdunsten; lege neues auf diese beiden Portfolios
sp-aco-line-archive = Prüfe die Beste an vielen Tagen; archiviere sie, falls ungeschlagen
    .portfolio = Prüfe die Beste in vielen Jahren; archiviere sie, falls ungeschlagen
sp-aco-obstacle-one-period = SP-ACO wird in der ersten Periode enden und daher nur eine Gewichtung der beiden Ziele probieren
    .portfolio = SP-ACO wird in der ersten Periode enden und daher nur eine Gewichtung der Ziele probieren
sp-aco-obstacle-no-deposit = Sind beide Pheromonmengen 0, legt SP-ACO keine Spur, und die Ameisen können nichts lernen
sp-aco-shortfall = SP-ACO endete in der ersten Periode und hat daher nur eine Gewichtung der beiden Ziele probiert
    .portfolio = SP-ACO endete in der ersten Periode und hat daher nur eine Gewichtung der Ziele probiert
sp-aco-outlook = Jede Ameise wählt ihre nächste Straße zufällig. Gute Touren hinterlassen eine Spur (Pheromon), die ihre Straßen etwas wahrscheinlicher macht. Eine von Tausenden Ameisen läuft hier in Zeitlupe.
    .portfolio = Jede Ameise wählt ihr nächstes Projekt zufällig, bis sie aufhört oder das Geld ausgegeben ist. Gute Portfolios hinterlassen Pheromon, das ihre Projekte etwas wahrscheinlicher macht.
sp-aco-mark-leader = in Führung
sp-aco-mark-ant = diese Ameise
sp-aco-mark-winner = Rundensiegerin
sp-aco-mark-best = Beste der Periode
sp-aco-start = Zu Beginn liegt auf jeder Straße gleich viel Pheromon.
    .portfolio = Zu Beginn liegt auf jedem Projekt gleich viel Pheromon.
sp-aco-weights = Periode { $period } gewichtet { $weights }.
sp-aco-ant-leads = Ameise { $ant } von { $ants } hat am Tag dieser Runde gewichtete Kosten von { $cost } und liegt damit in Führung.
    .portfolio = Ameise { $ant } von { $ants } hat im Jahr dieser Runde gewichtete Kosten von { $cost } und liegt damit in Führung.
sp-aco-ant-trails = Ameise { $ant } von { $ants } hat am Tag dieser Runde gewichtete Kosten von { $cost }; die führende hat { $best }.
    .portfolio = Ameise { $ant } von { $ants } hat im Jahr dieser Runde gewichtete Kosten von { $cost }; die führende hat { $best }.
sp-aco-unopposed = Die Siegerin von Runde 1 wird mit { $cost } kampflos zur Besten der Periode.
sp-aco-takes-over =
    { $days ->
        [one] An { $days } Tag kostet die Siegerin von Runde { $round } { $challenger }, die beste Tour { $holder }: Sie löst diese ab.
       *[other] Über { $days } Tage kostet die Siegerin von Runde { $round } im Mittel { $challenger }, die beste Tour { $holder }: Sie löst diese ab.
    }
    .portfolio =
        { $days ->
            [one] In { $days } Jahr kostet die Siegerin von Runde { $round } { $challenger }, das beste Portfolio { $holder }: Sie löst es ab.
           *[other] Über { $days } Jahre kostet die Siegerin von Runde { $round } im Mittel { $challenger }, das beste Portfolio { $holder }: Sie löst es ab.
        }
sp-aco-does-not-take-over =
    { $days ->
        [one] An { $days } Tag kostet die Siegerin von Runde { $round } { $challenger }, die beste Tour { $holder }: Diese bleibt vorn.
       *[other] Über { $days } Tage kostet die Siegerin von Runde { $round } im Mittel { $challenger }, die beste Tour { $holder }: Diese bleibt vorn.
    }
    .portfolio =
        { $days ->
            [one] In { $days } Jahr kostet die Siegerin von Runde { $round } { $challenger }, das beste Portfolio { $holder }: Dieses bleibt vorn.
           *[other] Über { $days } Jahre kostet die Siegerin von Runde { $round } im Mittel { $challenger }, das beste Portfolio { $holder }: Dieses bleibt vorn.
        }
sp-aco-fades = Von der Spur (Pheromon) auf jeder Straße verdunstet ein Anteil von { $share }; die Straßen der besten Tour erhalten { $best } dazu, die der Siegerin { $winner }.
    .portfolio = Von der Spur (Pheromon) auf jedem Projekt verdunstet ein Anteil von { $share }; die Projekte des besten Portfolios erhalten { $best } dazu, die der Siegerin { $winner }.
sp-aco-best-admitted = Die Beste hat im Mittel { $costs } und kommt ins Archiv.
sp-aco-best-refused = Die Beste hat im Mittel { $costs } und ist geschlagen oder schon im Archiv.

spsa-nickname = Abkühlung
spsa-about = Die simulierte Abkühlung des Artikels: Mehrere Touren kühlen nebeneinander ab und drängen sich gegenseitig auseinander.
    .portfolio = Die simulierte Abkühlung des Artikels: Mehrere Portfolios kühlen nebeneinander ab und drängen sich gegenseitig auseinander.
spsa-slow-start = behält erst nach dem Abkühlen etwas
spsa-step-move = Schritt: ein Zug
spsa-step-sweep = Schritt: ein Durchgang
spsa-step-level = Schritt: eine Temperaturstufe
spsa-line-start = Beginne mit zufälligen Touren; archiviere die ungeschlagenen
    .portfolio = Beginne mit zufälligen Portfolios; archiviere die ungeschlagenen
spsa-line-loop = Jede Temperatur, jeder Durchgang, jeder Suchpunkt:
spsa-line-turn = Wende seine Gewichte vom nächsten Gegner ab
spsa-line-try = Kehre einige Abschnitte um; prüfe beide Touren an denselben Tagen
    .portfolio = Nimm, streiche oder tausche einige Projekte; prüfe beide Portfolios in denselben Jahren
spsa-line-stay = Falls für diese Temperatur zu viel schlechter: bleibe
spsa-line-move = Sonst: ziehe weiter
spsa-line-archive = Sobald es kalt ist: prüfe an vielen Tagen; archiviere, falls ungeschlagen
    .portfolio = Sobald es kalt ist: prüfe in vielen Jahren; archiviere, falls ungeschlagen
spsa-line-cool = Kühle ab und verwende von nun an mehr Tage
    .portfolio = Kühle ab und verwende von nun an mehr Jahre
spsa-obstacle-placing = SPSA wird das ganze Budget für das Setzen der Suchpunkte verbrauchen und daher nur zufällige Starttouren liefern
    .portfolio = SPSA wird das ganze Budget für das Setzen der Suchpunkte verbrauchen und daher nur zufällige Startportfolios liefern
spsa-obstacle-never-cold = SPSA wird nie unter die Archivtemperatur ({ $temperature }) abkühlen, bei der sich das Archiv öffnet, und daher nur zufällige Starttouren liefern
    .portfolio = SPSA wird nie unter die Archivtemperatur ({ $temperature }) abkühlen, bei der sich das Archiv öffnet, und daher nur zufällige Startportfolios liefern
spsa-obstacle-cold-too-late = SPSA wird das Budget verbrauchen, bevor es kalt genug ist, um das Archiv zu öffnen, und daher nur zufällige Starttouren liefern
    .portfolio = SPSA wird das Budget verbrauchen, bevor es kalt genug ist, um das Archiv zu öffnen, und daher nur zufällige Startportfolios liefern
spsa-shortfall = SPSA endete, bevor es kalt genug war, um das Archiv zu öffnen, und liefert daher nur zufällige Starttouren
    .portfolio = SPSA endete, bevor es kalt genug war, um das Archiv zu öffnen, und liefert daher nur zufällige Startportfolios
spsa-outlook-cold = Die Suche ist abgekühlt: Sie nimmt kaum noch Verschlechterungen an, und das Archiv ist offen. Jede neue Tour wird an vielen Tagen geprüft und behalten, wenn keine sie schlägt.
    .portfolio = Die Suche ist abgekühlt: Sie nimmt kaum noch Verschlechterungen an, und das Archiv ist offen. Jedes neue Portfolio wird in vielen Jahren geprüft und behalten, wenn keines es schlägt.
spsa-outlook-hot = Noch ist es heiß: Die Suchpunkte nehmen viele Verschlechterungen an und wandern umher. Ihre Touren zu prüfen, würde Budget verschwenden, daher bleibt das Archiv bis zur Abkühlung geschlossen.
    .portfolio = Noch ist es heiß: Die Suchpunkte nehmen viele Verschlechterungen an und wandern umher. Ihre Portfolios zu prüfen, würde Budget verschwenden, daher bleibt das Archiv bis zur Abkühlung geschlossen.
spsa-placed = Gesetzte Suchpunkte: { $placed } von { $all }.
spsa-cools-archive-open =
    { $days ->
        [one] Die Temperatur fällt von { $before } auf { $now }; Züge werden nun an { $days } Tag bewertet, und das Archiv ist offen.
       *[other] Die Temperatur fällt von { $before } auf { $now }; Züge werden nun an { $days } Tagen bewertet, und das Archiv ist offen.
    }
    .portfolio =
        { $days ->
            [one] Die Temperatur fällt von { $before } auf { $now }; Züge werden nun in { $days } Jahr bewertet, und das Archiv ist offen.
           *[other] Die Temperatur fällt von { $before } auf { $now }; Züge werden nun in { $days } Jahren bewertet, und das Archiv ist offen.
        }
spsa-cools-archive-closed =
    { $days ->
        [one] Die Temperatur fällt von { $before } auf { $now }; Züge werden nun an { $days } Tag bewertet, und das Archiv ist noch geschlossen.
       *[other] Die Temperatur fällt von { $before } auf { $now }; Züge werden nun an { $days } Tagen bewertet, und das Archiv ist noch geschlossen.
    }
    .portfolio =
        { $days ->
            [one] Die Temperatur fällt von { $before } auf { $now }; Züge werden nun in { $days } Jahr bewertet, und das Archiv ist noch geschlossen.
           *[other] Die Temperatur fällt von { $before } auf { $now }; Züge werden nun in { $days } Jahren bewertet, und das Archiv ist noch geschlossen.
        }
spsa-turns-away = Punkt { $point } wendet sich von Punkt { $rival } ab.
spsa-new-weights = Punkt { $point } erhält neue zufällige Gewichte.
spsa-neighbour-better =
    { $days ->
        [one] Er findet einen Nachbarn, der an { $days } Tag um { $change } besser ist, und zieht weiter.
       *[other] Er findet einen Nachbarn, der über { $days } Tage um { $change } besser ist, und zieht weiter.
    }
    .portfolio =
        { $days ->
            [one] Er findet einen Nachbarn, der in { $days } Jahr um { $change } besser ist, und zieht weiter.
           *[other] Er findet einen Nachbarn, der über { $days } Jahre um { $change } besser ist, und zieht weiter.
        }
spsa-neighbour-worse =
    { $days ->
        [one] Er findet einen Nachbarn, der an { $days } Tag um { $change } schlechter ist.
       *[other] Er findet einen Nachbarn, der über { $days } Tage um { $change } schlechter ist.
    }
    .portfolio =
        { $days ->
            [one] Er findet einen Nachbarn, der in { $days } Jahr um { $change } schlechter ist.
           *[other] Er findet einen Nachbarn, der über { $days } Jahre um { $change } schlechter ist.
        }
spsa-chance-moves = Bei Temperatur { $temperature } zieht er mit Wahrscheinlichkeit { $chance } weiter, und er tut es.
spsa-chance-stays = Bei Temperatur { $temperature } zieht er mit Wahrscheinlichkeit { $chance } weiter, doch er bleibt.
spsa-tour-admitted = Die Tour hat im Mittel { $costs } und kommt ins Archiv.
    .portfolio = Das Portfolio hat im Mittel { $costs } und kommt ins Archiv.
spsa-tour-refused = Die Tour hat im Mittel { $costs } und ist geschlagen oder schon im Archiv.
    .portfolio = Das Portfolio hat im Mittel { $costs } und ist geschlagen oder schon im Archiv.

random-search-label = Zufall
random-search-nickname = blinde Suche
random-search-about = Der Vergleichsmaßstab des Artikels: mischen, prüfen, Ungeschlagenes behalten.
    .portfolio = Der Vergleichsmaßstab des Artikels: zufällig wählen, prüfen, Ungeschlagenes behalten.
random-search-line-shuffle = Mische die Kunden und prüfe diese Tour an einigen Tagen
    .portfolio = Wähle zufällige Projekte, die ins Budget passen, und prüfe sie in einigen Jahren
random-search-line-forget = Falls eine behaltene Tour sie schlägt: vergiss sie
    .portfolio = Falls ein behaltenes Portfolio es schlägt: vergiss es
random-search-line-keep = Sonst: archiviere sie
    .portfolio = Sonst: archiviere das Portfolio
random-search-obstacle = Das Budget der Zufallssuche reicht nur für eine Tour
    .portfolio = Das Budget der Zufallssuche reicht nur für ein Portfolio
random-search-mark = diese Tour
    .portfolio = dieses Portfolio
random-search-admitted = Tour { $number } hat im Mittel { $costs } und kommt ins Archiv.
    .portfolio = Portfolio { $number } hat im Mittel { $costs } und kommt ins Archiv.
random-search-refused = Tour { $number } hat im Mittel { $costs } und ist geschlagen oder schon im Archiv.
    .portfolio = Portfolio { $number } hat im Mittel { $costs } und ist geschlagen oder schon im Archiv.

nsga2-nickname = Evolution
nsga2-about = Der klassische genetische Algorithmus für mehrere Ziele.
nsga2-step-child = Schritt: ein Kind
nsga2-step-generation = Schritt: eine Generation
nsga2-line-draw = Ziehe die Tage, an denen jede Tour geprüft wird
    .portfolio = Ziehe die Jahre, in denen jedes Portfolio geprüft wird
nsga2-line-start = Beginne mit zufälligen Touren
    .portfolio = Beginne mit zufälligen Portfolios
nsga2-line-generation = Jede Generation:
nsga2-line-breed = Jedes Kind: kreuze zwei gute Eltern und kehre einen Abschnitt um
    .portfolio = Jedes Kind: kreuze zwei gute Eltern und nimm, streiche oder tausche ein Projekt
nsga2-line-select = Ordne Eltern und Kinder nach Rang; behalte die besten und die mit viel Abstand
nsga2-obstacle-first-population = NSGA-II wird das ganze Budget für die erste Population verbrauchen und daher nur zufällige Touren liefern
    .portfolio = NSGA-II wird das ganze Budget für die erste Population verbrauchen und daher nur zufällige Portfolios liefern
nsga2-obstacle-only-copies = Ohne Kreuzung und Mutation kann NSGA-II seine ersten zufälligen Touren nur kopieren
    .portfolio = Ohne Kreuzung und Mutation kann NSGA-II seine ersten zufälligen Portfolios nur kopieren
nsga2-shortfall = NSGA-II endete vor dem ersten Kind und liefert daher nur zufällige Touren
    .portfolio = NSGA-II endete vor dem ersten Kind und liefert daher nur zufällige Portfolios
nsga2-mark-child = Kind
nsga2-random-tour = Die zufällige Tour { $number } hat im Mittel { $costs }.
    .portfolio = Das zufällige Portfolio { $number } hat im Mittel { $costs }.
nsga2-selected =
    { $unbeaten ->
        [one] Generation { $generation } behält { $kept } Touren, von denen { $unbeaten } ungeschlagen ist.
       *[other] Generation { $generation } behält { $kept } Touren, von denen { $unbeaten } ungeschlagen und verschieden sind.
    }
    .portfolio =
        { $unbeaten ->
            [one] Generation { $generation } behält { $kept } Portfolios, von denen { $unbeaten } ungeschlagen ist.
           *[other] Generation { $generation } behält { $kept } Portfolios, von denen { $unbeaten } ungeschlagen und verschieden sind.
        }
nsga2-child = Kind { $number } der Generation { $generation } hat im Mittel { $costs }.

pls-nickname = lokale Suche
pls-about = Lokale Pareto-Suche: das Verfahren der Wahl, wenn Sie eine Lösung brauchen.
pls-step-neighbour = Schritt: ein Nachbar
pls-step-walk = Schritt: ein Streifzug
pls-line-build = Baue schnell einige Touren
    .portfolio = Baue schnell einige Portfolios
pls-line-walk = Jeder Streifzug: beginne bei einer behaltenen Tour
    .portfolio = Jeder Streifzug: beginne bei einem behaltenen Portfolio
pls-line-neighbour = Jeder Nachbar: verschiebe, tausche oder drehe einige Besuche um
    .portfolio = Jeder Nachbar: nimm, streiche oder tausche einige Projekte
pls-line-bound = Falls er schon bei mittleren Zeiten geschlagen ist: verwirf ihn
    .portfolio = Falls er schon bei mittleren Ergebnissen geschlagen ist: verwirf ihn
pls-line-screen = Falls wenige Tage zeigen, dass er geschlagen ist: sortiere ihn aus
    .portfolio = Falls wenige Jahre zeigen, dass er geschlagen ist: sortiere ihn aus
pls-line-race = Lass ihn an den gemeinsamen Tagen gegen die Front antreten
    .portfolio = Lass ihn in den gemeinsamen Jahren gegen die Front antreten
pls-line-keep = Falls er gleichauf oder vorn bleibt: behalte ihn
pls-line-retest = Ab und zu: verdopple die gemeinsamen Tage und prüfe erneut
    .portfolio = Ab und zu: verdopple die gemeinsamen Jahre und prüfe erneut
pls-line-scout = An einem langen Tag: lass auch antreten, was eine schnelle Prognose findet
    .portfolio = Bei vielen Projekten: lass auch antreten, was eine schnelle Prognose findet
pls-obstacle = PLS verbraucht womöglich das ganze Budget für die ersten schnellen Touren und kommt nie zum Suchen
    .portfolio = PLS verbraucht womöglich das ganze Budget für die ersten schnellen Portfolios und kommt nie zum Suchen
pls-mark-walk = Streifzug
pls-mark-neighbour = Nachbar
pls-first-days =
    { $days ->
        [one] Alle Touren werden zunächst an { $days } gemeinsamen Tag geprüft.
       *[other] Alle Touren werden zunächst an denselben { $days } Tagen geprüft.
    }
    .portfolio =
        { $days ->
            [one] Alle Portfolios werden zunächst in { $days } gemeinsamen Jahr geprüft.
           *[other] Alle Portfolios werden zunächst in denselben { $days } Jahren geprüft.
        }
pls-retested = Die behaltenen Touren müssen sich nun an { $days } gemeinsamen Tagen bewähren.
    .portfolio = Die behaltenen Portfolios müssen sich nun in { $days } gemeinsamen Jahren bewähren.
pls-built =
    { $count ->
        [one] Bisher ist { $count } schnelle Tour gebaut.
       *[other] Bisher sind { $count } schnelle Touren gebaut.
    }
    .portfolio =
        { $count ->
            [one] Bisher ist { $count } schnelles Portfolio gebaut.
           *[other] Bisher sind { $count } schnelle Portfolios gebaut.
        }
pls-walk-anneals = Ein Streifzug über { $count } Nachbarn beginnt bei { $costs } und kühlt ab; er gewichtet { $weights }.
pls-walk-stays = Ein Streifzug über { $count } Nachbarn beginnt bei { $costs } und bleibt an dieser Stelle.
pls-neighbour-bounded = Ein Nachbar mit { $costs } ist schon bei mittleren Zeiten geschlagen.
    .portfolio = Ein Nachbar mit { $costs } ist schon bei mittleren Ergebnissen geschlagen.
pls-neighbour-screened = Ein Nachbar mit { $costs } kann mit der Front nicht mithalten.
pls-neighbour-known = Ein Nachbar mit { $costs } ist schon einmal angetreten.
pls-neighbour-outraced =
    { $days ->
        [one] Ein Nachbar mit { $costs } fällt nach { $days } gemeinsamen Tag zurück.
       *[other] Ein Nachbar mit { $costs } fällt nach { $days } gemeinsamen Tagen zurück.
    }
    .portfolio =
        { $days ->
            [one] Ein Nachbar mit { $costs } fällt nach { $days } gemeinsamen Jahr zurück.
           *[other] Ein Nachbar mit { $costs } fällt nach { $days } gemeinsamen Jahren zurück.
        }
pls-neighbour-kept =
    { $days ->
        [one] Ein Nachbar mit { $costs } behauptet sich an { $days } gemeinsamen Tag und wird behalten.
       *[other] Ein Nachbar mit { $costs } behauptet sich an { $days } gemeinsamen Tagen und wird behalten.
    }
    .portfolio =
        { $days ->
            [one] Ein Nachbar mit { $costs } behauptet sich in { $days } gemeinsamen Jahr und wird behalten.
           *[other] Ein Nachbar mit { $costs } behauptet sich in { $days } gemeinsamen Jahren und wird behalten.
        }
pls-walk-moves = Der Streifzug geht dorthin weiter.
pls-scout-tries = Der Kundschafter probiert Änderungen an einer Prognose des Tages aus.
    .portfolio = Der Kundschafter probiert Änderungen an einer Prognose des Jahres aus.
pls-scout-bounded = Die Tour des Kundschafters ist schon bei mittleren Zeiten geschlagen.
    .portfolio = Das Portfolio des Kundschafters ist schon bei mittleren Ergebnissen geschlagen.
pls-scout-screened = Die Tour des Kundschafters kann mit der Front nicht mithalten.
    .portfolio = Das Portfolio des Kundschafters kann mit der Front nicht mithalten.
pls-scout-known = Die Tour des Kundschafters ist schon einmal angetreten.
    .portfolio = Das Portfolio des Kundschafters ist schon einmal angetreten.
pls-scout-outraced =
    { $days ->
        [one] Die Tour des Kundschafters fällt nach { $days } gemeinsamen Tag zurück.
       *[other] Die Tour des Kundschafters fällt nach { $days } gemeinsamen Tagen zurück.
    }
    .portfolio =
        { $days ->
            [one] Das Portfolio des Kundschafters fällt nach { $days } gemeinsamen Jahr zurück.
           *[other] Das Portfolio des Kundschafters fällt nach { $days } gemeinsamen Jahren zurück.
        }
pls-scout-kept =
    { $days ->
        [one] Die Tour des Kundschafters behauptet sich an { $days } gemeinsamen Tag und wird behalten.
       *[other] Die Tour des Kundschafters behauptet sich an { $days } gemeinsamen Tagen und wird behalten.
    }
    .portfolio =
        { $days ->
            [one] Das Portfolio des Kundschafters behauptet sich in { $days } gemeinsamen Jahr und wird behalten.
           *[other] Das Portfolio des Kundschafters behauptet sich in { $days } gemeinsamen Jahren und wird behalten.
        }

exact-label = Exakt
exact-nickname = die wahre Front
exact-about = Findet die wahre Front, indem es fast jede Tour ungeprüft ausschließt. Es braucht weder Seed noch Budget.
    .portfolio = Findet die wahre Front, indem es jedes Portfolio berechnet, das ins Budget passt. Es braucht weder Seed noch Auswertungen.
exact-step-batch = Schritt: ein Block
exact-line-head-start = Finde mit einer kurzen lokalen Suche gute Touren
    .portfolio = Beginne ganz ohne Projekt
exact-line-branch = Verlängere jeden Touranfang, außer er ist selbst im besten Fall geschlagen
    .portfolio = Berechne jedes Portfolio, das ins Budget passt; behalte die ungeschlagenen
exact-progress = { $share } aller Touren sind berechnet oder ausgeschlossen.
    .portfolio = { $share } aller Portfolios sind berechnet oder ausgeschlossen.

brute-force-nickname = Brute Force
brute-force-about = Der Weg des Artikels zur wahren Front: jede Tour an N Tagen. 2005 dauerte das fünf Stunden.
brute-force-line-draw = Ziehe N Tage
brute-force-line-try = Prüfe jede Tour an allen diesen Tagen; behalte die ungeschlagenen
brute-force-unbeaten =
    { $count ->
        [one] Bisher ist { $count } Tour ungeschlagen.
       *[other] Bisher sind { $count } Touren ungeschlagen.
    }
brute-force-estimate = { $tours } Touren × { $scenarios } Szenarien dauern hier etwa { $time }.

own-solver-label = Eigenes
own-solver-nickname = das Verfahren aus dem Labor
own-solver-about = Das JavaScript, das im Labor geöffnet ist.
own-solver-step = Schritt: ein yield
own-solver-line = Ihre Suche, von einem yield zum nächsten
own-solver-mark = eben behalten
own-solver-kept =
    { $count ->
        [one] Schritt { $step } hat { $count } Auswertung verbraucht, und eine Tour kam ins Archiv.
       *[other] Schritt { $step } hat { $count } Auswertungen verbraucht, und eine Tour kam ins Archiv.
    }
own-solver-kept-nothing =
    { $count ->
        [one] Schritt { $step } hat { $count } Auswertung verbraucht, und das Archiv ist unverändert.
       *[other] Schritt { $step } hat { $count } Auswertungen verbraucht, und das Archiv ist unverändert.
    }
own-solver-only-on-page = ein Skript läuft nur auf der Seite
own-solver-only-on-page-mend = Öffnen Sie dort das Labor.
own-solver-not-a-cost = { $value } ist kein Kostenwert
own-solver-not-a-cost-mend = Geben Sie zwei endliche Zahlen an.
own-solver-archive-full = das Archiv fasst höchstens { $most } Touren
own-solver-archive-full-mend = Bieten Sie weniger an, oder dünnen Sie sie nach clear() aus.
own-solver-overspent = es hat mehr als sein Budget verbraucht
own-solver-refused = Das Skript hat etwas Unmögliches gesendet: { $error }

climber-label = Bergsteiger
climber-nickname = Bergsteigen
climber-about = Prüft die Nachbarn der Touren, die es behalten hat.
    .portfolio = Prüft die Nachbarn der Portfolios, die es behalten hat.
climber-line = Ändere eine behaltene Tour ein wenig; archiviere sie, falls ungeschlagen
    .portfolio = Ändere ein behaltenes Portfolio ein wenig; archiviere es, falls ungeschlagen
climber-kept = Behaltene Touren: { $count }.
    .portfolio = Behaltene Portfolios: { $count }.

model-other-goal-count = Die Zahl der Ziele des Portfolios ist { $goals }, aber dieses Modell ist für { $expected } gemacht.
