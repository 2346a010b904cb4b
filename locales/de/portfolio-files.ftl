## Tables of projects: what a part could be, after "could be"; and what it was used for, after "used as"

likeness-project = ein Projekt
likeness-outcome = eine Ergebnisgröße
likeness-condition = eine Bedingung dafür, welche Projekte gewählt werden dürfen
projects-used-as-projects = die Projekte
projects-used-as-budget = das Budget

## Tables of projects: columns. A warning's mend has no full stop.

projects-no-cost = die Tabelle scheint Projekte aufzuzählen, hat aber keine Spalte für deren Kosten
projects-no-cost-mend = Nennen Sie eine Spalte Kosten, mit einer Zahl je Projekt, oder wählen Sie ihre Bedeutung{ $flag }.
projects-no-outcome = die Tabelle enthält die Kosten der Projekte, aber keine Spalte mit Zahlen dazu, was sie bringen
projects-no-outcome-mend = Ergänzen Sie eine, etwa Gewinn, oder wählen Sie ihre Bedeutung{ $flag }.
projects-role-of-day = die Spalte { $column } hat die Bedeutung { $role } bekommen, die es in einer Tabelle von Projekten nicht gibt
projects-role-of-day-mend = Wählen Sie Bedeutungen für Kunden oder für Projekte, nicht für beides.
projects-unread-column-mend = Falls sie zählt, geben Sie ihr einen Titel und eine Zahl je Zelle, oder wählen Sie ihre Bedeutung{ $flag }
projects-condition-mend = Hier dürfen alle Projekte gewählt werden, die ins Budget passen: Fassen Sie zusammengehörige in einer Zeile zusammen
projects-chance-of-one = Die Spalte { $column } wurde nur als Wahrscheinlichkeit von { $outcome } gelesen, die anderen Ergebnisgrößen fallen in jedem Fall an
projects-chance-of-one-mend = Schreiben Sie den Namen der Ergebnisgröße in den Titel, etwa Gewinn_chance
projects-spare-sheet-mend = Schreiben Sie alle Projekte auf ein Blatt

## Tables of projects: cells and rows. $cell and $other are what two cells say, in quotes.

projects-units-differ = { $cell } hat nicht dieselbe Einheit wie { $other } in Zeile { $line }
projects-units-differ-mend = Schreiben Sie bloße Zahlen, alle in einer Einheit, und nennen Sie diese im Titel.
projects-chances-differ = { $cell } sieht wie eine Prozentzahl aus, { $other } in Zeile { $line } aber nicht
projects-not-a-chance = { $cell } ist keine Wahrscheinlichkeit
projects-chance-mend = Schreiben Sie jede Wahrscheinlichkeit wie 80 % oder jede wie 0,8.
projects-read-as-percent = Die Zahlen unter { $column } wurden als Prozentzahlen gelesen.
projects-read-as-shares = Keine Zahl unter { $column } liegt über 1, daher wurde 0,8 als 80 % gelesen.
projects-read-as-thousands = Zahlen wie { $example } wurden als Tausender gelesen, nicht als Dezimalzahlen
projects-read-as-likeliest = Die Zahl zwischen dem kleinsten und dem größten Wert von { $outcome } wurde als wahrscheinlichster Wert einer Dreiecksverteilung gelesen.
projects-read-as-lognormal = Mittelwert und Standardabweichung von { $outcome } ohne Typ wurden als lognormal gelesen.
projects-blank-is-zero = Wo { $outcome } leer ist, zählt es als 0
projects-cost-missing = die Kosten fehlen
projects-cost-missing-mend = Tragen Sie sie ein, oder löschen Sie die Zeile, wenn sie kein Projekt ist.
projects-outcome-empty = { $outcome } hat einen Typ, aber keine Zahlen
projects-outcome-unfit = { $outcome } hat { $fields }, was keine Verteilung ergibt
projects-outcome-kind-mend = Der Typ { $kind } braucht genau: { $fields }.
projects-outcome-unfit-mend = Tragen Sie eine Zahl ein; oder min und max, auch mit mode; oder mean und sd.
projects-unread-row-mend = Falls sie eines ist, geben Sie ihr Kosten und einen anderen Namen als „Summe“
projects-row-like-sum = Zeile { $line } wurde als Projekt gelesen, aber ihre Zahlen sind die Summen der Zahlen darüber
projects-row-like-sum-mend = Falls sie kein Projekt ist, nennen Sie sie „Summe“ oder löschen Sie sie
projects-repeated = { $lines }: Dasselbe Projekt steht schon weiter oben, kann also zweimal gewählt werden
projects-repeated-mend = Löschen Sie die Wiederholung, oder geben Sie ihr einen eigenen Namen

## Tables of projects: the budget and the goals

projects-second-budget = dieses Budget ist ein anderes als das in Zeile { $line }
projects-second-budget-mend = Behalten Sie eines.
projects-budget-unit = das Budget ist in { $unit } angegeben, die Kosten aber nicht
projects-budget-unit-mend = Schreiben Sie es in der Einheit der Kosten, oder legen Sie es selbst fest{ $flag }.
projects-budget-guessed = Die Tabelle nennt kein Budget, daher wurde { $budget } angenommen, etwa die Hälfte der Kosten aller Projekte
projects-budget-guessed-mend = Legen Sie das Budget fest{ $flag }, oder ergänzen Sie eine Zeile mit „Budget“ und dem Betrag
projects-goals-guessed = Die Tabelle nennt keine Ziele, daher wurden diese angenommen: { $goals }
projects-goals-guessed-mend = Prüfen Sie sie, und legen Sie eigene fest{ $flag }
projects-goal-in-words =
    { $measure ->
        [most] { $name } (mehr ist besser)
       *[least] { $name } (weniger ist besser)
    }
projects-goal-malformed = { $goal } ist kein Ziel
projects-goal-malformed-mend = Schreiben Sie es wie most:Gewinn, oder mit seiner Grenze wie excess:Stunden:1200.
projects-no-such-outcome = ein Ziel betrifft { $outcome }, aber die Tabelle hat keine solche Ergebnisgröße
projects-no-such-outcome-mend = Sie hat { $outcomes }.
projects-options-ignored = Die Ziele und das Budget wurden ignoriert: Sie gelten nur für Projekte.
