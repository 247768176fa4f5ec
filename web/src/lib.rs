//! The playground's engine, for a browser's worker.
#![cfg(target_family = "wasm")]

use std::time::Duration;

use lambek::{Playground, assets};
use wasm_bindgen::prelude::wasm_bindgen;

/// The page stays alive meanwhile, and ends the worker if the user has moved on.
const TIME_LIMIT: Duration = Duration::from_secs(20);

thread_local! {
    static PLAYGROUND: Playground = Playground::new(TIME_LIMIT);
}

/// The reply to a request of the page. It counts only if nothing is [`missing`] afterwards.
#[wasm_bindgen]
pub fn answer(request: &str) -> String {
    PLAYGROUND.with(|playground| playground.answer(request))
}

/// The bundled data that the last request lacked.
#[wasm_bindgen]
pub fn missing() -> Vec<String> {
    assets::take_missing()
}

/// Hands over bundled data.
#[wasm_bindgen]
pub fn supply(name: String, bytes: Vec<u8>) {
    assets::supply(name, bytes);
}
