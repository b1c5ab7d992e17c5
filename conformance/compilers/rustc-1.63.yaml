# Debian 12's rustc, with the command line that `--rustc` builds.
format: 1
name: rustc-1.63
version: [/usr/bin/rustc, --version]
rust: "1.63"
build: [/usr/bin/rustc, "{source}", --edition, "{edition}", --error-format=json, -o, "{output}", "{flags}"]
check: [/usr/bin/rustc, "{source}", --edition, "{edition}", --error-format=json, -o, "{output}", --emit=metadata, "{flags}"]
diagnostics: rustc-json
editions: [2015, 2018, 2021]
compare: { codes: true, lines: true, messages: true }
batch: true
