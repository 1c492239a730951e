// Unix paths as text. Whatever would look at a file is left out.

use super::os_str::{OsStr, OsString, equal_as, viewed_as, wrapped_text};
use crate::alloc::borrow::Cow;
use crate::alloc::macros::{conversions, formats};
use crate::core::cmp::Ordering;
use crate::core::hash::{Hash, Hasher};

pub const MAIN_SEPARATOR: char = '/';

#[repr(transparent)]
pub struct Path(str);

#[derive(Clone, Default)]
pub struct PathBuf(String);

wrapped_text!(Path, PathBuf, as_path, into_boxed_path, to_path_buf, into_path_buf);

/// Only Windows has prefixes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PrefixComponent<'a>(&'a OsStr);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Component<'a> { Prefix(PrefixComponent<'a>), RootDir, CurDir, ParentDir, Normal(&'a OsStr) }

impl<'a> Component<'a> {
    pub fn as_os_str(self) -> &'a OsStr {
        match self {
            Component::RootDir => OsStr::wrap("/"),
            Component::CurDir => OsStr::wrap("."),
            Component::ParentDir => OsStr::wrap(".."),
            Component::Normal(name) | Component::Prefix(PrefixComponent(name)) => name,
        }
    }
}

/// What is left of the path. Past its first component, it never starts with a `/` or a `.` that means nothing.
#[derive(Clone)]
pub struct Components<'a>(&'a str);

fn component(name: &str) -> Component<'_> {
    match name {
        "/" => Component::RootDir,
        "." => Component::CurDir,
        ".." => Component::ParentDir,
        _ => Component::Normal(OsStr::wrap(name)),
    }
}

impl<'a> Components<'a> {
    pub fn as_path(&self) -> &'a Path {
        let mut rest = self.0;
        while rest.len() > 1 && (rest.ends_with('/') || rest.ends_with("/.")) { rest = &rest[..rest.len() - 1] }
        Path::wrap(rest)
    }
}

impl<'a> Iterator for Components<'a> {
    type Item = Component<'a>;
    fn next(&mut self) -> Option<Component<'a>> {
        if self.0.is_empty() { return None }
        let (name, mut rest) = self.0.split_at(self.0.find('/').unwrap_or(self.0.len()).max(1));
        while rest.starts_with('/') || rest.starts_with("./") || rest == "." { rest = &rest[1..] }
        self.0 = rest;
        Some(component(name))
    }
}

impl<'a> DoubleEndedIterator for Components<'a> {
    fn next_back(&mut self) -> Option<Component<'a>> {
        let path = &self.as_path().0;
        if path.is_empty() { return None }
        let (rest, name) = path.split_at(if path == "/" { 0 } else { path.rfind('/').map_or(0, |at| at + 1) });
        self.0 = rest;
        Some(component(name))
    }
}

#[derive(Clone)]
pub struct Iter<'a> { inner: Components<'a> }

