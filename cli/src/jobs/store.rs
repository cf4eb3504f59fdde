//! A file that is only ever replaced whole, and that one process at a time may hold.
//!
//! New contents go to a temporary file beside it, reach the disk, and then take its name in one
//! step. A kill or a full disk on the way leaves the old contents.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

pub struct Store {
    path: PathBuf,
    /// Open for the sake of its lock. `None` until the file exists.
    held: Option<File>,
}

impl Store {
    pub fn open(path: &Path) -> io::Result<Self> {
        let file = match open_regular(path) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => {
                return Ok(Self { path: std::path::absolute(path)?, held: None });
            }
            opened => opened?,
        };
        lock(&file)?;
        // A run that has just saved lets go of the old file, which has then lost its name.
        #[cfg(unix)]
        if std::os::unix::fs::MetadataExt::nlink(&file.metadata()?) == 0 {
            return Err(in_use());
        }
        // A link is followed, or the first save would replace the link itself.
        Ok(Self { path: fs::canonicalize(path)?, held: Some(file) })
    }

    pub fn existing(&self) -> Option<&File> {
        self.held.as_ref()
    }

    pub fn replace(&mut self, contents: &[u8]) -> io::Result<()> {
        let folder = self.path.parent().ok_or(ErrorKind::IsADirectory)?;
        // Checked apart, because the temporary file's own error would name that file.
        fs::metadata(folder)?;
        let mut draft = tempfile::Builder::new()
            .prefix(".ahmes-")
            .suffix(".tmp")
            .make_in(folder, |path| File::create_new(path))?;
        if let Some(file) = &self.held {
            // Not every file system has permissions to keep.
            let _ = draft.as_file().set_permissions(file.metadata()?.permissions());
        }
        draft.as_file_mut().write_all(contents)?;
        draft.as_file().sync_all()?;
        lock(draft.as_file())?;
        self.held = Some(match self.held {
            Some(_) => draft.persist(&self.path)?,
            None => draft.persist_noclobber(&self.path)?,
        });
        // Where a folder cannot be synced, a power cut may bring back the old, whole, file.
        let _ = File::open(folder).and_then(|folder| folder.sync_all());
        Ok(())
    }
}

/// Opens a file for reading. A pipe or a device could block or never end, and is refused.
pub fn open_regular(path: &Path) -> io::Result<File> {
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    File::open(path)
}

fn lock(file: &File) -> io::Result<()> {
    match file.try_lock() {
        Err(TryLockError::WouldBlock) => Err(in_use()),
        // Many cluster file systems have no locks. Two runs there waste time, but each save is whole.
        Ok(()) | Err(TryLockError::Error(_)) => Ok(()),
    }
}

fn in_use() -> io::Error {
    io::Error::other("another run is using it")
}
