//! Which files a batch handles, what lies beside them, and where their certificates go.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::Batch;
use crate::error::{BatchError, at};

/// One file of a batch.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Job {
    /// The file.
    pub file: PathBuf,
    /// The other files of its stem in its folder, among which a certificate for it may be.
    pub beside: Vec<PathBuf>,
    /// Where a certificate that is found goes.
    pub certificate: Option<PathBuf>,
    /// The certificate of an answer that another [revision](Batch::revision) found, or that is yet to be
    /// [verified](Batch::verification). If there is one, the command is not to search, but to report the answer that
    /// this certificate gives for the file.
    pub confirm: Option<PathBuf>,
    /// Why the file cannot be opened, if the walk has shown that.
    pub(crate) fault: Option<String>,
}

/// The name without its extension, or its two if the second is `.gz`.
fn stem(path: &Path) -> &OsStr {
    let unzipped = if path.extension().is_some_and(|extension| extension == "gz") {
        path.file_stem().map(Path::new)
    } else {
        None
    };
    unzipped.unwrap_or(path).file_stem().unwrap_or_default()
}

/// The files of each folder by stem, listed when first asked for.
#[derive(Default)]
struct Neighbours(HashMap<PathBuf, HashMap<OsString, Vec<PathBuf>>>);

impl Neighbours {
    /// For `a.trs`: files such as `a.xml` and `a.trs.xml`.
    fn of(&mut self, file: &Path) -> Vec<PathBuf> {
        let folder = file.parent().unwrap_or(Path::new(""));
        let by_stem = self.0.entry(folder.to_owned()).or_insert_with(|| {
            let mut by_stem: HashMap<OsString, Vec<PathBuf>> = HashMap::new();
            let paths = Path::new(".")
                .join(folder)
                .read_dir()
                .into_iter()
                .flatten()
                .flatten()
                .map(|entry| folder.join(entry.file_name()));
            paths
                .filter(|path| path.is_file())
                .for_each(|path| by_stem.entry(stem(&path).to_owned()).or_default().push(path));
            by_stem
        });
        let mut stems = vec![stem(file), file.file_name().unwrap_or_default()];
        stems.dedup();
        let mut files: Vec<PathBuf> = stems
            .into_iter()
            .filter_map(|stem| by_stem.get(stem))
            .flatten()
            .filter(|path| *path != file)
            .cloned()
            .collect();
        files.sort();
        // Numbered files such as `case.1` to `case.9999` share a stem too, and none is the certificate of another.
        files.retain(|path| {
            path.extension().is_none_or(|extension| !extension.as_encoded_bytes().iter().all(u8::is_ascii_digit))
        });
        files
    }
}

/// A path that is the same however the file was named, also if it does not exist yet.
fn identity(path: &Path) -> PathBuf {
    let folder = Path::new(".").join(path.parent().unwrap_or(path)).canonicalize().ok();
    folder
        .zip(path.file_name())
        .map(|(folder, name)| folder.join(name))
        .or_else(|| path.canonicalize().ok())
        .unwrap_or_else(|| path.to_owned())
}

/// The jobs of this shard, ordered by file. Hidden files and the batch's own outputs are passed over.
pub(crate) fn plan(batch: &Batch) -> Result<Vec<Job>, BatchError> {
    let outputs: HashSet<PathBuf> = batch
        .ignored
        .iter()
        .chain(&batch.out)
        .chain(&batch.csv)
        .chain(&batch.journal_path())
        .map(|path| identity(path))
        .collect();
    let (mut files, mut taken) = (BTreeMap::new(), HashSet::new());
    for root in &batch.paths {
        root.metadata().map_err(at(root))?;
        let is_wanted = |entry: &walkdir::DirEntry| {
            entry.depth() == 0
                || !(entry.file_name().as_encoded_bytes().starts_with(b".")
                    || outputs.contains(&identity(entry.path())))
        };
        for entry in WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter().filter_entry(is_wanted) {
            let (file, fault) = match entry {
                Ok(entry) if entry.file_type().is_dir() => continue,
                Ok(entry) => (
                    entry.path().to_owned(),
                    (!entry.file_type().is_file()).then(|| "it is not a regular file".to_owned()),
                ),
                Err(error) => (error.path().unwrap_or(root).to_owned(), Some(error.to_string())),
            };
            let below = file.strip_prefix(root).ok().filter(|relative| !relative.as_os_str().is_empty());
            let relative = below.unwrap_or(Path::new(file.file_name().unwrap_or_default())).to_owned();
            if taken.insert(identity(&file)) {
                files.insert(file, (relative, fault));
            }
        }
    }
    // Names are given out before the files are split, so that shards with one --out agree on them.
    let mut neighbours = Neighbours::default();
    let mut jobs = Vec::new();
    for (file, (relative, fault)) in files {
        let certificate = batch.out.as_ref().and_then(|out| {
            let (out, name) = (out.join(&relative), relative.file_name().unwrap_or_default().display());
            let names = [format!("{}.xml", stem(&relative).display()), format!("{name}.xml")]
                .into_iter()
                .chain((2..).map(|number| format!("{name}.{number}.xml")));
            names.map(|name| out.with_file_name(name)).find(|path| taken.insert(identity(path)))
        });
        if batch.shard.is_none_or(|shard| shard.contains(&relative)) {
            jobs.push(Job { beside: neighbours.of(&file), file, certificate, confirm: None, fault });
        }
    }
    Ok(jobs)
}
