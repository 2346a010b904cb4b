## Lists in notes and warnings

file-list-abridged = { $shown } y { $more } más
file-lines =
    { $count ->
        [one] línea { $lines }
       *[other] líneas { $lines }
    }
file-note-on-lines = { $note }: { $lines }.
file-too-many-warnings = Solo se muestran los primeros { $most } avisos.

## What became of each part of a file

account-part =
    { $kind ->
        [column] columna { $name }
        [row] fila { $name }
        [sheet] hoja { $name }
        [feature] elemento { $name }
       *[key] clave { $name }
    }
account-used = { $part }: se usa como { $role }
account-used-as-format-says = { $part }: se usa como indica su formato
account-used-as-name-says = { $part }: se usa como indica su nombre
account-ignored = { $part }: se ignora, como has pedido
account-harmless = { $part }: no influye y se omite
account-not-understood = { $part }: no se entiende y se omite
account-could-matter = { $part }: no se entiende y se omite, aunque podría ser { $likeness }
account-warning =
    { $kind ->
        [column] La columna { $name } no se ha leído, pero podría ser { $likeness }
        [row] La fila { $name } no se ha leído, pero podría ser { $likeness }
        [sheet] La hoja { $name } no se ha leído, pero podría ser { $likeness }
        [feature] El elemento { $name } no se ha leído, pero podría ser { $likeness }
       *[key] La clave { $name } no se ha leído, pero podría ser { $likeness }
    }
account-passed-over =
    { $kind ->
        [column] Columnas ignoradas: { $names }.
        [row] Filas ignoradas: { $names }.
        [sheet] Hojas ignoradas: { $names }.
        [feature] Elementos ignorados: { $names }.
       *[key] Claves ignoradas: { $names }.
    }

## Values in JSON

json-found-list =
    { $count ->
        [one] hay una lista de { $count } elemento
       *[other] hay una lista de { $count } elementos
    }
json-found-object = hay un objeto
json-found-text = aparece el texto { $text }
json-found-value = aparece { $value }
json-give-object = Indica un objeto entre { "{" } { "}" }.
json-give-list = Indica una lista entre [ ].
json-give-number = Indica un número, sin comillas.
json-give-text = Indica un texto entre comillas.
json-give-boolean = Indica true o false.
json-field-missing = falta el campo { $field }
json-field-missing-mend = Añádelo.
json-version-later = es la versión { $version }, de un Paretour más reciente; este lee la versión { $newest }
json-version-later-mend = Usa un Paretour más reciente.
json-version-unknown = no existe la versión { $version }
json-version-unknown-mend = Usa la { $newest }.

## Text and its encoding

encoding-guessed = El fichero no está en UTF-8 (línea { $line }), así que se ha leído como Windows-1252. Si los nombres se ven mal, elige otra codificación.

## Parts of a file, and what they were used as

account-on-line = de la línea { $line }
account-in-all = ({ $count } en total)
account-role-end-mark = marca de fin
account-role-places = lugares

## Solomon's files and their relatives

solomon-end-mark = La línea { $line } es la marca de fin 999, no un cliente.
solomon-depot-service = Se ha ignorado el tiempo de servicio del depósito.
solomon-wrong-count = anuncia { $announced } filas, pero hay { $found }
solomon-wrong-count-mend = Corrige el número o consigue el fichero completo.
solomon-li-and-lim = Fichero de Li y Lim: se han ignorado los vehículos y que cada recogida precede a su entrega.
solomon-read = Fichero de Solomon: se han ignorado los vehículos y su capacidad. Un solo técnico visita a todos.
solomon-not-rounded = Las distancias no se redondean. Los resultados publicados para este fichero usan el redondeo «dumas»{ $flag }.

## The names of built-in and generated instances

example-mossford = Un día en Mossford
example-boiler-service = Revisión de calderas
example-test-instance = Instancia de prueba { $number }
example-fewer-windows = menos ventanas, visitas de { $minutes } min
example-more-windows = más ventanas, visitas de { $minutes } min
example-generated =
    { $customers ->
        [one] { $customers } cliente al azar (semilla { $seed }, { $windows } con ventana, visitas de { $shortest }–{ $longest } min)
       *[other] { $customers } clientes al azar (semilla { $seed }, { $windows } con ventana, visitas de { $shortest }–{ $longest } min)
    }
