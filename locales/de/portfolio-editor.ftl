## The preview of a table of projects. Roles stand in a narrow menu.

preview-project = Projekt
preview-role-cost = Kosten
preview-role-outcome-min = Kleinster Wert
preview-role-outcome-mode = Häufigster Wert
preview-role-outcome-max = Größter Wert
preview-role-outcome-mean = Mittelwert
preview-role-outcome-sd = Streuung (sd)
preview-role-outcome-values = Liste von Werten
preview-role-outcome-chance = Erfolgschance
preview-role-outcome-failure = Ausfallrisiko
preview-role-goal = Ziel
preview-role-goal-name = Name des Ziels
preview-role-goal-unit = Einheit des Ziels
preview-outcome-of = Ergebnisgröße, zu der { $column } gehört
preview-outcome-by-title = laut Titel
preview-with-chance = { $amount } ({ $chance })

## Generating

generate-problem = Problem
generate-problem-tours = Kunden besuchen
generate-problem-portfolio = Projekte wählen
generate-portfolio-help = Jedes Projekt bekommt zufällige Kosten, Gewinne und Stunden. Das Budget reicht für etwa die Hälfte.
generate-projects = Projekte
opening-field-projects = Projekte

## The fields for goals, in the preview and in the editor

goal-form-title = Ziele und Budget
goal-form-goals = Ziele
goal-form-number = Ziel { $number }
goal-form-outcome = Ergebnisgröße
goal-form-measure = Anstreben
goal-form-measure-choice =
    { $measure ->
        [least] Niedriges Mittel
        [excess] Wenig Überschreitung von
        [shortfall] Wenig Fehlbetrag zu
        [chance_over] Selten mehr als
        [chance_under] Selten weniger als
       *[most] Hohes Mittel
    }
goal-form-limit = Grenze
goal-form-unit = Einheit
goal-form-add = Neues Ziel
goal-form-remove = Ziel { $number } entfernen

## Editing a portfolio

edit-projects-how-to = Verschieben Sie das Budget oder ändern Sie Ziele und Projekte, und die besten Portfolios folgen.
edit-projects-how-to-and-run = Verschieben Sie das Budget oder ändern Sie Ziele und Projekte, und drücken Sie dann Start.
edit-budget = Budget
edit-projects-open-table = Ziele und Projekte…
edit-projects-title = Projekte
edit-projects-help = Ein Projekt bringt jede Ergebnisgröße mit der Wahrscheinlichkeit daneben, und sonst nichts davon.
edit-projects-add = Neues Projekt
edit-projects-add-outcome = Neue Ergebnisgröße
edit-projects-outcome-number = Ergebnisgröße { $number }
edit-projects-column-chance = Wahrsch. %
edit-projects-cell =
    { $column ->
        [cost] Kosten von Projekt { $number }
        [kind] Verteilung von { $outcome } in Projekt { $number }
        [numbers] Höhe von { $outcome } in Projekt { $number }
        [chance] Wahrscheinlichkeit von { $outcome } in Projekt { $number }, in Prozent
       *[name] Name von Projekt { $number }
    }
edit-projects-remove = Projekt { $number } entfernen
edit-projects-outcome-name = Name der Ergebnisgröße { $number }
edit-projects-remove-outcome = Ergebnisgröße { $number } entfernen

## Editing a portfolio: errors

edit-projects-chance-mend = Schreiben Sie eine Prozentzahl von 0 bis 100.
edit-projects-numbers-unfit = diese Verteilung braucht diese Zahlen: { $wanted }
edit-projects-numbers-unfit-mend = Setzen Sie Leerzeichen nur zwischen Zahlen, oder wählen Sie zuerst eine andere Verteilung.
edit-projects-outcome-taken = es gibt schon eine Ergebnisgröße { $outcome }
edit-projects-outcome-taken-mend = Wählen Sie einen anderen Namen.
edit-projects-outcome-in-use = ein Ziel betrifft { $outcome }
edit-projects-outcome-in-use-mend = Ändern oder entfernen Sie zuerst dieses Ziel.
