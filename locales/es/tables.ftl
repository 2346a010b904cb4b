likeness-time-of-day = una hora del día
likeness-duration = una duración
likeness-any-time = una hora, una duración u otro dato importante
likeness-several-dates = una lista de fechas de varios días
likeness-stop = una parada
