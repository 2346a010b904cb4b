## #lesson=dominance

lessons-dominance-title = Wann ist eine Tour besser?
lessons-dominance-summary = Zeichnen Sie eine Tour und lernen Sie die Dominanz kennen.

lessons-dominance-1-text = Sie sind Servicetechniker. Sie verlassen das Depot um 8:00 Uhr, besuchen neun Kunden und fahren zurück. Jeder Besuch dauert 10 bis 50 Minuten, und niemand weiß vorher, wie lange genau. Vier Kunden haben ein Zeitfenster: Kommen Sie davor, müssen Sie warten. Kommen Sie danach, sind Sie zu spät.
lessons-dominance-1-question = Wählen Sie alle neun Kunden in der Reihenfolge, in der Sie fahren würden.
lessons-dominance-1-hint = Drücken Sie auf die Kunden in der Karte oder auf ihre Nummern darunter. Jede Reihenfolge ist recht.
lessons-dominance-1-why = Eine solche Reihenfolge ist eine Tour. Ihre Ankunftszeiten sind Bänder, die im Lauf des Tages breiter werden, weil sich die Zufälle der Besuche summieren. Deshalb beurteilt man eine Tour nach zwei Mittelwerten über alle Tage: nach Fahren und Warten und nach der Verspätung. Bei beiden ist weniger besser.

lessons-dominance-2-text = In diesem Diagramm ist jede Tour ein Punkt. Die eingekreiste Tour hat im Mittel 157 Minuten Fahren und Warten und 194 Minuten Verspätung. Bei Tour B sind es 145 und 69.
lessons-dominance-2-question = Welche Tour ist besser?
lessons-dominance-2-choice-1 = Die eingekreiste
lessons-dominance-2-choice-1-why = Sie liegt höher und weiter rechts, und das heißt hier: Beide Kosten sind größer.
lessons-dominance-2-choice-2 = Tour B
lessons-dominance-2-choice-3 = Das hängt davon ab, was einem wichtig ist
lessons-dominance-2-choice-3-why = Überlegen Sie, wer die eingekreiste nehmen würde. Er würde länger fahren und käme auch noch später.
lessons-dominance-2-hint = Vergleichen Sie die beiden Ziel für Ziel.
lessons-dominance-2-why = Tour B gewinnt bei beiden Zielen, also würde niemand die andere wählen. Eine Tour schlägt eine andere, wenn sie bei keinem Ziel schlechter und bei einem besser ist. Im Lehrbuch heißt es: Sie dominiert die andere.

lessons-dominance-3-text = Hier ist eine andere Tour eingekreist. Sie hat 180 Minuten Fahren und Warten und 29 Minuten Verspätung. Bei Tour B sind es weiterhin 145 und 69.
lessons-dominance-3-question = Welche der beiden schlägt die andere?
lessons-dominance-3-choice-1 = Die eingekreiste, weil sie pünktlicher ist
lessons-dominance-3-choice-1-why = Sie ist pünktlicher, fährt aber länger. Um eine Tour zu schlagen, darf sie bei keinem Ziel schlechter sein.
lessons-dominance-3-choice-2 = Tour B, weil sie kürzer ist
lessons-dominance-3-choice-2-why = Sie ist kürzer, hat aber mehr Verspätung. Um eine Tour zu schlagen, darf sie bei keinem Ziel schlechter sein.
lessons-dominance-3-choice-3 = Keine
lessons-dominance-3-hint = Liegt eine der beiden links unterhalb der anderen?
lessons-dominance-3-why = Jede gewinnt bei einem Ziel, also dominiert keine. Die Zahlen können zwischen ihnen nicht entscheiden. Das kann nur, wer weiß, was Pünktlichkeit wert ist.

lessons-dominance-4-text = Jetzt besucht Tour B die Kunden in der Reihenfolge 1 bis 9. Sie hat 200 Minuten Fahren und Warten und 511 Minuten Verspätung. Jede Tour, die Sie fertigstellen, erscheint neben ihr im Diagramm.
lessons-dominance-4-question = Bauen Sie eine Tour, die Tour B schlägt, und drücken Sie dann „Prüfen“.
lessons-dominance-4-too-long = Ihre Tour ist pünktlicher, fährt und wartet aber länger als Tour B. Fahren Sie möglichst nicht kreuz und quer über die Karte.
lessons-dominance-4-too-late = Ihre Tour hat mehr Verspätung als Tour B. Besuchen Sie zuerst die Kunden mit frühen Zeitfenstern.
lessons-dominance-4-hint = Beginnen Sie mit 8, 7 und 6, deren Zeitfenster zuerst enden. Fahren Sie dann einmal um die Karte.
lessons-dominance-4-why = Das schaffen viele Touren. Es hilft, 8, 7 und 6 früh zu besuchen und dann einmal um die Karte zu fahren. Alles, was links unterhalb eines Punktes liegt, schlägt ihn.

lessons-dominance-5-text = Die Seite ist nun alle Touren durchgegangen und zeigt nur die ungeschlagenen. Tour B ist jetzt die mit 180 Minuten Fahren und Warten und 29 Minuten Verspätung.
lessons-dominance-5-question = Wählen Sie eine Tour, die Tour B schlägt, und drücken Sie dann „Prüfen“.
lessons-dominance-5-too-long = Diese ist pünktlicher, fährt aber länger. Suchen Sie weiter links.
lessons-dominance-5-too-late = Diese ist kürzer, hat aber mehr Verspätung. Suchen Sie weiter unten.
lessons-dominance-5-hint = Sie muss links unterhalb von Tour B liegen.
lessons-dominance-5-why = Es gibt 4 solche Punkte. Tour B war also eine schlechte Wahl, ganz gleich, was Ihnen wichtig ist. Die ungeschlagenen Touren bilden die Pareto-Front. Sie zu finden ist der Zweck aller Verfahren hier.

## #lesson=trade-off

lessons-trade-off-title = Warum es nicht die eine beste Tour gibt
lessons-trade-off-summary = Die Pareto-Front und der Preis einer Minute.

lessons-trade-off-1-text = Neun Kunden lassen sich in 362.880 Reihenfolgen besuchen. Die graue Wolke besteht aus 1.000 zufällig gezogenen Touren. Eine Tour schlägt eine andere, wenn sie links unterhalb von ihr liegt.
lessons-trade-off-1-question = Schätzen Sie: Wie viele aller 362.880 Touren werden von keiner anderen geschlagen?
lessons-trade-off-1-choice-1 = Nur eine
lessons-trade-off-1-choice-1-why = Dazu müsste eine Tour zugleich die kürzeste und die pünktlichste sein. Die kürzeste nimmt aber auf kein Zeitfenster Rücksicht.
lessons-trade-off-1-choice-2 = Höchstens ein paar Dutzend
lessons-trade-off-1-choice-3 = Viele Tausend
lessons-trade-off-1-choice-3-why = Nehmen Sie irgendeinen grauen Punkt. Fast immer liegt ein anderer links unterhalb davon.
lessons-trade-off-1-hint = Nur Touren am linken unteren Rand der Wolke kommen infrage.
lessons-trade-off-1-why = Es sind nur 17. Fast jede Tour ist Verschwendung, und doch ist keine einzelne die beste.

