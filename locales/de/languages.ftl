## This language

language-name = Deutsch

## The menu of languages

language-menu = Sprache
language-close = Sprachmenü schließen
language-model-made = Deutsch und Spanisch wurden von einem Sprachmodell übersetzt und nicht muttersprachlich geprüft.
language-add = Eine Sprache hinzufügen
language-add-how = Speichern Sie die englischen Texte und übersetzen Sie so viele, wie Sie möchten. Benennen Sie die Datei nach Ihrer Sprache, etwa fr.ftl, und ziehen Sie sie zum Ausprobieren auf diese Seite.
language-save-template = en.ftl speichern
language-try-file = Datei ausprobieren …

## A language that cannot be used

language-no-tag = { $text } ist kein Sprachcode
language-no-tag-mend = Geben Sie einen wie de, es oder pt-BR an.
language-file-name = der Dateiname sagt nicht, welche Sprache es ist
language-file-name-mend = Benennen Sie sie nach dem Sprachcode, etwa fr.ftl oder pt-BR.ftl.
language-missing = Die gewünschte Sprache fehlt: { $file } ließ sich nicht aus dem Ordner der Seite laden.
language-broken = { $file } wurde nicht verwendet. { $error }
language-not-fluent = dieser Text ist kein gültiges Fluent
language-no-messages = sie enthält keine Texte
language-syntax-line = Beginnen Sie jeden Text mit seiner Kennung und einem Gleichheitszeichen, und rücken Sie weitere Zeilen ein.
language-syntax-braces = Prüfen Sie, ob jede geschweifte Klammer geschlossen ist, und lassen Sie die Namen darin wie im Englischen.
language-syntax-default = Markieren Sie genau eine Variante mit einem Stern, etwa *[other].

## After a language's file has been dropped on the page

language-trying = Sie probieren { $file } aus, bis die Seite neu geladen wird. Die Datei hat { $count } der { $total } Texte der Seite; alle anderen bleiben englisch.
language-publish = Zum Veröffentlichen legen Sie { $file } neben index.html und geben Links mit #lang={ $tag } weiter.
language-unknown-message = Zeile { $line }: Die Seite hat keinen Text { $id }.
language-unknown-variable = Zeile { $line }: { $id } bleibt englisch, denn dieser Text kennt { $variables } nicht.
language-unknown-reference = Zeile { $line }: { $id } bleibt englisch, weil es etwas in den geschweiften Klammern nicht gibt. Eine Variable beginnt mit $.
language-more-flaws =
    { $count ->
        [one] Ein weiterer Text hat einen solchen Fehler.
       *[other] { $count } weitere Texte haben solche Fehler.
    }
