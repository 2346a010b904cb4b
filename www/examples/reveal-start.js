// Starts the deck. Paretour needs nothing more: it hears slide:start and slide:stop, and passes the clicker's keys back.
Reveal.initialize({ width: 1280, height: 720, hash: true });
