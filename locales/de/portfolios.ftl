portfolio-at-budget = Budget
portfolio-at-goal = Ziel { $number }
portfolio-at-limit = Grenze
portfolio-at-project = Projekt { $number }
portfolio-at-named-project = Projekt { $number } ({ $name })
portfolio-at-cost = Kosten
portfolio-at-outcome = Ergebnisgröße { $outcome }

portfolio-no-projects = es gibt keine Projekte
portfolio-too-many-projects = es sind zu viele Projekte
portfolio-project-count-mend = Geben Sie 1 bis { $most } Projekte an.
portfolio-too-few-goals = es gibt weniger als zwei Ziele
portfolio-too-many-goals = es gibt mehr als vier Ziele
portfolio-goal-count-mend = Geben Sie zwei, drei oder vier Ziele an.
portfolio-negative = { $value } ist negativ
portfolio-negative-mend = Geben Sie 0 oder mehr an.
portfolio-not-a-number = ein Wert ist keine Zahl
portfolio-number-too-large-mend = Bleiben Sie innerhalb von 1e15, etwa indem Sie in Tausendern rechnen.
portfolio-value-count-mend = Geben Sie 1 bis 10.000 Werte an.
portfolio-too-many-values = die empirischen Ergebnisgrößen enthalten zu viele Werte
portfolio-too-many-values-mend = Erlaubt sind 2.000.000 für alle Projekte zusammen. Geben Sie eine Stichprobe an.
portfolio-no-chance = die Wahrscheinlichkeit { $value } liegt nicht zwischen 0 und 1
portfolio-no-chance-mend = 80 % entsprechen dem Wert 0,8.
portfolio-skewed-mend = Bei einer Lognormal- oder Gammaverteilung dürfen Mittelwert und Standardabweichung nicht negativ sein, und die Standardabweichung darf höchstens das 100-Fache des Mittelwerts betragen. Verwenden Sie für einen Verlust eine andere Verteilung.
portfolio-needless-limit = das Maß { $measure } hat keine Grenze
portfolio-needless-limit-mend = Entfernen Sie die Grenze, oder wählen Sie ein anderes Maß.
portfolio-unknown-outcome = kein Projekt hat die Ergebnisgröße { $outcome }
portfolio-unknown-outcome-mend = Geben Sie sie bei einem Projekt an, oder beziehen Sie das Ziel auf eine andere Ergebnisgröße.
portfolio-unnamed-outcome = eine Ergebnisgröße hat keinen Namen
portfolio-unnamed-outcome-mend = Geben Sie ihr einen, etwa Gewinn.

selection-unknown-project = es gibt kein Projekt { $number }
selection-unknown-project-mend = Die Projekte haben die Nummern 1 bis { $count }.
selection-project-twice = Projekt { $number } ist zweimal gewählt
selection-not-rising = Projekt { $first } steht vor Projekt { $second }
selection-order-mend = Nennen Sie jedes gewählte Projekt einmal, in aufsteigender Reihenfolge.
selection-over-budget = die gewählten Projekte kosten { $cost }, das Budget beträgt aber { $budget }
selection-over-budget-mend = Lassen Sie ein Projekt weg.

portfolio-not-tours = das ist ein Portfolio, hier sind aber nur Touren möglich
portfolio-not-tours-mend = Geben Sie einen Tag mit Kunden an, oder lesen Sie die Datei als beliebiges Problem{ $function }.
portfolio-file-no-problem = die Datei enthält Projekte, nennt aber ihr Problem nicht
portfolio-file-no-problem-mend = Ergänzen Sie "problem": "portfolio".
portfolio-file-give-outcome = Geben Sie eine Zahl oder ein Objekt wie { $example } an.
portfolio-result-too-long = es sind { $count } Portfolios, erlaubt sind höchstens { $most }
portfolio-result-give-project = Geben Sie die Nummer eines Projekts an.
portfolio-result-give-values = Geben Sie für jedes Ziel einen Wert an.
portfolio-options-for-tours = Das ist ein Portfolio. Optionen, die nur für Touren gelten, wurden daher nicht verwendet{ $flags }.
portfolio-outcomes-unused = Auf diese Ergebnisgrößen bezieht sich kein Ziel: { $outcomes }.

portfolio-nothing-fits = Kein Projekt passt in das Budget von { $budget }
portfolio-nothing-fits-mend = Geben Sie Budget und Kosten in derselben Einheit an
portfolio-outcome-slip = Auf die Ergebnisgröße { $outcome } bezieht sich kein Ziel, sie zählt also nicht
portfolio-outcome-slip-mend = Falls Sie { $meant } meinten, benennen Sie sie um

knapsack-read = Als Rucksackproblem gelesen: Jeder Gegenstand ist ein Projekt, sein Gewicht sind die Kosten, und die Kapazität ist das Budget.
knapsack-front-left-out = Die Front, die die Datei ab Zeile { $line } aufführt, wurde weggelassen.
knapsack-role = Größenangaben, Kapazität und Gegenstände
knapsack-too-short = die Datei endet vor ihrem letzten Gegenstand
knapsack-too-long = die Datei geht nach ihrem letzten Gegenstand weiter
knapsack-layout = Die erste Zeile gibt die Zahl der Gegenstände mit { $items } an. Nach der Kapazität braucht jeder eine Zeile mit seinem Gewicht und { $goals } Gewinnen.

example-next-year = Das nächste Jahr eines Cafés
example-large-portfolio = 60 Projekte einer Stadt
example-generated-portfolio =
    { $projects ->
        [one] { $projects } zufälliges Projekt (Seed { $seed })
       *[other] { $projects } zufällige Projekte (Seed { $seed })
    }
