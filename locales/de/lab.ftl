## Captions

lab-invitation = Schreiben Sie ein Verfahren in JavaScript oder ändern Sie eine Vorlage. Simulator, Budget und Seed sind dieselben wie bei den Verfahren des Artikels. Drücken Sie Start oder Schritt.
    .portfolio = Ein eigenes Verfahren kann keine Projekte auswählen. Start führt hier ein eingebautes Verfahren aus.
lab-tours-only = Skripte arbeiten nur mit Touren, und die Instanz im Menü ist ein Portfolio. Wählen Sie dort einen Tag mit Kunden, um Ihres auszuführen.
lab-your-solver = Ihr Verfahren
lab-called-script = Das Skript des Aufrufs
lab-searching = { $solver } sucht. Jeder Punkt ist eine Tour im Archiv, mit ihren wahren Kosten.
    .portfolio = { $solver } sucht. Jeder Punkt ist ein Portfolio im Archiv, mit seinen wahren Werten.
lab-empty-archive = { $solver } hat am Ende keine Tour im Archiv. Rufen Sie problem.offer auf, bevor das Budget verbraucht ist.
lab-finished = { $findings } Als Nächstes: Vergleichen.
lab-stopped = Ihr Verfahren wurde angehalten. Die Meldung unter dem Editor nennt den Grund.

## The editor and its menu

lab-script = Skript
lab-open = Skript öffnen…
lab-open-label = Skript öffnen oder einen Bericht
lab-save = Speichern
lab-save-label = Das Skript als Datei speichern
lab-forget = Verwerfen
lab-forget-label = Diesen Entwurf verwerfen
lab-editor-label = Das JavaScript Ihres Verfahrens. Tab rückt ein, Escape verlässt den Editor.
lab-log-label = Das Protokoll des Skripts
lab-earlier-log = (Dieses Protokoll stammt von vor Ihren Änderungen.)
lab-drafts = Ihre Entwürfe
lab-draft = Entwurf { $number }: { $title }
lab-empty-script = Leer
lab-starters = Vorlagen
lab-starter-random = 1. Zufallssuche
lab-starter-climber = 2. Ein Bergsteiger auf dem Archiv
lab-starter-common = 3. Der Bergsteiger, an gleichen Tagen
lab-starter-adaptive = 4. Adaptives Pareto-Sampling
lab-starter-note = Durch Ändern entsteht Ihr eigener Entwurf
lab-unsaved-note = Wird erst beim Ändern gespeichert
lab-draft-forgotten = Der Entwurf „{ $title }“ wurde verworfen.
lab-draft-changed-twice = Ein anderer Tab hat diesen Entwurf gleichzeitig geändert. Beide bleiben erhalten: Ihrer ist jetzt der neueste Entwurf.

## Scripts that may not run

lab-stranger-note = Dieses Skript stammt aus einem Link oder einer Datei und wurde nicht ausgeführt. Lesen Sie es und drücken Sie dann Start.
lab-stranger = dieses Skript stammt aus einem Link oder einer Datei und wurde daher nicht ausgeführt
lab-stranger-mend = Lesen Sie es im Labor und drücken Sie dort Start.
lab-off = das Labor ist hier abgeschaltet, daher kann kein Skript laufen
lab-not-isolated =
    { $flaw ->
        [same-origin] Das Labor ist abgeschaltet: Ein Skript lässt sich hier nicht abschotten, weil seine Sandbox denselben Ursprung wie die Seite hat.
        [open-network] Das Labor ist abgeschaltet: Ein Skript lässt sich hier nicht abschotten, weil seine Sandbox das Netz erreichen könnte.
        [forbidden-worker] Das Labor ist abgeschaltet: Ein Skript lässt sich hier nicht abschotten, weil dieser Browser oder diese Website seinen Worker verbietet.
       *[no-start] Das Labor ist abgeschaltet: Ein Skript lässt sich hier nicht abschotten, weil seine Sandbox nicht gestartet ist.
    }

## Mistakes in a script. Names in code stay as they are: yield, search, estimate, simulate, draw, return, async.

