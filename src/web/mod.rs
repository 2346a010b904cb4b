//! The only code that knows a browser: events in, effects and pictures out, and the shell round a worker.

mod api;
mod benchmark;
mod canvases;
mod course_system;
mod dom;
mod effects;
mod events;
mod files;
mod first_picture;
mod fixed_words;
mod glue;
mod languages;
mod mount;
mod paint;
mod recorder;
mod sandbox;
mod storage;
mod viewport;
mod worker;
mod workers;