lessons-trade-off-2-text = Hier sind diese 17, die Pareto-Front. Sie liegen am äußersten Rand der Wolke, wo zufällig gezogene Touren kaum je landen. Gehen Sie an ihnen entlang bis zum linken Ende.
lessons-trade-off-2-question = Wie viel Verspätung hat die kürzeste Tour im Mittel?
lessons-trade-off-2-unit = min
lessons-trade-off-2-answer = 223 min
lessons-trade-off-2-wrong-1-why = Das ist ihr Fahren und Warten. Die Verspätung ist die zweite Zahl.
lessons-trade-off-2-wrong-2-why = Diese Tour ist fast so kurz, aber über ihr liegt noch eine.
lessons-trade-off-2-too-low = Es gibt eine kürzere Tour mit mehr Verspätung. Drücken Sie „Kürzer“, bis der Ring stehen bleibt.
lessons-trade-off-2-too-high = Keine Tour der Front hat so viel Verspätung. Lesen Sie die Beschriftung neben dem Ring.
lessons-trade-off-2-hint = Drücken Sie „Kürzer“, bis der Ring nicht mehr weiterrückt, und lesen Sie seine Beschriftung.
lessons-trade-off-2-why = Die kürzeste Tour braucht 127 Minuten und hat insgesamt 223 Minuten Verspätung. Die darunter ist nur um Sekunden länger. Am anderen Ende kommt eine Tour von 185 Minuten nie zu spät.

lessons-trade-off-3-text = Von einer Tour der Front zur nächsten erkaufen Sie Pünktlichkeit mit Fahrzeit. Der Pfeil zeigt einen solchen Schritt: was er kostet und was er spart.
lessons-trade-off-3-question = Wie viele Minuten Fahrzeit kostet hier jede Minute weniger Verspätung?
lessons-trade-off-3-unit = min
lessons-trade-off-3-answer = 0,46 min
lessons-trade-off-3-wrong-1-why = Das ist die Verspätung, die eine Minute Fahrzeit spart. Teilen Sie andersherum.
lessons-trade-off-3-wrong-2-why = Das kostet der ganze Schritt. Verteilen Sie es auf die Minuten, die er spart.
lessons-trade-off-3-too-low = Es kostet mehr. Teilen Sie die zusätzliche Fahrzeit durch die gesparte Verspätung.
lessons-trade-off-3-too-high = Es kostet weniger. Teilen Sie die zusätzliche Fahrzeit durch die gesparte Verspätung.
lessons-trade-off-3-hint = Für 7,9 Minuten mehr Fahrzeit bekommen Sie 17,0 Minuten weniger Verspätung.
lessons-trade-off-3-why = 7,9 ÷ 17,0 ergibt 0,46. Ist Ihnen eine Minute Verspätung mehr wert als das, lohnt sich der Schritt.

lessons-trade-off-4-text = Der Preis ist nicht überall gleich. Gehen Sie die Front entlang und achten Sie auf den Pfeil. Sehen Sie sich dann den allerletzten Schritt an, am pünktlichen Ende.
lessons-trade-off-4-question = Was kostet eine Minute weniger Verspätung beim letzten Schritt?
lessons-trade-off-4-choice-1 = Weniger als 1 Minute Fahrzeit
lessons-trade-off-4-choice-1-why = Das gilt dort, wo die Front steil ist. Der letzte Schritt ist fast waagerecht.
lessons-trade-off-4-choice-2 = Etwa 2 Minuten Fahrzeit
lessons-trade-off-4-choice-2-why = Das ist ungefähr der Preis des Schritts davor. Gehen Sie eine Tour weiter.
lessons-trade-off-4-choice-3 = Etwa 20 Minuten Fahrzeit
lessons-trade-off-4-hint = Drücken Sie einmal „Pünktlicher“ und teilen Sie wie zuvor.
lessons-trade-off-4-why = Es kostet 11,2 Minuten Fahrzeit, die letzten 0,6 Minuten Verspätung zu sparen. Wo die Front steil ist, ist Pünktlichkeit billig. Wo sie flach ist, ist sie teuer. Den Knick dazwischen nennt man das Knie: Dort liegt der Kompromiss.

lessons-trade-off-5-text = Eine Firma kann statt eines Preises auch eine Grenze festlegen. Angenommen, Ihre erlaubt im Mittel 40 Minuten Verspätung am Tag.
lessons-trade-off-5-question = Wählen Sie die kürzeste Tour, die diese Grenze einhält, und drücken Sie dann „Prüfen“.
lessons-trade-off-5-too-long = Diese hält die Grenze ein, aber eine kürzere tut das auch.
lessons-trade-off-5-too-late = Diese hat mehr als 40 Minuten Verspätung.
lessons-trade-off-5-hint = Suchen Sie den höchsten Punkt, der unter 40 liegt.
lessons-trade-off-5-why = Die kürzeste Tour innerhalb der Grenze braucht 155 Minuten und hat 38 Minuten Verspätung. Die Front enthält die Antwort für jede Grenze. Es lohnt sich also, sie zu suchen, bevor jemand eine festgelegt hat.

lessons-trade-off-6-text = Diese Tour ist jetzt Tour B. Geben Sie der Verspätung mit dem Regler einen Preis. Alle Punkte auf der gestrichelten Linie kosten dann gleich viel, und der Ring markiert die billigste Tour.
lessons-trade-off-6-question = Bei welchem Preis ist Tour B die billigste?
lessons-trade-off-6-choice-1 = Bei einem niedrigen
lessons-trade-off-6-choice-1-why = Bei einem niedrigen Preis bleibt der Ring bei den kurzen Touren, oberhalb von Tour B.
lessons-trade-off-6-choice-2 = Bei einem mittleren
lessons-trade-off-6-choice-2-why = Bewegen Sie den Regler langsam. Der Ring springt glatt an Tour B vorbei.
lessons-trade-off-6-choice-3 = Bei keinem
lessons-trade-off-6-hint = Schieben Sie den Regler von einem Ende zum anderen und beobachten Sie, welche Touren der Ring besucht.
lessons-trade-off-6-why = Tour B liegt in einer Delle der Front, wo keine Gerade sie berühren kann. Wer die Ziele zu einer einzigen Summe addiert, bekommt sie nie zu sehen.

## #lesson=averages

lessons-averages-title = Warum Planen mit Mittelwerten täuscht
lessons-averages-summary = Ein Plan ohne jede Verspätung, und was echte Tage daraus machen.

lessons-averages-1-text = Ein Besuch dauert 10 bis 50 Minuten, im Mittel also 30. Ein Planer tut so, als dauere jeder Besuch genau 30 Minuten, und findet die gestrichelte Tour: die kürzeste, die dann nie zu spät kommt.
lessons-averages-1-question = An echten Tagen gehen manche Besuche schnell und andere langsam. Wie viel Verspätung hat die Tour im Mittel?
lessons-averages-1-choice-1 = Gar keine: Kurze und lange Besuche gleichen sich aus
lessons-averages-1-choice-1-why = Sie gleichen sich bei der Ankunftszeit aus, aber nicht bei der Verspätung. Wer zu früh kommt, bekommt nichts gutgeschrieben.
lessons-averages-1-choice-2 = Ein wenig, an seltenen schlechten Tagen
lessons-averages-1-choice-2-why = Der Plan braucht fast seinen ganzen Puffer auf. Schon ein gewöhnlicher langer Besuch genügt.
lessons-averages-1-choice-3 = Eine deutliche, und das an vielen Tagen
lessons-averages-1-hint = Was gewinnt der Techniker, wenn er zehn Minuten zu früh kommt? Und was verliert er, wenn er zehn zu spät kommt?
lessons-averages-1-why = Ein langsamer Vormittag bringt Verspätung, aber ein schneller macht Sie nicht pünktlicher als pünktlich. Im nächsten Schritt können Sie es ausprobieren.

