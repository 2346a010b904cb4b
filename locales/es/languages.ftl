## This language

language-name = Español

## The menu of languages

language-menu = Idioma
language-close = Cerrar el menú de idiomas
language-model-made = El alemán y el español los ha traducido un modelo de lenguaje, y no los ha revisado ningún hablante nativo.
language-add = Añadir un idioma
language-add-how = Guarda los mensajes en inglés y traduce los que quieras. Pon al fichero el nombre de tu idioma, como fr.ftl, y arrástralo a esta página para probarlo.
language-save-template = Guardar en.ftl
language-try-file = Probar un fichero…

## A language that cannot be used

language-no-tag = { $text } no es el código de un idioma
language-no-tag-mend = Indica uno como de, es o pt-BR.
language-file-name = su nombre no indica de qué idioma es
language-file-name-mend = Ponle como nombre el código del idioma, como fr.ftl o pt-BR.ftl.
language-missing = Falta el idioma solicitado: no se ha podido cargar { $file } desde la carpeta de la página.
language-broken = No se ha usado { $file }. { $error }
language-not-fluent = este mensaje no es Fluent válido
language-no-messages = no contiene mensajes
language-syntax-line = Empieza cada mensaje con su identificador y un signo igual, pon después el texto y sangra las demás líneas.
language-syntax-braces = Comprueba que todas las llaves estén cerradas y deja los nombres de dentro como están en inglés.
language-syntax-default = Marca exactamente una de sus variantes con un asterisco, como *[other].

## After a language's file has been dropped on the page

language-trying = Estás probando { $file } hasta que recargues la página. Tiene { $count } de los { $total } mensajes de la página; los demás quedan en inglés.
language-publish = Para publicarlo, pon { $file } junto a index.html y reparte enlaces con #lang={ $tag }.
language-unknown-message = Línea { $line }: la página no tiene ningún mensaje { $id }.
language-unknown-variable = Línea { $line }: { $id } queda en inglés porque no recibe { $variables }.
language-unknown-reference = Línea { $line }: { $id } queda en inglés porque algo entre sus llaves no existe. Las variables empiezan por $.
language-more-flaws =
    { $count ->
        [one] Hay otro mensaje con un fallo así.
       *[other] Hay otros { $count } mensajes con fallos así.
    }
