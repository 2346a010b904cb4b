## What a place without a name is called

place-name-depot = Depot
place-name-end = Ende
place-name-customer = Kunde { $number }

## Where in an instance an error is

instance-at-depot = Depot
instance-at-end = Endpunkt
instance-at-customer = Kunde { $number }
instance-at-named-customer = Kunde { $number } ({ $name })

## An order of customers that is no tour

order-at-tour = Tour
order-no-road = es führt keine Straße von { $from } nach { $to }
order-no-road-mend = Wählen Sie eine andere Reihenfolge.
order-unknown-customer = es gibt keinen Kunden { $customer }
order-customer-twice = Kunde { $customer } wird zweimal besucht
order-customer-missing = Kunde { $customer } fehlt
order-wrong-mend = Nennen Sie jeden der Kunden 1 bis { $count } genau einmal, ohne das Depot.

## Generating an instance

recipe-at-window-probability = Wahrscheinlichkeit für ein Zeitfenster
recipe-no-probability = { $value } ist keine Wahrscheinlichkeit
recipe-no-probability-mend = Verwenden Sie eine Zahl von 0 bis 1.

## Where in a place an error is

instance-at-service = Besuchsdauer
instance-at-address = Adresse
instance-at-remarks = Bemerkungen
instance-at-position = Position
instance-at-window = Zeitfenster

## Faults of a place

instance-no-x-and-y = x und y fehlen
instance-no-x-and-y-mend = Geben Sie beide an oder eine Matrix travel_times.
instance-no-lat-and-lon = lat und lon fehlen
instance-no-lat-and-lon-mend = Geben Sie beide an.
instance-not-on-earth = einen Ort mit der Breite { $latitude } und der Länge { $longitude } gibt es auf der Erde nicht
instance-not-on-earth-mend = Die Breite reicht von -90 bis 90, die Länge von -180 bis 180. Sind beide vertauscht?
instance-window-reversed = das Ende ({ $close }) liegt vor dem Beginn ({ $open })
instance-window-reversed-mend = Vertauschen Sie beide oder schreiben Sie eine Zeit nach Mitternacht als 25:00 oder später.

## Making an instance in code

builder-depot-has-service = Depot und Endpunkt haben keine Besuchsdauer
builder-depot-has-service-mend = Geben Sie nur für Kunden eine an.
builder-matrix-size = { $count } Orte brauchen { $count } Zeilen mit je { $count } Zeiten
builder-matrix-size-mend = Geben Sie zuerst das Depot an, dann die Kunden und zuletzt einen eigenen Endpunkt, falls es ihn gibt.

## The limits of an instance

instance-name-too-long = der Name ist zu lang
instance-name-too-long-mend = Erlaubt sind höchstens 1.000 Zeichen. Kürzen Sie ihn.
instance-value-count = es sind { $count } Werte
instance-value-count-mend = Geben Sie 1 bis 10.000 Zeiten an.
instance-too-many-values = die empirischen Besuchsdauern enthalten zu viele Werte
instance-too-many-values-mend = Erlaubt sind höchstens 2.000.000 für alle Kunden zusammen. Geben Sie eine Stichprobe an.
instance-no-customers = es gibt keine Kunden
instance-no-customers-mend = Geben Sie ein Depot und mindestens einen Kunden an.
instance-too-many-customers = es sind mehr als 1.000 Kunden
instance-too-many-customers-mend = Erlaubt sind höchstens 1.000. Entfernen Sie einige oder behalten Sie nur die ersten.
instance-at-speed = Geschwindigkeit
instance-wrong-speed = { $speed } km/h sind nicht erlaubt
instance-wrong-speed-mend = Verwenden Sie eine Geschwindigkeit von 0,01 bis 100.000.
instance-at-traffic = Verkehr
instance-wrong-traffic = { $value } ist nicht erlaubt
instance-wrong-traffic-mend = Geben Sie die Standardabweichung einer Fahrt als Anteil ihrer Fahrzeit an, von 0 bis 1, etwa 0,2.
instance-number-too-large = eine Zahl ist zu groß
instance-number-too-large-mend = Bleiben Sie unter 1e15. Ist ein Zeitfenster nach einer Seite offen, lassen Sie diese Grenze weg.
instance-negative-time = die Zeit { $time } ist negativ
instance-negative-time-mend = Verwenden Sie null oder mehr.

## Faults of a service time

service-needs-fields = eine Zeit vom Typ { $distribution } braucht { $fields }
service-range-reversed = das Minimum { $min } liegt über dem Maximum { $max }
service-range-reversed-mend = Vertauschen Sie beide.
service-mode-outside = der Modus { $mode } liegt nicht zwischen dem Minimum { $min } und dem Maximum { $max }
service-mode-outside-mend = Wählen Sie einen Wert dazwischen.
service-spread-too-large = die Standardabweichung { $sd } ist für den Mittelwert { $mean } zu groß
service-spread-too-large-mend = Geben Sie Mittelwert und Standardabweichung der Zeit selbst an. Die Standardabweichung darf höchstens das 100-Fache des Mittelwerts betragen.

## A window with only one end

window-from = ab { $time }
window-by = bis { $time }

## The table of a day's stops

day-plan-stop = Stopp
day-plan-window = Zeitfenster
day-plan-arrival = Ankunft
day-plan-range = 5–95 %
day-plan-wait = Warten
day-plan-late-by = Verspätung
day-plan-chance-late = Risiko zu spät
day-plan-back-at = Rückkehr: { $place }
day-plan-ends-at = Ankunft: { $place }
day-plan-end = Ende des Tages
