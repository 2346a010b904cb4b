//! The page and its workers: the only code that knows a browser. Links and lessons are plain data, tested natively.

#[cfg(target_arch = "wasm32")]
mod benchmark;
#[cfg(target_arch = "wasm32")]
mod glue;
mod lesson;
mod link;
#[cfg(target_arch = "wasm32")]
mod page;
#[cfg(target_arch = "wasm32")]
mod protocol;
#[cfg(target_arch = "wasm32")]
mod views;
#[cfg(target_arch = "wasm32")]
mod worker;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