impl<'a> Iterator for Iter<'a> { crate::alloc::macros::map_inner!(&'a OsStr, part => part.as_os_str()); }
impl DoubleEndedIterator for Iter<'_> { crate::alloc::macros::map_inner_back!(part => part.as_os_str()); }
impl crate::core::iter::FusedIterator for Iter<'_> {}
impl<'a> IntoIterator for &'a Path { crate::alloc::macros::iterate_by!(iter -> Iter<'a>, &'a OsStr); }
impl<'a> IntoIterator for &'a PathBuf { crate::alloc::macros::iterate_by!(iter -> Iter<'a>, &'a OsStr); }

#[derive(Clone, Copy, Debug)]
pub struct Ancestors<'a> { next: Option<&'a Path> }

impl<'a> Iterator for Ancestors<'a> {
    type Item = &'a Path;
    fn next(&mut self) -> Option<&'a Path> { self.next.take().inspect(|path| self.next = path.parent()) }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StripPrefixError(());

impl crate::core::error::Error for StripPrefixError {}

impl Path {
    pub fn as_os_str(&self) -> &OsStr { OsStr::wrap(&self.0) }
    pub fn has_root(&self) -> bool { self.0.starts_with('/') }
    pub fn is_absolute(&self) -> bool { self.has_root() }
    pub fn is_relative(&self) -> bool { !self.has_root() }
    pub fn components(&self) -> Components<'_> { Components(&self.0) }
    pub fn iter(&self) -> Iter<'_> { Iter { inner: self.components() } }
    pub fn ancestors(&self) -> Ancestors<'_> { Ancestors { next: Some(self) } }
    pub fn parent(&self) -> Option<&Path> {
        let mut parts = self.components();
        (parts.next_back()? != Component::RootDir).then(|| parts.as_path())
    }
    pub fn file_name(&self) -> Option<&OsStr> {
        if let Component::Normal(name) = self.components().next_back()? { Some(name) } else { None }
    }
    fn stem_and_extension(&self) -> Option<(&str, Option<&str>)> {
        let name = &self.file_name()?.0;
        let dot = name.rfind('.').filter(|at| *at > 0);
        Some((&name[..dot.unwrap_or(name.len())], dot.map(|at| &name[at + 1..])))
    }
    pub fn file_stem(&self) -> Option<&OsStr> { Some(OsStr::wrap(self.stem_and_extension()?.0)) }
    pub fn extension(&self) -> Option<&OsStr> { Some(OsStr::wrap(self.stem_and_extension()?.1?)) }
    pub fn strip_prefix<P: AsRef<Path>>(&self, base: P) -> Result<&Path, StripPrefixError> {
        let mut parts = self.components();
        let fits = base.as_ref().components().all(|part| parts.next() == Some(part));
        if fits { Ok(parts.as_path()) } else { Err(StripPrefixError(())) }
    }
    pub fn starts_with<P: AsRef<Path>>(&self, base: P) -> bool { self.strip_prefix(base).is_ok() }
    pub fn ends_with<P: AsRef<Path>>(&self, child: P) -> bool {
        let mut parts = self.components();
        child.as_ref().components().rev().all(|part| parts.next_back() == Some(part))
    }
    fn changed<R>(&self, change: impl FnOnce(&mut PathBuf) -> R) -> PathBuf {
        let mut path = self.to_path_buf();
        change(&mut path);
        path
    }
    pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf { self.changed(|own| own.push(path)) }
    pub fn with_file_name<S: AsRef<OsStr>>(&self, name: S) -> PathBuf { self.changed(|own| own.set_file_name(name)) }
    pub fn with_extension<S: AsRef<OsStr>>(&self, text: S) -> PathBuf { self.changed(|own| own.set_extension(text)) }
}

impl PathBuf {
    pub fn into_os_string(self) -> OsString { OsString(self.0) }
    pub fn push<P: AsRef<Path>>(&mut self, path: P) {
        let path = path.as_ref();
        if path.has_root() { self.0.clear() } else if !self.0.is_empty() && !self.0.ends_with('/') { self.0.push('/') }
        self.0.push_str(&path.0)
    }
    pub fn pop(&mut self) -> bool { self.parent().map(|parent| parent.0.len()).map(|len| self.0.truncate(len)).is_some() }
    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, name: S) {
        if self.file_name().is_some() { self.pop(); }
        self.push(name.as_ref())
    }
    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        let extension = &extension.as_ref().0;
        assert!(!extension.contains('/'), "extension cannot contain path separators: {extension:?}");
        let Some((stem, _)) = self.stem_and_extension() else { return false };
        let end = stem.as_ptr().addr() - self.0.as_ptr().addr() + stem.len();
        self.0.truncate(end);
        if !extension.is_empty() { self.0.extend([".", extension]) }
        true
    }
}

impl<P: AsRef<Path>> Extend<P> for PathBuf {
    fn extend<I: IntoIterator<Item = P>>(&mut self, iter: I) { for part in iter { self.push(part) } }
}

impl<P: AsRef<Path>> FromIterator<P> for PathBuf {
    fn from_iter<I: IntoIterator<Item = P>>(iter: I) -> PathBuf { Path::wrap("").changed(|own| own.extend(iter)) }
}

macro_rules! by_components {
    ($($t:ty),*) => {$(
        impl PartialEq for $t {
            fn eq(&self, other: &$t) -> bool { self.components().eq(other.components()) }
        }
        impl Eq for $t {}
        impl PartialOrd for $t {
            fn partial_cmp(&self, other: &$t) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
        }
        impl Ord for $t {
            fn cmp(&self, other: &$t) -> Ordering { self.components().cmp(other.components()) }
        }
        impl Hash for $t {
            fn hash<H: Hasher>(&self, state: &mut H) { for part in self.components() { part.hash(state) } }
        }
    )*};
}

#[impls_of(PartialEq, Eq, PartialOrd, Ord, Hash)]
by_components!(Path, PathBuf);

#[impls_of(PartialEq)]
equal_as!(Path: PathBuf, Path; PathBuf, &Path; Path, str; PathBuf, str;
    Cow<'_, Path>, Path; Cow<'_, Path>, &Path; Cow<'_, Path>, PathBuf;);

#[impls_of(AsRef)]
viewed_as!(Path: Path => |s| &s.0, PathBuf => |s| &s.0, OsStr => |s| &s.0, OsString => |s| &s.0, str => |s| s,
    String => |s| s, Component<'_> => |s| &s.as_os_str().0);

#[impls_of(AsRef)]
viewed_as!(OsStr: Path => |s| &s.0, PathBuf => |s| &s.0, Component<'_> => |s| &s.as_os_str().0);

#[impls_of(From)]
conversions! {
    [] |text: OsString| -> PathBuf { PathBuf(text.0) }
    [] |path: PathBuf| -> OsString { OsString(path.0) }
}

#[impls_of(Display)]
formats! { Display: [] StripPrefixError => |_, f| f.pad("prefix not found"); }

#[impls_of(Debug)]
formats! { Debug:
    [] Iter<'_> => |this, f| f.debug_tuple("Iter").field(&Vec::from_iter(this.clone())).finish();
    [] Components<'_> => |this, f| f.debug_tuple("Components").field(&Vec::from_iter(this.clone())).finish();
}
