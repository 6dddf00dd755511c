//! `dockmix-bindgen INPUT FOLDER NAME [--test]` does what `wasm-bindgen --target web` does.
//!
//! That command takes minutes to install, since it comes with a test runner, a web server and TLS.
//! Here the one lock file also keeps the generator at the version of the library.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments: Vec<_> = std::env::args().skip(1).collect();
    let is_test = arguments.pop_if(|last| last == "--test").is_some();
    let [input, folder, name] = arguments.as_slice() else {
        return Err("usage: dockmix-bindgen INPUT FOLDER NAME [--test]".into());
    };
    Bindgen::new()
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .debug(is_test)
        // A suite's `main` is Rust's own test harness, which must not run.
        .emit_start(!is_test)
        .input_path(input)
        .out_name(name)
        .generate(folder)?;
    Ok(())
}
