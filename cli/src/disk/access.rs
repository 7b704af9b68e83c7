//! Who may use a new file: nobody who could not use the files that it comes from.

use std::fs::File;

/// Who may use an existing file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Access {
    owner: u32,
    group: u32,
    mode: u32,
    /// As Linux stores it. Empty if there may be one that cannot be read.
    acl: Option<Vec<u8>>,
}

/// What a new file's owner and permissions follow from. By default, the umask alone.
#[derive(Clone, Debug, Default)]
#[cfg_attr(not(unix), expect(dead_code, reason = "there a new file takes its folder's rights"))]
pub struct Rights {
    model: Option<Access>,
    limits: Vec<Access>,
}

impl Rights {
    /// The usual rights of a new file, less those that any of `limits` withholds.
    pub fn within(limits: impl IntoIterator<Item = Access>) -> Self {
        Self { model: None, limits: limits.into_iter().collect() }
    }

    /// The owner and rights of the least open of `models`, as far as that is allowed, so that a run
    /// by another user locks nobody out; less those that any other withholds.
    pub fn like(models: impl IntoIterator<Item = Access>) -> Self {
        let limits: Vec<_> = models.into_iter().collect();
        let model = limits.iter().min_by_key(|access| (access.mode & 0o077).count_ones());
        Self { model: model.cloned(), limits }
    }
}

#[cfg(not(unix))]
impl Access {
    pub fn of(_: &File) -> Option<Self> {
        None
    }

    pub fn at(_: &std::path::Path) -> Option<Self> {
        None
    }
}

#[cfg(unix)]
mod unix {
    use super::{Access, File, Rights, acl};
    use std::fs::{Metadata, Permissions};
    use std::os::unix::fs::{FileTypeExt, MetadataExt, PermissionsExt, fchown};
    use std::path::Path;

    impl Access {
        /// `None` for a pipe or the like, whose permissions say nothing about what passes through.
        pub fn of(file: &File) -> Option<Self> {
            Self::new(&file.metadata().ok()?, acl::of(file))
        }

        pub fn at(path: &Path) -> Option<Self> {
            Self::new(&path.metadata().ok()?, acl::at(path))
        }

        fn new(metadata: &Metadata, acl: Option<Vec<u8>>) -> Option<Self> {
            let (owner, group, mode) = (metadata.uid(), metadata.gid(), metadata.mode() & 0o777);
            let holds_data = metadata.is_file() || metadata.file_type().is_block_device();
            holds_data.then_some(Self { owner, group, mode, acl })
        }

        /// The most that another file may give its group and others. `group` is that file's, if it
        /// is known and the file has no ACL; if not, only what everybody has here is safe.
        fn limit(&self, group: Option<u32>) -> u32 {
            let everybody = match &self.acl {
                None if group == Some(self.group) => return self.mode & 0o077,
                None => self.mode >> 3 & self.mode & 7,
                Some(acl) => acl::common_rights(acl),
            };
            everybody << 3 | everybody
        }
    }

    impl Rights {
        fn limit(&self, group: Option<u32>) -> u32 {
            self.limits.iter().fold(0o077, |limit, access| limit & access.limit(group))
        }

        /// The mode to create a file with. Only a created file shows which group and ACL it gets, so
        /// unless `is_wary` this hopes for the best, and [`apply`](Self::apply) finds out.
        pub(in crate::disk) fn first_mode(&self, is_wary: bool) -> u32 {
            let group = self.limits.first().filter(|_| !is_wary).map(|access| access.group);
            if self.model.is_some() { 0o600 } else { 0o600 | self.limit(group) & 0o066 }
        }

        /// Finishes a new, empty file. `false` if it has been open to too many: narrowing it now
        /// would not shut out someone who has it open.
        pub(in crate::disk) fn apply(&self, file: &File) -> bool {
            let plain_group = || Access::of(file).filter(|it| it.acl.is_none()).map(|it| it.group);
            let Some(model) = &self.model else {
                return self.first_mode(false) & 0o077 & !self.limit(plain_group()) == 0;
            };
            let _ = fchown(file, None, Some(model.group));
            acl::remove(file);
            let group = plain_group();
            let is_exact = group == Some(model.group) && self.limits.iter().all(|it| it == model);
            if !(is_exact && model.acl.as_ref().is_some_and(|acl| acl::set(file, acl))) {
                let mode = model.mode & 0o700 | self.limit(group);
                let _ = file.set_permissions(Permissions::from_mode(mode));
            }
            let _ = fchown(file, Some(model.owner), None);
            true
        }
    }
}

/// A POSIX ACL is a 4-byte version, and then entries of a 2-byte tag, 2-byte rights and a 4-byte id.
#[cfg(target_os = "linux")]
mod acl {
    use rustix::fs::{XattrFlags, fgetxattr, fremovexattr, fsetxattr, getxattr};
    use rustix::io::Errno;
    use std::fs::File;
    use std::path::Path;

    const NAME: &str = "system.posix_acl_access";
    const MAX_LEN: usize = 1 << 16;

    fn fetch(get: impl Fn(&mut [u8]) -> Result<usize, Errno>) -> Option<Vec<u8>> {
        let mut acl = vec![0; MAX_LEN];
        match get(&mut acl) {
            Err(Errno::NODATA | Errno::NOTSUP) => None,
            len => Some(acl[..len.unwrap_or(0)].to_vec()),
        }
    }

    pub fn of(file: &File) -> Option<Vec<u8>> {
        fetch(|acl| fgetxattr(file, NAME, acl))
    }

    pub fn at(path: &Path) -> Option<Vec<u8>> {
        fetch(|acl| getxattr(path, NAME, acl))
    }

    pub fn set(file: &File, acl: &[u8]) -> bool {
        !acl.is_empty() && fsetxattr(file, NAME, acl, XattrFlags::empty()).is_ok()
    }

    pub fn remove(file: &File) {
        let _ = fremovexattr(file, NAME);
    }

    pub fn common_rights(acl: &[u8]) -> u32 {
        let entries = acl.get(4..).unwrap_or_default().as_chunks::<8>().0;
        entries.iter().map(|entry| u32::from(entry[2] & 7)).reduce(|a, b| a & b).unwrap_or(0)
    }
}

/// Other systems' ACLs are neither read nor written.
#[cfg(all(unix, not(target_os = "linux")))]
mod acl {
    use std::fs::File;

    pub fn of(_: &File) -> Option<Vec<u8>> {
        None
    }

    pub fn at(_: &std::path::Path) -> Option<Vec<u8>> {
        None
    }

    pub fn set(_: &File, _: &[u8]) -> bool {
        false
    }

    pub fn remove(_: &File) {}

    pub fn common_rights(_: &[u8]) -> u32 {
        0
    }
}
