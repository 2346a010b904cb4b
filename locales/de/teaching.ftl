## A lesson that is open. Its own text is in lessons.ftl

lesson-step-name = Schritt { $number }.
lesson-back = Zurück
lesson-next = Weiter
lesson-next-lesson = Nächste Lektion
lesson-finish = Beenden
lesson-check = Prüfen
lesson-hint = Tipp
lesson-tell = Lösung zeigen
lesson-right = Richtig.
lesson-wrong = Nicht ganz.
lesson-done = Erledigt.
lesson-told = Die Lösung: { $answer }.
lesson-number-with-unit = { $number } { $unit }
lesson-no-number = Geben Sie zuerst eine Zahl ein, etwa 12 oder 0,5.
lesson-no-tour = Wählen oder vervollständigen Sie zuerst eine andere Tour.
lesson-first-try = Lektion abgeschlossen. Auf Anhieb richtig: { $right } / { $asked }
lesson-still-open =
    { $count ->
        [one] Noch offen: Schritt { $steps }
       *[other] Noch offen: Schritte { $steps }
    }

## The list of lessons

lesson-list-lessons-done =
    { $count ->
        [one] { $done } von { $count } Lektion abgeschlossen.
       *[other] { $done } von { $count } Lektionen abgeschlossen.
    }
lesson-list-kept-nowhere = Ihr Fortschritt bleibt erhalten, bis Sie diese Seite schließen.
lesson-list-browser-full = Der Speicher dieses Browsers ist voll. Ihr neuester Fortschritt bleibt daher nur erhalten, bis Sie diese Seite schließen.
lesson-list-kept-in-browser = Ihr Fortschritt wird in diesem Browser gespeichert.
lesson-list-kept-in-course-system = Ihr Fortschritt geht an Ihre Lernplattform.
lesson-list-steps-done =
    { $count ->
        [one] { $done } von { $count } Schritt erledigt
       *[other] { $done } von { $count } Schritten erledigt
    }
lesson-list-done = Abgeschlossen
lesson-list-done-with-score = Abgeschlossen: { $right } von { $asked } auf Anhieb richtig
lesson-list-remove = { $title } entfernen
lesson-list-removed = Die Lektion { $title } wurde entfernt.
lesson-list-forgot = Ihr Fortschritt in allen Lektionen wurde gelöscht.
lesson-list-unreadable = Das lässt sich nicht lesen: { $error }

## The package for a course system

package-title = Paretour: kurze Tour oder pünktliche?
package-ticked = es sind { $count } Lektionen angekreuzt
package-ticked-mend = Kreuzen Sie 1 bis { $most } an.
package-unwritten = das Paket konnte nicht geschrieben werden ({ $reason })
package-foreign-page = paretour.html stammt nicht von Paretour
package-foreign-page-mend = Legen Sie die Originaldatei neben diese Seite.

## Faults in a lesson's file. The names of its fields, such as choices and right, stay in English

lesson-file-place-lesson = Lektion { $name }
lesson-file-place-whole = die ganze Lektion
lesson-file-place-step = Schritt { $number }
lesson-file-empty = das Feld ist leer
lesson-file-empty-mend = Schreiben Sie ein paar Worte hinein.
lesson-file-several-asks = er stellt mehr als eine Aufgabe
lesson-file-several-asks-mend = Behalten Sie nur eines der Felder choices, number und task.
lesson-file-none-right = keine Antwort ist richtig
lesson-file-none-right-mend = Geben Sie einer davon "right": true.
lesson-file-nothing-to-beat = es gibt keine Tour zu schlagen
lesson-file-nothing-to-beat-mend = Nennen Sie eine im Link des Schritts, etwa versus=3,1,2.
lesson-file-give-cells = Geben Sie für jede Überschrift der ersten Zeile eine Zelle an.
lesson-file-give-not-negative = Geben Sie null oder mehr an.
lesson-file-give-days = Geben Sie { $least } bis { $most } Tage an.
lesson-file-too-many =
    { $things ->
        [bytes] es sind { $count } Bytes
        [cells] es sind { $count } Zellen
        [keys] es sind { $count } Schlüssel
        [words] es sind { $count } Wörter
       *[characters] es sind { $count } Zeichen
    }
lesson-file-give-at-most =
    { $things ->
        [bytes] Erlaubt sind höchstens { $most } Bytes.
        [cells] Erlaubt sind höchstens { $most } Zellen.
        [columns] Erlaubt sind höchstens { $most } Spalten.
        [keys] Erlaubt sind höchstens { $most } Schlüssel.
        [rows] Erlaubt sind höchstens { $most } Zeilen.
        [words] Erlaubt sind höchstens { $most } Wörter.
        [wrong-answers] Erlaubt sind höchstens { $most } falsche Antworten.
       *[characters] Erlaubt sind höchstens { $most } Zeichen.
    }
lesson-file-give-between =
    { $things ->
        [choices] Geben Sie { $least } bis { $most } Antworten zur Wahl an.
       *[steps] Geben Sie { $least } bis { $most } Schritte an.
    }
