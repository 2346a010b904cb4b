## This language

# Its own name for itself. Change it to yours: it stands in the menu.
language-name = English

## The menu of languages

language-menu = Language
language-close = Close the menu of languages
language-model-made = German and Spanish were translated by a language model, and have not been reviewed by a native speaker.
language-add = Add a language
language-add-how = Save the English messages, and translate as many as you like. Name the file after your language, like fr.ftl, and drop it on this page to try it.
language-save-template = Save en.ftl
language-try-file = Try a file…

## A language that cannot be used

language-no-tag = { $text } is not the code of a language
language-no-tag-mend = Give one like de, es or pt-BR.
language-file-name = its name does not say which language it is
language-file-name-mend = Name it after the language's code, like fr.ftl or pt-BR.ftl.
language-missing = The language that was asked for is not here: { $file } could not be fetched from beside the page.
language-broken = { $file } was not used. { $error }
language-not-fluent = this message is not written as Fluent needs it
language-no-messages = it has no messages
language-syntax-line = Start each message with its id and an equals sign, put its text after that, and indent any further lines.
language-syntax-braces = Check that each brace is closed, and leave the names inside braces as they are in English.
language-syntax-default = Mark exactly one of its variants with a star, like *[other].

## After a language's file has been dropped on the page

language-trying = You are trying { $file }, until the page is reloaded. It has { $count } of the page's { $total } messages, and any others stay English.
language-publish = To publish it, put { $file } beside index.html, and give out links with #lang={ $tag }.
language-unknown-message = Line { $line }: the page has no message { $id }.
language-unknown-variable = Line { $line }: { $id } stays English, because it is not given { $variables }.
language-unknown-reference = Line { $line }: { $id } stays English, because something in its braces does not exist. A variable starts with $.
language-more-flaws =
    { $count ->
        [one] One more message has such a flaw.
       *[other] { $count } more messages have such flaws.
    }