lessons-averages-2-text = Spielen Sie die Tour des Planers an echten Tagen durch. Für jeden Tag werden neue Besuchsdauern gezogen, und seine Verspätung landet auf dem Stapel. Wenn Sie mögen, sehen Sie sich zuerst einen einzelnen Tag an.
lessons-averages-2-question = Fügen Sie 1.000 Tage hinzu.
lessons-averages-2-hint = Die Schaltfläche ist unter den Bildern.
lessons-averages-2-why = Der Plan versprach 0 Minuten. Der Mittelwert der Tage pendelt sich bei 13 ein, dem Erwartungswert. Die Kosten eines durchschnittlichen Tages sind nicht die durchschnittlichen Kosten eines Tages.

lessons-averages-3-text = Jede Zeile ist ein Stopp auf der Tour des Planers. Der grüne Balken ist das Zeitfenster des Kunden, und das Band zeigt, wann der Techniker an den meisten Tagen ankommt.
lessons-averages-3-question = Bei wem kommt er am häufigsten zu spät?
lessons-averages-3-choice-1 = Wick Library
lessons-averages-3-choice-1-why = Dort muss der Techniker eher warten, bis geöffnet wird.
lessons-averages-3-choice-2 = Pip Nursery
lessons-averages-3-choice-2-why = Nur der Ausläufer des Bandes liegt hinter dem Zeitfenster: 7 % der Tage.
lessons-averages-3-choice-3 = Reed Garage
lessons-averages-3-choice-3-why = Knapp daneben: Dort sind es 39 % der Tage. Ein Band ragt noch weiter über seinen Balken hinaus.
lessons-averages-3-choice-4 = Lark Dental
lessons-averages-3-hint = Suchen Sie das Band, von dem am meisten rechts von seinem Balken liegt.
lessons-averages-3-why = Bei Lark Dental kommt der Techniker an 49 % der Tage zu spät. Im Mittel ist er um 12:00 Uhr dort, genau am Ende des Zeitfensters. Im Plan geht das durch, im Leben ist es ein Münzwurf.

lessons-averages-4-text = An echten Tagen gemessen hat die Tour des Planers 171 Minuten Fahren und Warten und 13 Minuten Verspätung. Sie steht hier als Tour B neben der wahren Front.
lessons-averages-4-question = Wählen Sie eine Tour, die die des Planers schlägt, und drücken Sie dann „Prüfen“.
lessons-averages-4-too-long = Diese ist pünktlicher, fährt aber länger als Tour B.
lessons-averages-4-too-late = Diese hat mehr Verspätung als Tour B.
lessons-averages-4-hint = Nur ein Punkt liegt links unterhalb von Tour B.
lessons-averages-4-why = Die bessere Tour braucht 168 Minuten und hat 2,8 Minuten Verspätung. Die Mittelwerte haben nicht nur die Verspätung verborgen. Sie haben den Planer auch zur falschen Tour geführt.

lessons-averages-5-text = Das ist die bessere Tour. Mit mittleren Zeiten ist sie etwas länger als die des Planers, und deshalb hat er sie übergangen. Spielen Sie auch sie an echten Tagen durch.
lessons-averages-5-question = Sie hat im Mittel 2,8 Minuten Verspätung. Wie sehen ihre einzelnen Tage aus?
lessons-averages-5-choice-1 = Die meisten haben etwa 3 Minuten Verspätung
lessons-averages-5-choice-1-why = Fügen Sie 1.000 Tage hinzu. Nur wenige landen in der Nähe ihres Mittelwerts.
lessons-averages-5-choice-2 = Die meisten haben gar keine Verspätung, einige wenige sehr viel
lessons-averages-5-choice-3 = Die Hälfte liegt über dem Mittelwert, die Hälfte darunter
lessons-averages-5-choice-3-why = Fügen Sie 1.000 Tage hinzu. Weit mehr als die Hälfte landet links vom Mittelwert.
lessons-averages-5-hint = Fügen Sie 1.000 Tage hinzu. Wo ist der Stapel am höchsten, und wie weit reicht er?
lessons-averages-5-why = An 8 von 10 Tagen kommt der Techniker nirgends zu spät, und der Mittelwert stammt von wenigen schlechten Tagen. Kein einzelner Tag verrät diesen Mittelwert, also muss ein Verfahren jede Tour an vielen Tagen erproben. Das macht dieses Problem so aufwendig.

## #lesson=noise

lessons-noise-title = Wie Rauschen ein Archiv täuscht
lessons-noise-summary = Touren mit Glück verdrängen bessere.

lessons-noise-1-text = Ein Verfahren kennt die wahren Kosten einer Tour nicht. Es erprobt die Tour an einigen zufälligen Tagen und bildet den Mittelwert. Diese Tour hat in Wahrheit 101 Minuten Verspätung. Fügen Sie Tage hinzu und sehen Sie, wie stark ein einzelner abweichen kann.
lessons-noise-1-question = Ein Verfahren erprobt diese Tour immer wieder, jedes Mal an einem einzigen Tag, und merkt sich das beste Ergebnis. Was wird es glauben?
lessons-noise-1-choice-1 = Etwa 101 Minuten: Die Fehler gleichen sich aus
lessons-noise-1-choice-1-why = In einem Mittelwert würden sie sich ausgleichen. Dieses Verfahren behält aber nur das beste Ergebnis.
lessons-noise-1-choice-2 = Weit weniger als 101 Minuten
lessons-noise-1-choice-3 = Weit mehr als 101 Minuten
lessons-noise-1-choice-3-why = Schlechte Tage kommen vor, aber ein Verfahren, das nur das Beste behält, vergisst sie.
lessons-noise-1-hint = Von welchem Ende des Stapels stammt das beste Ergebnis?
lessons-noise-1-why = Wer von vielen verrauschten Ergebnissen das beste behält, behält das Glück mit. Man nennt das den Fluch des Gewinners.

lessons-noise-2-text = Dieses Verfahren ist die Ameisenkolonie (SP-ACO) aus Gutjahrs Artikel, in die die nächste Lektion hineinblickt. Ihre Liste ungeschlagener Touren ist ihr Archiv. Hier wird eine Tour schon nach 1 zufälligen Tag aufgenommen. Die Ringe sind die 17 Touren der wahren Front. Von den wahren Kosten jeder behaltenen Tour führt eine Linie zu dem, was das Verfahren glaubt.
lessons-noise-2-question = Drücken Sie „Start“ und warten Sie das Ende ab.
lessons-noise-2-hint = „Start“ ist unter dem Bild. Es dauert ein paar Sekunden.
lessons-noise-2-why = Jede Linie zeigt nach unten: Das Verfahren hält jede Tour für pünktlicher, als sie ist. Es hat nur 5 der 17 gefunden.

lessons-noise-3-text = Das ganze pünktliche Ende der Front fehlt, obwohl das Verfahren oft auf solche Touren gestoßen ist.
lessons-noise-3-question = Warum sind sie nicht in seinem Archiv?
lessons-noise-3-choice-1 = Sie hatten an ihrem einen Tag Pech
lessons-noise-3-choice-1-why = An den meisten Tagen haben sie kaum Verspätung. Sehen Sie nach, wo die unterste Linie endet.
lessons-noise-3-choice-2 = Eine kürzere Tour schien genauso pünktlich
lessons-noise-3-choice-3 = Das Archiv war voll
lessons-noise-3-choice-3-why = Es hat Platz für Hunderte. Eine Tour wird nur abgewiesen, wenn sie geschlagen scheint.
lessons-noise-3-hint = Folgen Sie der untersten Linie bis zu ihrem Ende. Welche Ringe würde eine Tour an dieser Stelle schlagen?
lessons-noise-3-why = Eine Tour mit 101 Minuten Verspätung hatte einen Tag mit nur 5. Das Archiv prüft nie nach, und so sperren solche Glückstage Touren aus, die wirklich besser sind.

