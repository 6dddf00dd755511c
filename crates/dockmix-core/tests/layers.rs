//! Each module uses only those that `lib.rs` lists before it, so there is no import cycle.

use std::fs;
use std::path::{Path, PathBuf};

fn sources(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries
            .flat_map(|entry| sources(entry.unwrap().path()))
            .collect(),
        Err(_) => vec![path.with_extension("rs")],
    }
}

#[test]
fn modules_use_only_the_layers_above_them() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let lib = fs::read_to_string(root.join("lib.rs")).unwrap();
    let declared = lib
        .lines()
        .filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod "));
    let layers: Vec<_> = declared.map(|name| name.trim_end_matches(';')).collect();
    let mut uses = 0;
    for (at, layer) in layers.iter().enumerate() {
        for file in sources(root.join(layer)).iter().filter(|file| {
            !file
                .strip_prefix(&root)
                .unwrap()
                .to_string_lossy()
                .contains("tests")
        }) {
            let text = fs::read_to_string(file).unwrap();
            let code = text
                .lines()
                .filter(|line| !line.trim_start().starts_with("//"));
            for path in code.flat_map(|line| line.split("crate::").skip(1)) {
                let used = path
                    .split("::")
                    .next()
                    .unwrap()
                    .split([';', ')'])
                    .next()
                    .unwrap();
                assert!(
                    layers[..=at].contains(&used),
                    "{} uses crate::{path}",
                    file.display()
                );
                uses += 1;
            }
        }
    }
    assert!(uses > 100, "{uses}");
}
