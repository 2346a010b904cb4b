## Projects and portfolios in words

decision-no-projects = keine
decision-value = { $goal } { $value }
goal-pair-menu = Ziele im Diagramm
goal-pair = { $level } × { $upright }

## Try it

try-portfolio-task = Sie haben { $budget } zur Verfügung, und niemand weiß genau, was ein Projekt bringt. Klicken Sie die Projekte Ihrer Wahl an.
try-portfolio-task-certain = Sie haben { $budget } zur Verfügung. Klicken Sie die Projekte Ihrer Wahl an.
try-portfolio-again = Wählen Sie andere Projekte. Können Sie ein Ziel verbessern, ohne ein anderes zu verschlechtern?
try-portfolio-too-dear = Ihre Projekte kosten jetzt mehr als das Budget von { $budget }. Nehmen Sie eines heraus.
try-own-portfolio = Ihr Portfolio: { $values }. Übrig: { $left }.
try-other-portfolio = Dieses Portfolio: { $values }.
try-portfolio-search = { $solver } prüft Tausende Portfolios in zufälligen Jahren und behält die besten als blaue Punkte.
try-portfolios-found =
    { $count ->
        [one] { $solver } hat { $count } Portfolio gefunden.
       *[other] { $solver } hat { $count } Portfolios gefunden; jedes wägt die Ziele anders ab.
    }
try-portfolio-rings-best = Die Ringe sind die Portfolios, die kein anderes übertrifft (die Pareto-Front).
try-portfolio-rings-quick = Die Ringe sind die besten Portfolios aus einer schnellen Suche.
try-portfolio-unbeaten = Keines davon übertrifft Ihres.
try-portfolio-beaten =
    { $count ->
        [one] { $count } davon übertrifft Ihres und ist bei keinem Ziel schlechter.
       *[other] { $count } davon übertreffen Ihres und sind bei keinem Ziel schlechter.
    }
try-project-button = Projekt { $number }: { $name }

## Choosing a portfolio

decide-looking = Die besten Portfolios werden gesucht…
decide-no-front = Noch gibt es keine Portfolios zur Auswahl. Drücken Sie Start.
decide-none-remain = Kein Portfolio erfüllt alle Wünsche. Erweitern Sie einen Filter, oder löschen Sie die Filter.
decide-compromise = Bester Kompromiss: { $values }.
decide-picked = Ihre Wahl: { $values }.
decide-remaining =
    { $count ->
        [one] { $count } von { $all } Portfolios bleibt übrig.
       *[other] { $count } von { $all } Portfolios bleiben übrig.
    }
decide-how-to-brush = Ziehen Sie entlang einer Achse, um die { $all } Portfolios einzugrenzen.
decide-how-to-pick = Klicken Sie auf einen Punkt, um ein anderes zu wählen.
decide-neighbours = Entlang der Front
decide-previous = Voriges Portfolio
decide-next = Nächstes Portfolio
decide-clear-brushes = Filter löschen
years-play-one = Ein Jahr simulieren
years-add-many = 1.000 Jahre dazu
years-latest = Zuletzt: { $totals }.
years-played =
    { $count ->
        [one] { $count } Jahr simuliert.
       *[other] { $count } Jahre simuliert.
    }

## The details, and the printed plan

decide-title = Das gewählte Portfolio
decide-front = Die übrigen Portfolios
decide-table-empty = Es gibt keine.
decide-table-cut = Dies sind die ersten { $shown } von { $all }. Speichern Sie die Front als Tabelle, um alle zu erhalten.
decide-goal = Ziel
decide-goal-value = Wert
decide-goal-range = In 9 von 10 Jahren
decide-range = { $outcome } gesamt: { $low } bis { $high }
decide-project = Projekt
decide-cost = Kosten
decide-mean-of = { $outcome } (Mittel)
decide-plan-summary =
    { $count ->
        [one] { $count } Projekt für { $spent } bei einem Budget von { $budget }.
       *[other] { $count } Projekte für { $spent } bei einem Budget von { $budget }.
    }
decide-plan-expectation = Was zu erwarten ist
decide-plan-left-out = Nicht gewählt: { $projects }.