lessons-noise-4-text = Im Artikel testet die Kolonie jede Tour an 2.000 Tagen, bevor sie sie aufnimmt. Alles andere bleibt gleich, auch der Aufwand.
lessons-noise-4-question = Drücken Sie „Start“. Wie viele der 17 findet sie jetzt?
lessons-noise-4-answer = 17
lessons-noise-4-wrong-1-why = Das war mit 1 Tag. Warten Sie das Ende dieses Laufs ab.
lessons-noise-4-too-low = Warten Sie das Ende des Laufs ab und lesen Sie dann die Zeile unter dem Bild.
lessons-noise-4-too-high = Die Front hat nur 17 Touren.
lessons-noise-4-hint = Die Zeile unter dem Bild zählt die gefundenen Punkte der wahren Front.
lessons-noise-4-why = Sie findet alle 17, und die Linien sind fast verschwunden. Der Fehler eines Mittelwerts sinkt mit der Wurzel aus der Zahl der Tage. Mit 2.000 Tagen ist er also um den Faktor 45 kleiner.

lessons-noise-5-text = Testen ist nicht umsonst: Jeder Tag, der dafür aufgewendet wird, fehlt bei der Suche. Jetzt bekommen zwei Kolonien weniger als ein Drittel des Aufwands. Die eine testet wie zuvor an 2.000 Tagen, die andere an 10. Die Kurven zeigen, welchen Anteil der wahren Front jede gefunden hat: blau mit Punkt für 2.000 Tage, rosa mit Raute für 10.
lessons-noise-5-question = Raten Sie und drücken Sie „Start“. Welche findet mehr von der Front?
lessons-noise-5-choice-1 = 2.000 Tage: Mehr Testen ist immer besser
lessons-noise-5-choice-1-why = Probieren Sie es aus. Diese Kolonie verbraucht ihr kleines Budget größtenteils fürs Testen und kann nur wenige Touren versuchen.
lessons-noise-5-choice-2 = 10 Tage
lessons-noise-5-choice-3 = Sie liegen am Ende gleichauf
lessons-noise-5-choice-3-why = Probieren Sie es aus. Eine Kurve endet deutlich über der anderen.
lessons-noise-5-hint = Wie viele Tests kann ein kleines Budget bezahlen, wenn jeder 2.000 Tage braucht?
lessons-noise-5-why = Hier finden 10 Tage 13 der 17 Touren, 2.000 Tage dagegen 7. Zu wenige Tage täuschen das Archiv, zu viele hungern die Suche aus. Die beste Zahl wächst mit dem Budget.

## #lesson=ants

lessons-ants-title = Wie Ameisen lernen
lessons-ants-summary = Spuren, Wahrscheinlichkeiten und eine Spur für jedes Ziel.

lessons-ants-1-text = In einer Ameisenkolonie (SP-ACO) baut eine Ameise ihre Tour Straße für Straße auf. Sie wählt zufällig, im Verhältnis zur Spur, dem Pheromon, auf jeder Straße. Am Anfang sind alle Spuren gleich. Dies ist die allererste Ameise, am Depot. Mit dem Regler lassen Sie sie weiterlaufen.
lessons-ants-1-question = Welche Wahrscheinlichkeit hat jede Straße, wenn die Ameise fünf Kunden besucht hat?
lessons-ants-1-unit = %
lessons-ants-1-answer = 25 %
lessons-ants-1-wrong-1-why = Das gilt am Depot, mit neun Kunden zur Wahl. Eine Ameise kehrt nie zu einem Kunden zurück.
lessons-ants-1-wrong-2-why = Das gilt, wenn fünf übrig sind. Zählen Sie nach fünf Besuchen noch einmal.
lessons-ants-1-too-low = Es sind weniger Kunden übrig, als das bedeuten würde.
lessons-ants-1-too-high = Es sind mehr Kunden übrig, als das bedeuten würde.
lessons-ants-1-hint = Wie viele Kunden sind übrig? Sie teilen sich 100 % zu gleichen Teilen.
lessons-ants-1-why = Vier sind übrig, also hat jeder 25 %. Die ersten Ameisen wissen nichts: Ihre Touren sind reiner Zufall.

lessons-ants-2-text = In jeder Runde laufen 200 Ameisen. Dann verblassen alle Spuren ein wenig, und die bisher beste Tour verstärkt die Spur auf ihren Straßen. Hier geschieht beides 40-mal so schnell wie im Artikel, damit schon ein kurzer Lauf es zeigt.
lessons-ants-2-question = Drücken Sie „Start“ und beobachten Sie die Straßen.
lessons-ants-2-hint = Je breiter eine Straße gezeichnet ist, desto stärker ist ihre Spur.
lessons-ants-2-why = Einige Straßen sind breit geworden, die meisten sind verblasst. Eine Straße in guten Touren bekommt mehr Spur, also nehmen sie mehr Ameisen, also liegt sie in noch mehr guten Touren. Keine Ameise hat etwas gelernt: Das Gedächtnis steckt in den Straßen.

lessons-ants-3-text = Es gibt zwei Ziele, also hat jede Straße zwei Spuren. Alle zehn Runden zieht die Kolonie neue Gewichte für Fahren und Verspätung. In dieser Mischung folgt sie den beiden Spuren und legt neue. Wählen Sie „Spur: Differenz“, um zu sehen, wo sie voneinander abweichen. Jede Richtung einer Straße hat ihren eigenen Streifen.
lessons-ants-3-question = Welche Straße hat weit mehr Spur für die Verspätung als für das Fahren?
lessons-ants-3-choice-1 = Vom Depot zu Mill Café
lessons-ants-3-choice-1-why = Dort ist es umgekehrt. Es ist ein Katzensprung, aber Mill Café hat kein Zeitfenster, und die der anderen laufen ab.
lessons-ants-3-choice-2 = Von Tansy Hotel zu Wick Library
lessons-ants-3-choice-2-why = Dort ist es umgekehrt. Sie gehört zur kurzen Rundfahrt, die Reed Garage zu spät erreicht.
lessons-ants-3-choice-3 = Von Wick Library zu Lark Dental
lessons-ants-3-hint = Bei „Spur: Differenz“ haben rote Straßen mehr Spur für die Verspätung und blaue mehr für das Fahren.
lessons-ants-3-why = Es ist eine lange Fahrt quer über die Karte, aber sie erreicht Lark Dental vor 12:00 Uhr. Eine einzige Spur würde die Ziele vermischen. Mit zweien kann eine Kolonie an beiden Enden der Front arbeiten.

