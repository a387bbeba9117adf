//! Writing files.

use std::io::{self, Write};
use std::path::Path;

/// Writes a file that appears whole or not at all, by renaming a finished file from the same folder.
pub fn write_whole(path: &Path, content: &str) -> io::Result<()> {
    // A device or a pipe cannot be replaced, and a link is to be followed.
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return std::fs::write(path, content);
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Opened like any new file, it gets the usual permissions and not those of a temporary one.
    let mut file = tempfile::Builder::new().prefix(".ceta-").make_in(folder, |name| std::fs::File::create_new(name))?;
    file.write_all(content.as_bytes())?;
    file.persist(&path).map(drop).map_err(|error| error.error)
}
