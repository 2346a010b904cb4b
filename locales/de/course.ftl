## The top of course.html. The lessons themselves are in lessons.ftl

course-description = Ein einstündiger Kurs über Mehrzieloptimierung unter Unsicherheit, mit interaktiven Abbildungen.
course-window-title = Kurze Tour oder pünktliche? Ein Kurs mit Paretour
course-title = Kurze Tour oder pünktliche?
course-language = Sprache
course-lead = Wie man wählt, wenn es mehrere Ziele gibt und der Ausgang vom Zufall abhängt. Jede Abbildung ist interaktiv und antwortet Ihnen. Der Kurs dauert etwa eineinviertel Stunden.
course-opening-legend = Ein Techniker besucht jeden Kunden auf der Karte. Eine Ameisenkolonie sucht die besten Reihenfolgen, und jeder Punkt im Diagramm ist eine, die sie behält.
course-contents = Inhalt
course-formulas = In Formeln: { $model }, { $ants } und { $annealing }.
course-formulas-model = das Modell
course-formulas-ants = die Ameisenkolonie
course-formulas-annealing = die simulierte Abkühlung
course-print = Mit Ergebnissen und Lösungen drucken
course-print-busy = Die Ergebnisse werden berechnet …
course-no-script = Die Abbildungen brauchen JavaScript und WebAssembly.
course-open-lesson = In der App öffnen

## The model. From here on a variable is a formula, such as $tour for x. Use each exactly once

course-model-title = Das Modell in Formeln
course-model-notation = Dieser Teil verwendet die Notation des Artikels. Eine Tour { $tour } ist eine Reihenfolge der Kunden, und { $all_tours } ist die Menge aller Touren. Kunde { $customer } hat das Zeitfenster { $window }, und der Besuch dauert eine zufällige Zeit { $visit }. Ein Szenario { $scenario } ist ein Tag: ein Wert für jedes { $every_visit }. Die Fahrt von { $from } nach { $to } dauert { $drive }. Erreicht der Techniker { $reached } zur Zeit { $arrival }, so erreicht er den nächsten Kunden { $next } zur Zeit
course-model-costs = Ein Tag hat zwei Kosten: erstens Fahren plus Warten, zweitens die Verspätung. { $positive_part } bedeutet { $value }, wo das positiv ist, und sonst null.
course-model-goals = Die Ziele sind ihre Erwartungswerte, und beide sollen klein sein:
course-model-dominance = Eine Tour { $better } dominiert { $worse }, wenn { $condition } für beide Ziele gilt, und für eines davon strikt. Die Touren, die von keiner in { $all_tours } dominiert werden, heißen Pareto-optimal. Ein Verfahren kann { $goal } nicht sehen. Es zieht { $scenarios } Szenarien und bezahlt { $evaluations } Auswertungen für die Schätzung

## The ant colony. $heading is the bold name of a part, and has the message after it

course-ants-title = Die Ameisenkolonie, SP-ACO
course-ants-start = Jede Straße von { $from } nach { $to } hat für jedes Ziel einen Pheromonwert { $pheromone }, anfangs 1. Das Archiv { $archive } ist zunächst leer. Eine Periode zieht zufällige Gewichte { $weights }, die { $rounds } Runden lang gelten. Eine Runde hat vier Teile.
course-ants-walk = { $heading } Jede der { $ants } Ameisen baut eine Tour. Von { $from } geht sie zu einem noch nicht besuchten Kunden { $to } mit der Wahrscheinlichkeit
course-ants-walk-heading = Laufen.
course-ants-visibility = Die erste Summe läuft über die verbliebenen Kunden. Die Sichtbarkeit { $visibility } könnte aussichtsreiche Straßen bevorzugen, doch der Artikel belässt sie bei 1.
course-ants-compare = { $heading } Alle Ameisen erleben dasselbe Szenario, und die Tour { $tour } mit dem kleinsten Wert { $cost } gewinnt die Runde. Sie ersetzt die beste Tour { $best } der Periode, wenn sie auch in { $scenarios } neuen Szenarien besser abschneidet. Diese Zahl wächst mit der Runde { $round }.
course-ants-compare-heading = Vergleichen.
course-ants-learn = { $heading } Alles Pheromon verdunstet um den Anteil { $evaporation }, und die beiden Touren legen neues. Eine eckige Klammer ist 1, wenn die Straße in dieser Tour liegt, und sonst 0.
course-ants-learn-heading = Lernen.
course-ants-values = Die Werte im Artikel sind { $evaporation }, { $best_deposit } und { $winner_deposit }.
course-ants-keep = { $heading } { $best } wird anhand von { $scenarios } Szenarien geschätzt. Dominiert nichts in { $archive } diese Tour, wird sie aufgenommen, und die von ihr dominierten scheiden aus.
course-keep-heading = Behalten.

## Annealing

course-annealing-title = Die simulierte Abkühlung, SPSA
course-annealing-start = Die Suchmenge { $set } enthält { $size } Touren { $tours }, jede mit eigenen Gewichten { $weights }. Sie kommen reihum zum Zug, und ein Zug hat drei Teile.
course-annealing-turn = { $heading } Der Gegner { $rival } ist die nächstgelegene Tour der Menge, die von { $tour } nicht dominiert wird. Wo { $same_tour } vor ihm liegt, beurteilt an { $scenarios } Szenario, wird das Gewicht mit { $factor } multipliziert. Sonst wird es durch { $divisor } geteilt. Danach werden die Gewichte auf die Summe 1 normiert. Ohne Gegner werden sie zufällig gezogen.
course-annealing-turn-heading = Ausweichen.
course-annealing-move = { $heading } Ein Nachbar { $neighbour } entsteht, indem ein bis vier Abschnitte der Tour umgekehrt werden. Beide werden anhand von { $scenarios } Szenarien geschätzt, und { $same_neighbour } tritt an ihre Stelle mit der Wahrscheinlichkeit
course-annealing-move-heading = Ziehen.
course-annealing-keep = { $heading } Sobald { $condition } gilt, wird ein angenommener Nachbar anhand von { $scenarios } Szenarien geschätzt und dem Archiv { $archive } angeboten.
course-annealing-cooling = Nach je { $turns } Zügen wird die Temperatur { $temperature } mit { $factor } multipliziert, und { $scenarios } wächst um 1. Je seltener also Züge zum Schlechteren werden, desto sorgfältiger werden sie auch beurteilt.

## Numbers in the formulas. Change only their decimal mark

course-value-evaporation = 0,00005
course-value-best-deposit = 0,0005
course-value-winner-deposit = 0,000005
course-value-weight-factor = 1,1
course-value-cooling = 0,9

## The foot of the page

course-source = Das Problem, beide Algorithmen und Tabelle 1 stammen aus Walter J. Gutjahr, { $paper } (2005). Um Ihren eigenen Tag auszuprobieren oder das Experiment zu wiederholen, öffnen Sie { $app }.
course-source-app = die App