lessons-ants-4-text = Hilft die Spur? Hier tritt dieselbe schnell lernende Kolonie gegen einen Zwilling an, dessen beste Tour keine Spur legt („Pheromon der Besten“ ist 0), sodass seine Ameisen blind bleiben. Beide bekommen denselben Aufwand. Die Kurven zeigen, welchen Anteil der wahren Front jede Kolonie gefunden hat: blau mit Punkt für die mit Spuren, rosa mit Raute für ihren Zwilling.
lessons-ants-4-question = Raten Sie und drücken Sie „Start“. Wie viel mehr findet die Kolonie mit Spuren?
lessons-ants-4-choice-1 = Etwa gleich viel
lessons-ants-4-choice-1-why = Probieren Sie es aus. Auch blinde Ameisen wählen die beste von 200 Touren, aber eine Tour der Front ist selten darunter.
lessons-ants-4-choice-2 = Etwa doppelt so viel
lessons-ants-4-choice-3 = Zehnmal so viel
lessons-ants-4-choice-3-why = Probieren Sie es aus. Schon mit der besten von 200 blinden Ameisen kommt man ein Stück weit.
lessons-ants-4-hint = Vergleichen Sie, wo die beiden Kurven enden.
lessons-ants-4-why = Mit Spuren findet sie 17 der 17 Touren, ohne sie 9. Mit viel mehr Zeit holen blinde Ameisen bei so wenigen Kunden auf. Lernen bringt Tempo.

## #lesson=annealing

lessons-annealing-title = Wie sich die Abkühlung über die Front verteilt
lessons-annealing-summary = Züge zum Schlechteren, sinkende Temperatur und Punkte, die einander meiden.

lessons-annealing-1-text = Die simulierte Abkühlung (SPSA) hält zehn Touren, ihre nummerierten Suchpunkte. Reihum versucht jeder eine kleine Änderung. Eine Verbesserung wird immer angenommen, eine Verschlechterung nur mit etwas Glück. Punkt 3 hat gerade eine Verschlechterung angenommen, entlang des schwarzen Pfeils. Drücken Sie „Schritt“, um den Zug des nächsten Punktes zu sehen.
lessons-annealing-1-question = Warum sollte man eine Verschlechterung überhaupt annehmen?
lessons-annealing-1-choice-1 = Um aus einer Sackgasse herauszukommen
lessons-annealing-1-choice-2 = Weil das Verfahren besser und schlechter nicht unterscheiden kann
lessons-annealing-1-choice-2-why = Sein Urteil ist verrauscht, aber es hat diese Änderung angenommen, obwohl sie ihm schlechter erschien.
lessons-annealing-1-choice-3 = Um Aufwand zu sparen
lessons-annealing-1-choice-3-why = Die Änderung ist dann schon erprobt, der Aufwand also schon geleistet.
lessons-annealing-1-hint = Denken Sie an eine Tour, die durch keine einzelne kleine Änderung besser wird.
lessons-annealing-1-why = Eine Tour kann besser sein als alle ihre Nachbarn und trotzdem schlecht. Der Weg zu einer guten führt dann über schlechtere.

lessons-annealing-2-text = Eine Änderung, die um d Minuten schlechter ist, wird mit der Wahrscheinlichkeit exp(−d ÷ T) angenommen. T ist die Temperatur. Der Lauf beginnt bei T = 51, wo eine Verschlechterung um 20 Minuten eine Wahrscheinlichkeit von 68 % hat. Inzwischen ist er auf T = 5 abgekühlt. Punkt 4 hat gerade eine Verschlechterung um 10 Minuten angenommen, bei einer Wahrscheinlichkeit von nur 14 %.
lessons-annealing-2-question = Welche Wahrscheinlichkeit hätte jetzt eine Verschlechterung um 20 Minuten?
lessons-annealing-2-unit = %
lessons-annealing-2-answer = 2 %
lessons-annealing-2-wrong-1-why = Das ist die Wahrscheinlichkeit der kleineren Änderung im Bild.
lessons-annealing-2-wrong-2-why = Die Wahrscheinlichkeit sinkt nicht proportional, weder mit der Temperatur noch mit der Änderung. Sie sinkt viel schneller.
lessons-annealing-2-wrong-3-why = Das ist die Wahrscheinlichkeit als Dezimalzahl. Geben Sie sie in Prozent an.
lessons-annealing-2-too-low = Sie ist klein, aber nicht so klein. Berechnen Sie exp(−20 ÷ 5).
lessons-annealing-2-too-high = Sie ist kleiner. Berechnen Sie exp(−20 ÷ 5).
lessons-annealing-2-hint = exp(−1) ist 0,37, und exp(−4) ist die vierte Potenz dieser Zahl.
lessons-annealing-2-why = exp(−4) ist etwa 2 %. Ein heißer Punkt wandert fast frei umher, ein kalter geht fast nur bergab.

lessons-annealing-3-text = Sehen Sie sich nun einen ganzen Lauf an, von heiß bis kalt. Danach können Sie den Regler auf jeden Zeitpunkt ziehen. Die Ringe sind die wahre Front, und die Punkte sind die Touren, die das Verfahren behält.
lessons-annealing-3-question = Drücken Sie „Start“. Ab wann landen Punkte in den Ringen?
lessons-annealing-3-choice-1 = Von Anfang an
lessons-annealing-3-choice-1-why = Ziehen Sie den Regler zurück. In der ersten Hälfte behält das Verfahren nur ein oder zwei seiner Anfangstouren.
lessons-annealing-3-choice-2 = Etwa ab der Mitte des Reglers
lessons-annealing-3-choice-3 = Erst ganz am Ende
lessons-annealing-3-choice-3-why = Ziehen Sie den Regler zurück. Viele Ringe sind lange vor dem Ende gefüllt.
lessons-annealing-3-hint = Achten Sie auf die Marke am Temperaturbalken.
lessons-annealing-3-why = Bevor eine Tour behalten wird, wird sie an 500 Tagen getestet. An die schlechten Touren der heißen Hälfte wäre das verschwendet. Deshalb öffnet das Archiv erst, wenn die Punkte abgekühlt sind.

lessons-annealing-4-text = Dies ist ein später Moment dieses Laufs. Jeder Suchpunkt hat eigene Gewichte für die beiden Ziele, und sein kurzer Pfeil zeigt, wohin sie ihn ziehen. Bei jedem Zug blickt er auf seinen nächsten Gegner und gewichtet das Ziel stärker, bei dem er vorn liegt. Die gestrichelte Linie ist eine Änderung, die Punkt 1 gerade abgelehnt hat.
lessons-annealing-4-question = Punkt 1 ist am linken Ende der Front gelandet. Was ist ihm wichtig?
lessons-annealing-4-choice-1 = Fast nur die Verspätung
lessons-annealing-4-choice-1-why = Dann würde sein Pfeil nach unten zeigen, und er nähme so viel Verspätung nicht hin.
lessons-annealing-4-choice-2 = Beide Ziele etwa gleich
lessons-annealing-4-choice-2-why = Dann würde sein Pfeil schräg nach links unten zeigen, und er läge nahe am Knick der Front.
lessons-annealing-4-choice-3 = Fast nur das Fahren
lessons-annealing-4-hint = Wohin zeigt sein Pfeil?
lessons-annealing-4-why = Er legt 99 % seines Gewichts auf das Fahren. Jeder Suchpunkt baut aus, was er schon am besten kann, und so drängen sie einander zu beiden Enden. Denen rechts unten ist fast nur die Verspätung wichtig, und sie lassen ihre Fahrzeit wachsen. Die kleinen Punkte sind Touren, die die Suchpunkte unterwegs gefunden haben. Sie decken auch die Mitte ab.

## #lesson=comparing

lessons-comparing-title = Wie man Verfahren fair vergleicht
lessons-comparing-summary = Ein einzelnes Rennen beweist wenig. Von Seeds bis zur Tabelle 1 des Artikels.