script-stuck = Das Skript lief { $seconds } Sekunden ohne yield und wurde angehalten. Setzen Sie in jede lange Schleife ein yield.
script-long-step = ein Schritt hat ohne yield zu viel getan
script-long-step-mend = Setzen Sie in jede lange Schleife ein yield.
script-idle = die Suche hat eine Million Mal yield erreicht, ohne eine Tour zu erproben, und würde daher nie enden
script-idle-mend = Rufen Sie estimate oder simulate auf, oder beenden Sie die Suche mit return.
script-count-missing = der Wert fehlt oder ist keine Zahl
script-count-not-allowed = { $value } ist nicht erlaubt
script-count-mend = Geben Sie eine ganze Zahl von 1 bis { $most } an.
script-stop-not-number = der Wert ist keine Zahl
script-stop-not-customer = { $value } ist kein Kunde
script-stop-mend = Eine Tour ist ein Array der Zahlen 1 bis { $customers }.
script-not-tour = die Tour ist { $value }. Übergeben Sie ein Array der Zahlen 1 bis { $customers }.
script-not-places = übergeben Sie zwei Orte von 0 bis { $customers }.
script-not-sample = die Stichprobe ist { $value }. Übergeben Sie, was draw(n) geliefert hat.
script-not-estimates = die Schätzungen sind { $value }. Übergeben Sie [Fahren + Warten, Verspätung].
script-no-search = Die Funktion search fehlt. Beginnen Sie mit: function* search(problem) { "{" }
script-not-generator = search muss ein Generator sein. Schreiben Sie function* mit Stern und ohne async.
script-missing-star = { $error }. Um yield zu verwenden, schreiben Sie function* search mit Stern.
script-unclosed-brace = SyntaxError: Die Klammer { "{" } in dieser Zeile wird nie geschlossen. Ergänzen Sie ihr { "}" }.

## The reference beside the editor. The variables are pieces of code, or keys.

lab-reference-title = Was { $problem } bietet
lab-reference-introduction = Schreiben Sie { $search }. Jedes { $yield_keyword } beendet einen Schritt. Eine Tour ist ein Array der Zahlen 1 bis n. Der Lauf endet mit return oder bei der ersten Stichprobe, für die das Budget nicht mehr reicht.
lab-reference-random = Eine Tour; eine Zahl von 0 bis 1; eine ganze Zahl von 0 bis n − 1. Sie folgen dem Seed, wie auch { $random }.
lab-reference-costs = { "[" }Fahren + Warten, Verspätung]
lab-reference-estimate = { $costs } als Mittelwerte über n neue zufällige Tage, jeder mit eigenen Besuchsdauern. Kostet n Auswertungen.
lab-reference-draw = Eine Stichprobe von n Tagen, beliebig oft verwendbar. Kostenlos.
lab-reference-simulate = Dieselben zwei Mittelwerte auf dieser Stichprobe. Kostet deren n.
lab-reference-offer = Nimmt die Tour ins Archiv auf, wenn keine andere sie schlägt, und meldet, ob das geschah. Das Archiv ist Ihre Antwort.
lab-reference-archive = Seine Einträge als { $member }, höchstens { $most }; leert es.
lab-reference-instance = Die Anzahl; das Problem wie in seiner Datei, nur lesbar.
lab-reference-drive = Minuten zwischen zwei Orten. Das Depot ist 0.
lab-reference-budget = Übrige Auswertungen; der verbrauchte Anteil, von 0 bis 1.
lab-reference-say = Der Satz, der nach diesem Schritt angezeigt wird.
lab-reference-log = { $log } schreibt unter den Editor; die letzten { $lines } Zeilen bleiben stehen.
lab-reference-keys = Im Editor startet { $control } { $enter } den Lauf, und { $escape } verlässt den Editor.
lab-key-control = Strg
lab-key-enter = Enter
lab-key-escape = Esc

## Assignments

