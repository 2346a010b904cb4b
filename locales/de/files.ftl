## Lists in notes and warnings

file-list-abridged =
    { $more ->
        [one] { $shown } und noch { $more }
       *[other] { $shown } und { $more } weitere
    }
file-lines =
    { $count ->
        [one] Zeile { $lines }
       *[other] Zeilen { $lines }
    }
file-note-on-lines = { $note }: { $lines }.
file-too-many-warnings = Nur die ersten { $most } Warnungen werden angezeigt.

## What became of each part of a file

account-part =
    { $kind ->
        [column] Spalte { $name }
        [row] Zeile { $name }
        [sheet] Blatt { $name }
        [feature] Objekt { $name }
       *[key] Schlüssel { $name }
    }
account-used = { $part }: verwendet als { $role }
account-used-as-format-says = { $part }: verwendet, wie es das Format vorsieht
account-used-as-name-says = { $part }: verwendet, wie es der Name sagt
account-ignored = { $part }: wie gewünscht ignoriert
account-harmless = { $part }: ohne Einfluss und weggelassen
account-not-understood = { $part }: nicht verstanden und weggelassen
account-could-matter = { $part }: nicht verstanden und weggelassen, könnte aber { $likeness } sein
account-warning =
    { $kind ->
        [column] Die Spalte { $name } wurde nicht gelesen, könnte aber { $likeness } sein
        [row] Die Zeile { $name } wurde nicht gelesen, könnte aber { $likeness } sein
        [sheet] Das Blatt { $name } wurde nicht gelesen, könnte aber { $likeness } sein
        [feature] Das Objekt { $name } wurde nicht gelesen, könnte aber { $likeness } sein
       *[key] Der Schlüssel { $name } wurde nicht gelesen, könnte aber { $likeness } sein
    }
account-passed-over =
    { $kind ->
        [column] Ignorierte Spalten: { $names }.
        [row] Ignorierte Zeilen: { $names }.
        [sheet] Ignorierte Blätter: { $names }.
        [feature] Ignorierte Objekte: { $names }.
       *[key] Ignorierte Schlüssel: { $names }.
    }

## Values in JSON

json-found-list =
    { $count ->
        [one] hier steht eine Liste mit { $count } Eintrag
       *[other] hier steht eine Liste mit { $count } Einträgen
    }
json-found-object = hier steht ein Objekt
json-found-text = hier steht der Text { $text }
json-found-value = hier steht { $value }
json-give-object = Geben Sie ein Objekt in { "{" } { "}" } an.
json-give-list = Geben Sie eine Liste in [ ] an.
json-give-number = Geben Sie eine Zahl ohne Anführungszeichen an.
json-give-text = Geben Sie Text in Anführungszeichen an.
json-give-boolean = Geben Sie true oder false an.
json-field-missing = das Feld { $field } fehlt
json-field-missing-mend = Ergänzen Sie es.
json-version-later = das ist Version { $version } aus einem neueren Paretour; dieses liest Version { $newest }
json-version-later-mend = Verwenden Sie zum Öffnen ein neueres Paretour.
json-version-unknown = es gibt keine Version { $version }
json-version-unknown-mend = Verwenden Sie { $newest }.

## Text and its encoding

encoding-guessed = Die Datei ist nicht in UTF-8 kodiert (Zeile { $line }) und wurde deshalb als Windows-1252 gelesen. Wählen Sie eine andere Kodierung, falls Namen falsch aussehen.

## Parts of a file, and what they were used as

account-on-line = Nr. { $line }
account-in-all = (insgesamt { $count })
account-role-end-mark = Endmarke
account-role-places = Orte

## Solomon's files and their relatives

solomon-end-mark = Zeile { $line } ist die Endmarke 999 und kein Kunde.
solomon-depot-service = Die Besuchsdauer des Depots wurde ignoriert.
solomon-wrong-count = angekündigt sind { $announced } Zeilen, die Datei hat aber { $found }
solomon-wrong-count-mend = Berichtigen Sie die Zahl oder besorgen Sie die vollständige Datei.
solomon-li-and-lim = Datei nach Li und Lim: Ignoriert wurden die Fahrzeuge und die Regel, dass jede Abholung vor ihrer Lieferung liegt.
solomon-read = Solomon-Datei: Die Fahrzeuge und ihre Kapazität wurden ignoriert. Ein Servicetechniker besucht alle.
solomon-not-rounded = Die Entfernungen sind nicht gerundet. Veröffentlichte Ergebnisse zu dieser Datei verwenden die Rundung „dumas“{ $flag }.

## The names of built-in and generated instances

example-mossford = Ein Tag in Mossford
example-boiler-service = Heizungswartung
example-test-instance = Testinstanz { $number }
example-fewer-windows = weniger Zeitfenster, Besuche { $minutes } min
example-more-windows = mehr Zeitfenster, Besuche { $minutes } min
example-generated =
    { $customers ->
        [one] { $customers } zufälliger Kunde (Seed { $seed }, { $windows } Zeitfenster, Besuche { $shortest }–{ $longest } min)
       *[other] { $customers } zufällige Kunden (Seed { $seed }, { $windows } Zeitfenster, Besuche { $shortest }–{ $longest } min)
    }