lessons-comparing-1-text = Ist die Ameisenkolonie (SP-ACO) besser als die simulierte Abkühlung (SPSA)? Lassen Sie beide gegeneinander antreten. Als Ergebnis zählt der gefundene Anteil der wahren Front, der im Artikel Q1 heißt.
lessons-comparing-1-question = Drücken Sie „Start“ und warten Sie das Ende des Rennens ab.
lessons-comparing-1-hint = „Start“ ist unter dem Bild.
lessons-comparing-1-why = SP-ACO gewinnt mit 9 der 17 Touren gegen 5. Es ist verlockend, hier aufzuhören und zu veröffentlichen.

lessons-comparing-2-text = Dies ist noch einmal dasselbe Rennen. Nur der Seed ist ein anderer: die Zahl, von der die Zufallsentscheidungen der Verfahren ausgehen.
lessons-comparing-2-question = Drücken Sie „Start“. Welches Verfahren ist nach beiden Rennen besser?
lessons-comparing-2-choice-1 = SP-ACO
lessons-comparing-2-choice-1-why = Es hat das erste Rennen gewonnen, aber starten Sie dieses. Es geht umgekehrt aus.
lessons-comparing-2-choice-2 = SPSA
lessons-comparing-2-choice-2-why = Es gewinnt dieses Rennen, hat aber das erste ebenso deutlich verloren.
lessons-comparing-2-choice-3 = Beide sind gleich gut
lessons-comparing-2-choice-3-why = Mag sein, aber auch das können zwei Rennen nicht zeigen.
lessons-comparing-2-choice-4 = Zwei Rennen können das nicht entscheiden
lessons-comparing-2-hint = Wie stark hat sich das Ergebnis geändert, obwohl nur der Zufall ein anderer war?
lessons-comparing-2-why = Diesmal gewinnt SPSA mit 9 zu 5. Ein Lauf ist eine einzige Ziehung eines zufälligen Ergebnisses. Wer Verfahren vergleichen will, muss viele Läufe vergleichen.

lessons-comparing-3-text = Eine Studie lässt jedes Verfahren viele Male laufen, jedes Mal mit einem neuen Seed. Die blinde Zufallssuche macht mit, um zu zeigen, was man ganz ohne Geschick erreicht. Eine Box enthält die mittlere Hälfte der Läufe eines Verfahrens, die dünne Linie alle.
lessons-comparing-3-question = Starten Sie die Studie. Was zeigt sie?
lessons-comparing-3-choice-1 = Alle drei liegen etwa gleichauf
lessons-comparing-3-choice-1-why = Sehen Sie sich die Zufallssuche an. Ihr bester Lauf reicht an einen gewöhnlichen Lauf der anderen nicht heran.
lessons-comparing-3-choice-2 = Beide schlagen die Zufallssuche, und keines von ihnen gewinnt jedes Mal
lessons-comparing-3-choice-3 = Ein Verfahren gewinnt jedes Mal
lessons-comparing-3-choice-3-why = Sehen Sie sich die dünnen Linien an. Der beste Lauf von SP-ACO liegt weit über dem schlechtesten von SPSA.
lessons-comparing-3-hint = Drücken Sie die Schaltfläche unter dem Bild und vergleichen Sie dann, wie weit die Läufe jedes Verfahrens reichen.
lessons-comparing-3-why = SPSA liegt hier meist vorn, auch wenn sich die Läufe überlappen. Die Zeile über den Boxen nennt einen Rangsummentest der beiden. Sein p gibt an, wie oft der Zufall allein einen solchen Abstand ergäbe. Hier liegt p unter 0,05, deshalb heißt der Abstand signifikant.

lessons-comparing-4-text = Ein Rennen ist nur fair, wenn alle denselben Aufwand bekommen. Hier wird er in Auswertungen gezählt: eine Tour, erprobt an einem zufälligen Tag. Die Zufallssuche erprobt jede Tour an 200 Tagen, die meisten Touren der Ameisen bekommen dagegen nur 1. Nur die beste einer Kolonie kommt in einen langen Test.
lessons-comparing-4-question = Warum gibt man nicht stattdessen jedem Verfahren gleich viele Touren?
lessons-comparing-4-choice-1 = Das würde Verfahren begünstigen, die jede Tour an vielen Tagen testen
lessons-comparing-4-choice-2 = Das würde die Ameisen begünstigen
lessons-comparing-4-choice-2-why = Die Tour einer Ameise ist die billigste von allen, also bekämen die Ameisen den geringsten Aufwand.
lessons-comparing-4-choice-3 = Das würde keinen Unterschied machen
lessons-comparing-4-choice-3-why = Eine Tour der Zufallssuche kostet so viel wie 200 Touren von Ameisen.
lessons-comparing-4-hint = Wie viele Auswertungen würden 1.000 Touren bei jedem Verfahren kosten?
lessons-comparing-4-why = Sie bekämen ihre Tage geschenkt. Gleich viele Sekunden, wie im Artikel, sind auch fair, hängen aber vom Computer und vom Programmierer ab. Auswertungen liefern überall dasselbe Ergebnis.

lessons-comparing-5-text = Auch eine einzige Gruppe von Kunden genügt nicht. Dies ist Tabelle 1 aus Gutjahrs Artikel. Sie enthält zwölf Probleme und für jedes das mittlere Q1 aus 100 Läufen, als Anteil von 1. „Front“ zählt seine ungeschlagenen Touren. Die letzte Spalte nennt den Rangsummentest von SP-ACO gegen SPSA.
lessons-comparing-5-row-1-column-1 = Problem
lessons-comparing-5-row-1-column-2 = Front
lessons-comparing-5-row-1-column-5 = Zufall
lessons-comparing-5-row-1-column-6 = Klar vorn
lessons-comparing-5-row-2-column-6 = keines
lessons-comparing-5-row-5-column-6 = keines
lessons-comparing-5-row-7-column-6 = keines
lessons-comparing-5-question = Bei wie vielen Problemen liegt SPSA klar vorn?
lessons-comparing-5-answer = 3
lessons-comparing-5-wrong-1-why = Das ist die Zahl für SP-ACO.
lessons-comparing-5-wrong-2-why = Vor der Zufallssuche liegt es bei allen zwölf. Vergleichen Sie es mit SP-ACO.
lessons-comparing-5-too-low = Es sind mehr. Zählen Sie in der letzten Spalte.
lessons-comparing-5-too-high = Es sind weniger. Zählen Sie in der letzten Spalte.
lessons-comparing-5-hint = Zählen Sie SPSA in der letzten Spalte.
lessons-comparing-5-why = SPSA gewinnt 3, SP-ACO gewinnt 6, und 3 bleiben unentschieden. Der Artikel behauptet deshalb nur, dass beide die Zufallssuche schlagen und keines immer besser ist. Sein ganzes Experiment können Sie in der App unter „Vergleichen“ wiederholen.

## #lesson=three-goals

lessons-three-goals-title = Drei Ziele auf einmal
lessons-three-goals-summary = Wählen Sie die Projekte eines Cafés, wenn kein ebenes Diagramm alle Ziele zeigen kann.

lessons-three-goals-1-text = Ein Café hat 60 k€ für das nächste Jahr und 11 Projekte zur Auswahl. Die gewählten Projekte sind sein Portfolio. Die Inhaberin will viel Gewinn, wenig Überstunden und eine kleine Wahrscheinlichkeit für ein schlechtes Jahr.
lessons-three-goals-1-question = Wählen Sie Projekte, bis kein weiteres mehr ins Budget passt.
lessons-three-goals-1-hint = Drücken Sie auf ein Projekt, um es aufzunehmen, und noch einmal, um es herauszunehmen. Der Balken zeigt, was übrig ist.
lessons-three-goals-1-why = Das ist eines von 376 Portfolios, die ins Budget passen. Das Diagramm zeigt seinen Gewinn und seine Überstunden, hat aber keine Achse mehr für das dritte Ziel.

