//! Reads a file and parses it with roxmltree, and does nothing else: the baseline for large certificates.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::fs::read_to_string(std::env::args().nth(1).ok_or("usage: bare_parse FILE")?)?;
    let document = roxmltree::Document::parse(&text)?;
    println!("{}", document.root_element().tag_name().name());
    // The command does not free its memory at the end either.
    std::process::exit(0)
}