assignment-terms = { $instances }; { $seeds }; { $evaluations } Auswertungen je Lauf
assignment-terms-with-rivals = { $instances }; { $seeds }; { $evaluations } Auswertungen je Lauf; gegen { $rivals }
assignment-seed = Seed { $seed }
assignment-seed-range = Seeds { $first } bis { $last }
assignment-seeds = Seeds { $seeds }
assignment-given = Aufgabe: { $terms }.
assignment-for-practice = Übungsaufgabe: { $terms }.
assignment-practise = Übungsaufgabe
assignment-bad-list = die Liste ist leer oder enthält einen Eintrag doppelt
assignment-bad-list-mend = Geben Sie 1 bis { $most } Einträge an, jeden einmal.
assignment-no-value = { $part } hat keinen Wert
assignment-no-value-mend = Schreiben Sie es wie seeds:1-10.

## Handing in

report-hand-in = Abgeben
report-hand-in-note = Abgeben führt sie aus und speichert eine Datei, so oft Sie möchten.
report-name = Ihr Name
report-name-label = Ihr Name, für den Bericht
report-needs-name = ein Bericht braucht Ihren Namen
report-needs-name-mend = Tragen Sie ihn neben Abgeben ein.
report-saved = Gespeichert als { $file }, mit Ihrem Skript, seinen Ergebnissen und den Tests. Geben Sie diese Datei ab.

## Checking a report. One that is signed has the name of its $student.

report-check = Bericht prüfen
report-opened =
    { $signature ->
        [unsigned] Dieses Skript stammt aus einem Bericht. Lesen Sie es und drücken Sie dann „Bericht prüfen“, um es erneut auszuführen.
       *[signed] Dieses Skript stammt aus dem Bericht von { $student }. Lesen Sie es und drücken Sie dann „Bericht prüfen“, um es erneut auszuführen.
    }
report-not-for-link = Es gehört nicht zur Aufgabe in Ihrem Link.
report-other-assignment =
    { $signature ->
        [unsigned] Ein Bericht gehört zu einer anderen Aufgabe, daher zählen seine Ergebnisse nicht für Ihre.
       *[signed] Der Bericht von { $student } gehört zu einer anderen Aufgabe, daher zählen seine Ergebnisse nicht für Ihre.
    }
report-both-assignments = Seine Aufgabe: { $terms }. Ihre Aufgabe: { $expected_terms }.
report-holds =
    { $signature ->
        [unsigned] Die Zahlen in einem Bericht stimmen: Die Wiederholung ergab dieselben Ergebnisse und Tests. Aufgabe: { $terms }.
       *[signed] Die Zahlen im Bericht von { $student } stimmen: Die Wiederholung ergab dieselben Ergebnisse und Tests. Aufgabe: { $terms }.
    }
report-script-holds =
    { $signature ->
        [unsigned] Die Ergebnisse des Skripts in einem Bericht stimmen.
       *[signed] Die Ergebnisse des Skripts im Bericht von { $student } stimmen.
    }
report-other-release =
    { $count ->
        [one] Er wurde mit einer anderen Version von Paretour erstellt, in der { $rivals } anders suchte. Der Vergleich auf dieser Seite ist daher der heutige und kann von dem im Bericht abweichen.
       *[other] Er wurde mit einer anderen Version von Paretour erstellt, in der { $rivals } anders suchten. Der Vergleich auf dieser Seite ist daher der heutige und kann von dem im Bericht abweichen.
    }
report-does-not-hold =
    { $signature ->
        [unsigned] Die Zahlen in einem Bericht stimmen nicht.
       *[signed] Die Zahlen im Bericht von { $student } stimmen nicht.
    }
report-wrong-score = { $instance }, Seed { $seed }: Für { $indicator } ist { $claimed } angegeben, herausgekommen ist { $found }.
report-slightly-wrong-score = { $instance }, Seed { $seed }: Für { $indicator } ist { $claimed } angegeben, herausgekommen ist ein leicht anderer Wert.
report-no-score = nichts
report-other-tours = { $instance }: Das Skript hat andere Touren gefunden.
report-why-wrong = Die Datei wurde verändert, oder das Skript nutzt etwas anderes als den Seed des Laufs, etwa die Uhrzeit.
report-wrong-entry = Sein Eintrag { $path } lautet { $claimed }, herausgekommen ist aber { $found }.
report-missing-entry = Sein Eintrag { $path } fehlt oder hat die falsche Länge.
report-own-scores-hold = Die Ergebnisse des Skripts selbst stimmen.