lessons-three-goals-2-text = Die Regel ist für jede Zahl von Zielen dieselbe. Ein Portfolio schlägt ein anderes, wenn es bei jedem Ziel mindestens so gut und bei einem besser ist. Hier sind vier, jedes mit seinen Erwartungswerten.
lessons-three-goals-2-row-1-column-1 = Portfolio
lessons-three-goals-2-row-1-column-2 = Gewinn (k€)
lessons-three-goals-2-row-1-column-3 = Überstunden
lessons-three-goals-2-row-1-column-4 = Wahrscheinlichkeit eines schlechten Jahres (%)
lessons-three-goals-2-question = Welches wird von einem anderen geschlagen?
lessons-three-goals-2-choice-1 = Portfolio A
lessons-three-goals-2-choice-1-why = Es hat die meisten Überstunden, aber kein anderes bringt so viel Gewinn.
lessons-three-goals-2-choice-2 = Portfolio B
lessons-three-goals-2-choice-2-why = Es ist nirgends das beste. Aber nur A bringt mehr Gewinn, und A braucht mehr Überstunden.
lessons-three-goals-2-choice-3 = Portfolio C
lessons-three-goals-2-choice-4 = Portfolio D
lessons-three-goals-2-choice-4-why = Kein anderes hat so wenige Überstunden, also kann keines es schlagen.
lessons-three-goals-2-hint = Mehr Gewinn ist besser. Bei den beiden anderen Zielen ist weniger besser.
lessons-three-goals-2-why = D schlägt C bei allen drei Zielen. B ist nirgends das beste und trotzdem ungeschlagen: Es ist ein Kompromiss.

lessons-three-goals-3-text = Jeder Punkt ist ein Portfolio der wahren Front, also schlägt ihn nichts. Trotzdem sieht das gewählte geschlagen aus: Ein anderer Punkt hat mehr Gewinn und zugleich weniger Überstunden.
lessons-three-goals-3-question = Warum liegt es auf der Front?
lessons-three-goals-3-choice-1 = Es hatte Glück in der Simulation
lessons-three-goals-3-choice-1-why = Das sind wahre Werte, berechnet ohne ein einziges gezogenes Jahr.
lessons-three-goals-3-choice-2 = Es kostet weniger
lessons-three-goals-3-choice-2-why = Es braucht das ganze Budget. Und die Kosten sind hier kein Ziel: Sie müssen nur hineinpassen.
lessons-three-goals-3-choice-3 = Es ist bei dem Ziel besser, das im Diagramm fehlt
lessons-three-goals-3-hint = Legen Sie mit dem Menü „Chance of a poor year“ auf eine Achse.
lessons-three-goals-3-why = Es hat fast nie ein schlechtes Jahr, und kein Portfolio ist sicherer. Ein Diagramm mit zwei Zielen ist nur ein Schatten der Front. Verwerfen Sie also nie einen Punkt allein danach.

lessons-three-goals-4-text = Parallele Koordinaten zeigen alle Ziele auf einmal. Jedes Ziel hat eine senkrechte Achse mit dem besten Ende oben, und jedes Portfolio ist eine Linie quer darüber.
lessons-three-goals-4-question = Wählen Sie das Portfolio mit dem meisten Gewinn. Wie viele Überstunden braucht es?
lessons-three-goals-4-unit = Stunden
lessons-three-goals-4-answer = 640 Stunden
lessons-three-goals-4-wrong-1-why = Dieses liegt beim Gewinn knapp auf dem zweiten Platz. Gehen Sie noch eines weiter.
lessons-three-goals-4-too-low = Es braucht mehr. Auf dieser Achse liegen mehr Überstunden weiter unten.
lessons-three-goals-4-too-high = Kein Portfolio der Front braucht so viele.
lessons-three-goals-4-hint = Die Schaltflächen gehen die Portfolios nach ihrem Gewinn durch. Gehen Sie bis ans Ende, und folgen Sie der Linie.
lessons-three-goals-4-why = Mit 640 Stunden ist das beste beim Gewinn das schlechteste der Front bei den Überstunden. Wo sich Linien zwischen zwei Achsen kreuzen, stehen diese Ziele im Konflikt.

lessons-three-goals-5-text = Das sind zu viele Linien für eine Wahl. Also sagt die Inhaberin, womit sie leben kann: höchstens 100 Überstunden und höchstens 15 % Wahrscheinlichkeit für ein schlechtes Jahr. Ziehen Sie an einer Achse entlang, um einen Filter zu setzen.
lessons-three-goals-5-question = Setzen Sie beide Filter. Wie viele Portfolios bleiben übrig?
lessons-three-goals-5-answer = 3
lessons-three-goals-5-too-low = Es bleiben mehr übrig. Jeder Filter sollte bis ganz nach oben reichen.
lessons-three-goals-5-too-high = Es bleiben weniger übrig. Eine Linie muss durch beide Filter gehen.
lessons-three-goals-5-hint = Ziehen Sie auf der mittleren Achse von oben bis 100. Ziehen Sie dann auf der letzten von oben bis 15 %.
lessons-three-goals-5-why = Nur 3 bleiben übrig, mit Gewinnen von 76 bis 82 k€. Die Inhaberin musste nie sagen, wie viel Geld eine Stunde wert ist.

lessons-three-goals-6-text = Beide Filter sind gesetzt. Bei jedem Projekt steht jetzt, ob es in allen, einigen oder keinem der übrigen Portfolios ist.
lessons-three-goals-6-question = Die Inhaberin hat sich noch für keines entschieden. Welches Projekt kann sie schon heute beginnen?
lessons-three-goals-6-choice-1 = Second shop
lessons-three-goals-6-choice-1-why = Es bringt den meisten Gewinn, ist aber in keinem der übrigen Portfolios.
lessons-three-goals-6-choice-2 = Terrace
lessons-three-goals-6-choice-3 = New oven
lessons-three-goals-6-choice-3-why = Es ist in 2 der 3 Portfolios. Der Kauf würde das dritte ausschließen.
lessons-three-goals-6-hint = Suchen Sie ein Projekt, das in allen ist.
lessons-three-goals-6-why = Die Terrasse ist in allen, also ist sie bei jeder Wahl richtig. Projekte, die in keinem sind, fallen weg, und nur über den Rest muss man reden.

## #lesson=risk

lessons-risk-title = Risiko, oder warum der beste Mittelwert eine schlechte Wette sein kann
lessons-risk-summary = Der Plan mit dem meisten Gewinn, und die Jahre, die er wirklich bringt.

