## Links and snippets

sharing-copied = Kopiert.
sharing-selected = Markiert: Kopieren Sie den Text jetzt mit der Tastatur.
sharing-long-link = Dieser Link ist lang; manche Mail- und Chatprogramme schneiden ihn ab. Eine Datei ist sicherer.
sharing-needs-server = Legen Sie paretour.html auf einen Webserver und tragen Sie die Adresse in den Code ein.
sharing-frame-title = Paretour: kurze oder pünktliche Tour?
    .portfolio = Paretour: Welche Projekte wählen?

## Saving, printing and recording

sharing-no-result = es gibt noch kein Ergebnis
sharing-no-result-mend = Warten Sie zuerst das Ende eines Laufs ab.
sharing-no-tour = es gibt keine Tour zum Drucken
    .portfolio = es gibt kein Portfolio zum Drucken
sharing-no-tour-mend = Drücken Sie Start oder wählen Sie einen Punkt auf der Front.
sharing-plan-saved = Drucken ist hier nicht erlaubt. Der Plan wird deshalb als { $file } gespeichert: Drucken Sie diese Datei. Falls keine Datei ankommt, öffnen Sie die vollständige App.
sharing-recording-run = Die Aufnahme läuft. Lassen Sie diesen Tab sichtbar; der Clip wird gespeichert, wenn der Lauf endet oder anhält.
sharing-recording-study = Die Aufnahme läuft. Lassen Sie diesen Tab sichtbar; der Clip wird gespeichert, wenn die Studie endet oder anhält.
sharing-cannot-record = Dieser Browser kann kein Video aufnehmen. Jede Ansicht lässt sich aber als Bild speichern.

## Faults in the value of a link's key

sharing-view-count =
    { $count ->
        [one] es ist { $count } Ansicht genannt
       *[other] es sind { $count } Ansichten genannt
    }
sharing-view-count-mend = Nennen Sie eine bis vier, etwa map,front.
sharing-value-not-allowed = { $value } ist nicht erlaubt
sharing-give-amount = Geben Sie null oder mehr an.
sharing-give-count = Geben Sie eine ganze Zahl von { $least } bis { $most } an.
sharing-bad-ranges = das ist kein Ausschnitt des Diagramms
sharing-bad-ranges-mend = Geben Sie den linken, rechten, unteren und oberen Rand an, etwa 150,200,0,60.
sharing-bad-run = es ist kein Lauf genannt
sharing-bad-run-mend = Schreiben Sie ihn wie 1;45000000;sp-aco.
sharing-too-many-rivals = ein Rennen hat nur Platz für drei Gegner

## A lesson's step that lacks the controls for its task

sharing-step-cannot-build = in diesem Schritt lässt sich keine Tour bauen
sharing-step-cannot-run = in diesem Schritt lässt sich kein Lauf starten
sharing-step-cannot-play-days = in diesem Schritt lassen sich keine Tage durchspielen
sharing-step-cannot-study = in diesem Schritt lässt sich keine Studie starten
sharing-step-cannot-pick = in diesem Schritt lässt sich keine Tour wählen oder bauen
sharing-step-mend = Schreiben Sie { $keys } in den Link des Schritts.
sharing-step-study-in-seconds = eine Studie kann kein Budget in Sekunden haben
sharing-step-study-in-seconds-mend = Geben Sie evaluations im Link des Schritts an.
sharing-step-task-for-tours = diese Aufgabe braucht Touren, aber der Schritt hat ein Portfolio
sharing-step-task-for-tours-mend = Fragen Sie stattdessen nach einer Zahl oder einer Auswahl.
