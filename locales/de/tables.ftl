likeness-time-of-day = eine Uhrzeit
likeness-duration = eine Dauer
likeness-any-time = eine Uhrzeit, eine Dauer oder etwas anderes Wichtiges
likeness-several-dates = eine Liste mehrerer Tage
likeness-stop = ein Stopp