lessons-risk-1-text = Ein Café denkt über einen zweiten Laden nach („Second shop“). Er gelingt mit 55 % Wahrscheinlichkeit und bringt dann im Mittel 120 k€ Gewinn. Sonst bringt er nichts.
lessons-risk-1-row-1-column-1 = Zweiter Laden
lessons-risk-1-row-1-column-2 = Wahrscheinlichkeit (%)
lessons-risk-1-row-1-column-3 = Mittlerer Gewinn (k€)
lessons-risk-1-row-2-column-1 = Erfolg
lessons-risk-1-row-3-column-1 = Fehlschlag
lessons-risk-1-question = Wie hoch ist sein erwarteter Gewinn?
lessons-risk-1-unit = k€
lessons-risk-1-answer = 66 k€
lessons-risk-1-wrong-1-why = Das ist der Mittelwert, wenn er gelingt. Die Fehlschläge zählen auch.
lessons-risk-1-wrong-2-why = Das rechnet mit der Wahrscheinlichkeit des Scheiterns. Der Gewinn kommt aber beim Gelingen.
lessons-risk-1-too-low = Es ist mehr: Der Laden gelingt öfter, als er scheitert.
lessons-risk-1-too-high = Es ist weniger: Ein Fehlschlag bringt nichts.
lessons-risk-1-hint = Multiplizieren Sie den Gewinn mit der Wahrscheinlichkeit, dass er kommt.
lessons-risk-1-why = 55 % von 120 sind 66 k€, mehr als doppelt so viel wie bei jedem anderen Projekt. Doch 66 bringt der Laden nie: Er bringt mehr oder nichts.

lessons-risk-2-text = Von allen Portfolios, die ins Budget passen, hat dieses den besten erwarteten Gewinn: 98 k€. Das Café braucht 70 k€ für seine Rechnungen, und alles darunter ist ein schlechtes Jahr.
lessons-risk-2-question = Schätzen Sie: Wie oft bringt es ein schlechtes Jahr?
lessons-risk-2-choice-1 = Nie: Der Mittelwert liegt weit über der Grenze
lessons-risk-2-choice-1-why = Ein Mittelwert sagt nichts darüber, wie weit einzelne Jahre von ihm abweichen.
lessons-risk-2-choice-2 = Selten, wenn mehreres zugleich schiefgeht
lessons-risk-2-choice-2-why = Ein Fehlschlag genügt, wenn es der des Ladens ist.
lessons-risk-2-choice-3 = Fast jedes zweite Jahr
lessons-risk-2-hint = Was bleibt, wenn der zweite Laden scheitert?
lessons-risk-2-why = Die beiden anderen Projekte bringen allerhöchstens 55 k€. Das Jahr ist also immer schlecht, wenn der Laden scheitert, und das geschieht mit 45 % Wahrscheinlichkeit.

lessons-risk-3-text = Sehen Sie selbst. Für jedes Jahr wird neu gezogen, was jedes Projekt bringt, und die Summe landet im Bild. Wenn Sie mögen, spielen Sie zuerst ein einzelnes Jahr.
lessons-risk-3-question = Fügen Sie 1.000 Jahre hinzu.
lessons-risk-3-hint = Die Schaltfläche ist unter den Bildern.
lessons-risk-3-why = Die Jahre zerfallen in zwei Gruppen, mit im Mittel 32 k€, wenn der Laden scheitert, und 152, wenn er gelingt. Kaum ein Jahr liegt nahe am Mittelwert von 98. Und das Café bekommt nicht den Mittelwert vieler Jahre: Es bekommt das nächste Jahr, ein einziges Mal.

lessons-risk-4-text = Machen Sie das Risiko also zu einem eigenen Ziel. Dieses Diagramm stellt den erwarteten Gewinn der Wahrscheinlichkeit eines schlechten Jahres gegenüber. Die Inhaberin will sie unter 10 % halten.
lessons-risk-4-question = Wählen Sie das Portfolio mit dem meisten Gewinn, das sicher genug ist. Auf wie viel erwarteten Gewinn verzichtet sie?
lessons-risk-4-unit = k€
lessons-risk-4-answer = 4 k€
lessons-risk-4-wrong-1-why = So viel behält sie. Ziehen Sie das vom besten erwarteten Gewinn ab.
lessons-risk-4-too-low = Portfolios so nah am besten hängen alle vom zweiten Laden ab.
lessons-risk-4-too-high = Es kostet weniger. Auch ein Portfolio mit mehr Gewinn ist sicher genug.
lessons-risk-4-hint = Beginnen Sie bei 98,4 k€, und gehen Sie zu weniger Gewinn, bis die Wahrscheinlichkeit fällt.
lessons-risk-4-why = Für 4 k€ erwarteten Gewinn fällt die Wahrscheinlichkeit eines schlechten Jahres von 45 % auf 8 %. Eine Suche allein nach dem besten Mittelwert hätte dieses Portfolio nie angeboten.

lessons-risk-5-text = Das ist das sicherere Portfolio. Es hat 5 kleine Projekte, und auch davon können 2 scheitern: „Wedding cakes“ mit 30 % Wahrscheinlichkeit und „Office lunches“ mit 20 %.
lessons-risk-5-question = Warum hat es so wenige schlechte Jahre?
lessons-risk-5-choice-1 = Fehlschläge sind darin viel seltener
lessons-risk-5-choice-1-why = In 44 % der Jahre scheitert mindestens ein Projekt, etwa so oft wie der Laden.
lessons-risk-5-choice-2 = Es verkraftet meist einen Fehlschlag
lessons-risk-5-choice-3 = Seine guten Jahre gleichen die schlechten aus
lessons-risk-5-choice-3-why = Im Mittelwert tun sie das. Aber ein schlechtes Jahr bleibt schlecht, wie gut die anderen auch sind.
lessons-risk-5-hint = Ziehen Sie eines der beiden von der Summe ab. Liegt der Rest unter der Grenze?
lessons-risk-5-why = Für die meisten schlechten Jahre müssen beide scheitern, und das geschieht in 6 % der Jahre. Das gilt, weil die Projekte hier unabhängig sind. Könnte eine Ursache beide treffen, würde das Verteilen des Geldes weniger helfen.

lessons-risk-6-text = Angenommen, ein Kredit wird fällig, und das Café muss schließen, wenn das nächste Jahr nicht 150 k€ bringt. Sie sehen das sicherere Portfolio. Vergleichen Sie es mit dem, das den besten Mittelwert hat.
lessons-risk-6-question = Mit welchem hat das Café die bessere Aussicht, offen zu bleiben?
lessons-risk-6-choice-1 = Mit dem aus den kleinen Projekten
lessons-risk-6-choice-1-why = Selbst sein bestmögliches Jahr bringt nur 144 k€.
lessons-risk-6-choice-2 = Mit dem, das den zweiten Laden hat
lessons-risk-6-choice-3 = Mit keinem: Beide Mittelwerte sind zu niedrig
lessons-risk-6-choice-3-why = Beide Mittelwerte sind zu niedrig, aber ein Portfolio hat viele Jahre weit über seinem Mittelwert.
lessons-risk-6-hint = Wählen Sie beide nacheinander. Wie weit reicht der Gewinn jeweils?
lessons-risk-6-why = Mit dem Laden liegt mehr als ein Viertel der Jahre über 150 k€, mit den kleinen Projekten keines. Ob eine Wette schlecht ist, hängt von der Grenze ab, die Sie erreichen müssen, und das verrät kein Mittelwert.

## #lesson=talk

lessons-talk-title = Kurze Tour oder pünktliche?
lessons-talk-summary = Eine Vorführung von zehn Minuten.

lessons-talk-1-text = In welcher Reihenfolge würden Sie fahren?

lessons-talk-2-text = Können simulierte Ameisen es besser?

lessons-talk-3-text = Keine Tour ist die beste. Wie viel Fahrzeit ist Pünktlichkeit wert?

lessons-talk-4-text = Mit mittleren Besuchsdauern kommt diese Tour nie zu spät. Ist sie sicher?

lessons-talk-5-text = Dieselbe Tour an 1.000 zufälligen Tagen

lessons-talk-6-text = Verschieben Sie einen Kunden, und die besten Touren folgen.
