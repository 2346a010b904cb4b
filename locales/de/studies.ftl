## A study that cannot be made

study-empty = es gibt nichts zu untersuchen
study-empty-mend = Wählen Sie mindestens eine Instanz und einen Algorithmus.
study-mixed-problems = eine Studie kann Touren und Portfolios nicht mischen
study-mixed-problems-mend = Legen Sie für jedes Problem eine eigene Studie an.
study-no-budget = { $algorithm } hat kein Budget und lässt sich daher nicht bei gleichem Budget vergleichen
study-no-budget-mend = Lassen Sie das Verfahren weg: Die Studie findet die wahre Front selbst.
study-listed-twice = { $algorithm } ist zweimal aufgeführt
study-listed-twice-mend = Führen Sie jeden Algorithmus nur einmal auf.
study-place-runs = Läufe
study-runs-not-allowed = { $runs } ist nicht erlaubt
study-runs-not-allowed-mend = Verwenden Sie eine ganze Zahl von 1 bis { $most }.
study-foreign-job = der Auftrag gehört zu einer anderen Studie

## Warnings about scores

study-no-tour-exists = Für { $instance } gibt es keine Tour, die nur Straßen benutzt; die Instanz hat daher keine Ergebnisse und fehlt in den Mittelwerten
study-no-tour-exists-mend = Geben Sie für mehr Teilstrecken eine Fahrzeit an
study-no-tour-found = Kein Lauf hat für { $instance } eine Tour gefunden; die Instanz hat daher keine Ergebnisse und fehlt in den Mittelwerten
study-no-tour-found-mend = Erhöhen Sie das Budget oder prüfen Sie die Straßen
study-empty-runs =
    { $runs ->
        [one] { $solver } hat in { $runs } Lauf keine Tour gefunden, obwohl es eine gibt; die Mittelwerte von IGD+ und Epsilon sind daher nicht definiert
       *[other] { $solver } hat in { $runs } Läufen keine Tour gefunden, obwohl es eine gibt; die Mittelwerte von IGD+ und Epsilon sind daher nicht definiert
    }
study-empty-runs-mend = Erhöhen Sie das Budget

## Measures of how good a front is

study-hypervolume = Hypervolumen
study-epsilon = Additives Epsilon
study-q1-title = Gefundener Anteil der besten Touren (Q1)
    .portfolio = Gefundener Anteil der besten Portfolios (Q1)
study-q1-title-short = Beste Touren gefunden
    .portfolio = Beste Portfolios gefunden
study-q1-title-shortest = Gefunden
study-hypervolume-title = Anteil an der Fläche der besten Front (Hypervolumen)
    .portfolio = Anteil am Volumen der besten Front (Hypervolumen)
study-hypervolume-title-short = Abgedeckte Fläche
    .portfolio = Abgedecktes Volumen
study-hypervolume-title-shortest = Fläche
    .portfolio = Volumen
study-igd-title = Mittlerer Abstand zur besten Front (IGD+, Minuten)
    .portfolio = Mittlerer Abstand zur besten Front (IGD+, skalierte Ziele)
study-igd-title-short = Mittl. Abstand (min)
    .portfolio = Mittl. Abstand (skaliert)
study-epsilon-title = Größter Abstand zur besten Front (Epsilon, Minuten)
    .portfolio = Größter Abstand zur besten Front (Epsilon, skalierte Ziele)
study-epsilon-title-short = Max. Abstand (min)
    .portfolio = Max. Abstand (skaliert)
study-epsilon-title-shortest = Epsilon
study-gap = { $minutes } min
    .portfolio = { $scaled }
study-no-value = kein Wert

## The table of a study

study-table-instance = Instanz
study-table-front = Front
study-table-best-found = { $tours } (beste gefundene)
study-table-no-test = kein Test
study-table-mean = Mittelwert
study-table-of-q1 = Mittleres Q1 (mehr ist besser)
study-table-of-hypervolume = Mittleres Hypervolumen als Anteil an dem der Referenzfront (mehr ist besser)
study-table-of-igd = Mittleres IGD+ (weniger ist besser)
    .portfolio = Mittleres IGD+ (weniger ist besser; jedes Ziel ist auf eine Spanne von etwa 1 skaliert)
study-table-of-epsilon = Mittleres additives Epsilon (weniger ist besser)
    .portfolio = Mittleres additives Epsilon (weniger ist besser; jedes Ziel ist auf eine Spanne von etwa 1 skaliert)
study-table-caption =
    { $runs ->
        [one] { $measure } aus { $runs } Lauf mit je { $evaluations } Auswertungen, Seed { $seed }.
       *[other] { $measure } aus { $runs } Läufen mit je { $evaluations } Auswertungen, Seed { $seed }.
    }
study-table-caption-unfinished =
    { $runs ->
        [one] { $measure } aus den schon beendeten von { $runs } Lauf mit je { $evaluations } Auswertungen, Seed { $seed }.
       *[other] { $measure } aus den schon beendeten von { $runs } Läufen mit je { $evaluations } Auswertungen, Seed { $seed }.
    }
study-table-tests = Zweiseitige Wilcoxon-Rangsummentests nennen den besseren Algorithmus: n nicht signifikant; s, s* und s** signifikant zum Niveau 0,05, 0,01 und 0,001.
study-table-unknown-front = Wo die wahre Front unbekannt ist, werden die Läufe am Besten gemessen, was alle Läufe zusammen gefunden haben.
study-table-empty-front = Eine Instanz mit einer Front von 0 hat keine Tour als Maßstab und fehlt in den Mittelwerten.
study-table-empty-runs = Ein Lauf ohne Tour belegt in den Tests den letzten Rang, und ein Mittelwert, der ihn enthält, ist nicht definiert.
study-summary =
    { $runs ->
        [one] { $finished } von { $runs } Lauf. Mittleres Q1: { $means }.
       *[other] { $finished } von { $runs } Läufen. Mittleres Q1: { $means }.
    }

## Why a script was stopped

script-fault-on-line = Zeile { $line }: { $message }
script-sends-too-much = Das Skript sendet mehr, als ein Lauf verarbeiten kann.
script-empty-archive = Der Lauf endete ohne Tour im Archiv. Rufen Sie problem.offer auf, bevor das Budget verbraucht ist.
