number-decimal-mark = ,
number-group-mark = { "." }
number-grouped-from = 4
number-percent = { $number } %
number-under = <{ $number }
number-over = >{ $number }
number-thousands = { $number } Tsd.
number-millions = { $number } Mio.
number-billions = { $number } Mrd.
number-trillions = { $number } Bio.
number-malformed = { $text } ist keine Zahl
number-write-like = Schreiben Sie eine Zahl wie { $example } oder 45e6.

duration-seconds =
    { $count ->
        [one] { $count } Sekunde
       *[other] { $count } Sekunden
    }
duration-minutes =
    { $count ->
        [one] { $count } Minute
       *[other] { $count } Minuten
    }
duration-hours =
    { $count ->
        [one] { $count } Stunde
       *[other] { $count } Stunden
    }
duration-days =
    { $count ->
        [one] { $count } Tag
       *[other] { $count } Tage
    }

between-sentences = { " " }
between-items = { ", " }
list-and = { $others } und { $last }
quoted = „{ $text }“
with-full-stop = { $words }.

error = { $cause }.
error-at = { $place }: { $cause }.
warning = { $cause }. { $mend }.
place-line = Zeile { $line }
unknown-name =
    { $kind ->
        [activity] unbekannte Aktivität { $name }
        [algorithm] unbekannter Algorithmus { $name }
        [control] unbekanntes Bedienelement { $name }
        [distribution] unbekannte Verteilung { $name }
        [field] unbekanntes Feld { $name }
        [goal] unbekanntes Ziel { $name }
        [instance] unbekannte Instanz { $name }
        [key] unbekannter Schlüssel { $name }
        [layer] unbekannte Ebene { $name }
        [lesson] unbekannte Lektion { $name }
        [measure] unbekanntes Maß { $name }
        [metric] unbekanntes Abstandsmaß { $name }
        [panel] unbekannte Ansicht { $name }
        [parameter] unbekannter Parameter { $name }
        [part] unbekannter Teil { $name }
        [problem] unbekanntes Problem { $name }
        [role] unbekannte Rolle { $name }
        [rounding] unbekannte Rundung { $name }
        [rule] unbekannte Regel { $name }
        [service-type] unbekannte Verteilung der Besuchsdauer { $name }
        [setting] unbekannte Einstellung { $name }
        [starter] unbekannte Vorlage { $name }
        [swap] unbekannte Vertauschung { $name }
        [switch] unbekannter Schalterwert { $name }
        [task] unbekannte Aufgabe { $name }
        [theme] unbekanntes Farbschema { $name }
        [time-unit] unbekannte Zeiteinheit { $name }
        [trail] unbekannte Spur { $name }
        [unit] unbekannte Einheit { $name }
        [word] unbekanntes Wort { $name }
       *[choice] unbekannte Auswahl { $name }
    }
unknown-name-guess = Meinten Sie { $name }?
unknown-name-guess-among = Meinten Sie { $name }? Zur Wahl stehen: { $choices }.
unknown-name-choices = Zur Wahl stehen: { $choices }.
unknown-name-no-choices = Hier lässt sich nichts einstellen.

remedy-with-flag = { $remedy }{ $flag }
remedy-minutes = Als Minuten lesen
remedy-seconds = Als Sekunden lesen
remedy-hours = Als Stunden lesen
remedy-days = Als Bruchteile eines Tages lesen
remedy-clock-times = Als Uhrzeiten lesen
remedy-degrees = Als Längen- und Breitengrad lesen
remedy-metres = Als Meter lesen
remedy-swap = Beide vertauschen
remedy-mirror = In beiden Richtungen dieselben Zeiten nehmen
remedy-hidden-rows = Ausgeblendete Zeilen mitlesen
remedy-decimal-point = Die Datei hat Dezimalpunkte
remedy-decimal-comma = Die Datei hat Dezimalkommas
remedy-travel-in-seconds = Fahrzeiten als Sekunden lesen
remedy-visits-in-hours = Besuchsdauern als Stunden lesen
remedy-visit-column = Als Besuchsdauer lesen
remedy-window-column = Als Zeitfenster lesen

## Goals

goal-effort = Fahren und Warten
goal-lateness = Verspätung
goal-minutes = min
goal-unnamed =
    { $measure ->
        [excess] { $outcome } über { $limit }
        [shortfall] { $outcome } unter { $limit }
        [chance_over] Risiko: { $outcome } über { $limit }
        [chance_under] Risiko: { $outcome } unter { $limit }
       *[most] { $outcome }
    }
