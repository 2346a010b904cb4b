goals-name-with-unit = { $name } ({ $unit })
goals-value = { $name } { $value }
goals-two-values = { $across }; { $upwards }
goals-scatter-title = Jeder Punkt ist ein Portfolio
goals-title-short = Portfolios
goals-parallel-title = Jede Linie ist ein Portfolio
goals-parallel-title-inviting = Jede Linie ist ein Portfolio. Ziehen Sie zum Filtern entlang einer Achse.
goals-ants = Ameisen, in einem Jahr
goals-pointed = Dieses
goals-own = Ihres
goals-chosen = Gewählt
goals-brush = { $name }: von { $best } bis { $worst }.
goals-no-brush = { $name }: kein Filter.
goals-remaining = Übrige Portfolios: { $count } von { $total }
goals-scatter-summary = Portfolios als Punkte, mit { $across } nach rechts und { $upwards } nach oben.
goals-parallel-summary = Portfolios als Linien über je eine Achse pro Ziel. Weiter oben ist besser.
goals-summary-lane =
    { $count ->
        [one] { $name }: ein Portfolio, mit { $best }.
       *[other] { $name }: { $count } Portfolios, bestenfalls mit { $best }.
    }
goals-summary-target =
    { $count ->
        [one] { $name }: ein Portfolio.
       *[other] { $name }: { $count } Portfolios.
    }
goals-summary-notable = { $name }: { $values }.
goals-best = Beste Portfolios
goals-hint-searching = Die Suche läuft. Die ersten Portfolios erscheinen hier.
goals-hint-try = Wählen Sie Projekte, dann landet Ihr Portfolio hier

projects-title = Projekte, bei einem Budget von { $budget }
projects-title-short = Projekte
projects-title-shares =
    { $count ->
        [one] Projekte im einzigen übrigen Portfolio
       *[other] Projekte in den { $count } übrigen Portfolios
    }
projects-title-pheromone = Was die Ameisen anzieht
projects-title-move = Der versuchte Zug
projects-unnamed = Projekt { $number }
projects-left = { $amount } übrig
projects-over = { $amount } zu viel
projects-bar-empty = Wählen Sie unten Projekte
projects-cost = Kostet { $cost }
projects-range = Übliche Spanne
projects-pheromone = Pheromon
projects-in-all = In allen
projects-in-some = In einigen
projects-in-none = In keinem
projects-added = Dazu
projects-dropped = Weg
projects-point-at-tile = Jede Kachel ist ein Projekt. Zeigen Sie auf eine.
projects-costs = { $name }, mit Kosten von { $cost }.
projects-is-in = Portfolios damit: { $count } von { $total }.
projects-has-pheromone = Sein Pheromon steht bei { $share }.
projects-is-chosen = Es ist gewählt.
projects-is-not-chosen = Es ist nicht gewählt.
projects-does-not-fit = Es passt nicht ins übrige Budget.
projects-count =
    { $count ->
        [one] ein Projekt
       *[other] { $count } Projekte
    }
projects-summary = Gewählt: { $names }. Das braucht { $spent } vom Budget von { $budget }.
projects-summary-shares = In allen übrigen Portfolios: { $all }. In einigen: { $some }. In keinem: { $none }.
projects-summary-pheromone = Mit dem meisten Pheromon: { $names }.
projects-summary-move = Der Zug nimmt dazu: { $added }. Er lässt weg: { $dropped }.

outcomes-title = Was ein Jahr bringen kann
outcomes-title-short = Ergebnisgrößen
outcomes-no-portfolio = Wählen Sie ein Portfolio, um zu sehen, was es bringen kann.
outcomes-mean = im Mittel { $mean }
outcomes-chance-under = zu { $chance } unter { $limit }
outcomes-chance-over = zu { $chance } über { $limit }
outcomes-last-year = Letztes Jahr
outcomes-years =
    { $count ->
        [one] Ein gespieltes Jahr
       *[other] { $count } gespielte Jahre
    }
outcomes-summary = { $name }: im Mittel { $mean }.
outcomes-summary-year = Das letzte Jahr brachte { $total }.
