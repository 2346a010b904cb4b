//! Reads which module of a crate uses which. Test code is left out.

use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use syn::visit::{self, Visit};
use syn::{Attribute, Item, UseTree, Visibility};

/// Names from the crate's root on, like `["run", "settings"]`.
pub type Path = Vec<String>;

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Import {
    pub user: Path,
    /// The module that defines what is used, whatever re-exports it came through.
    pub used: Path,
}

/// What a module's source says, with its paths as they are written.
#[derive(Default)]
struct Module {
    /// The names that its `use` items bring in.
    aliases: BTreeMap<String, Path>,
    /// Every path that it uses. Passing a name on with `pub use` is no use.
    paths: Vec<Path>,
}

/// `source_of` gives the text of the file that holds a module.
pub fn read(source_of: &dyn Fn(&Path) -> String) -> BTreeSet<Import> {
    let mut reader = Reader { source_of, current: Path::new(), modules: BTreeMap::new() };
    reader.read_file();
    let modules = reader.modules;
    let mut imports = BTreeSet::new();
    for (user, module) in &modules {
        let used = module.paths.iter().filter_map(|path| defining_module(&modules, user, path));
        imports.extend(used.filter(|used| used != user).map(|used| Import { user: user.clone(), used }));
    }
    imports
}

/// Follows `path` from the module `start`. Another crate's items have no module here.
fn defining_module(modules: &BTreeMap<Path, Module>, start: &Path, path: &[String]) -> Option<Path> {
    let mut here = start.clone();
    for (position, name) in path.iter().enumerate() {
        let child = [here.as_slice(), std::slice::from_ref(name)].concat();
        match (name.as_str(), modules[&here].aliases.get(name)) {
            ("crate", _) => here.clear(),
            ("super", _) => here.truncate(here.len() - 1),
            ("self", _) => {}
            _ if modules.contains_key(&child) => here = child,
            (_, Some(alias)) if alias[0] != *name => {
                return defining_module(modules, &here, &[alias, &path[position + 1..]].concat());
            }
            _ => return (position > 0).then_some(here),
        }
    }
    Some(here)
}

struct Reader<'a> {
    source_of: &'a dyn Fn(&Path) -> String,
    current: Path,
    modules: BTreeMap<Path, Module>,
}

impl Reader<'_> {
    fn module(&mut self) -> &mut Module {
        self.modules.entry(self.current.clone()).or_default()
    }

    fn read_file(&mut self) {
        let file = syn::parse_file(&(self.source_of)(&self.current));
        self.module();
        self.visit_file(&file.unwrap_or_else(|error| panic!("{:?}: {error}", self.current)));
    }

    /// Paths in a macro's arguments, such as those of `format!`.
    fn read_tokens(&mut self, tokens: TokenStream) {
        let mut path = Path::new();
        let mut colons = 0;
        for token in tokens {
            match token {
                TokenTree::Punct(mark) if mark.as_char() == ':' => colons += 1,
                TokenTree::Ident(name) => {
                    if colons != 2 {
                        self.note(std::mem::take(&mut path));
                    }
                    path.push(name.to_string());
                    colons = 0;
                }
                TokenTree::Group(group) => self.read_tokens(group.stream()),
                _ => colons = 0,
            }
        }
        self.note(path);
    }

    /// A single name may be a variable's. If it is an import's, its `use` has been noted.
    fn note(&mut self, path: Path) {
        if path.len() > 1 {
            self.module().paths.push(path);
        }
    }
}

impl Visit<'_> for Reader<'_> {
    fn visit_item(&mut self, item: &Item) {
        let attributes: &[Attribute] = match item {
            Item::Const(item) => &item.attrs,
            Item::Fn(item) => &item.attrs,
            Item::Impl(item) => &item.attrs,
            Item::Mod(item) => &item.attrs,
            Item::Use(item) => &item.attrs,
            _ => &[],
        };
        if !attributes.iter().any(is_for_tests_alone) {
            visit::visit_item(self, item);
        }
    }

    fn visit_impl_item_fn(&mut self, method: &syn::ImplItemFn) {
        if !method.attrs.iter().any(is_for_tests_alone) {
            visit::visit_impl_item_fn(self, method);
        }
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        self.current.push(item.ident.to_string());
        self.module();
        match &item.content {
            Some((_, items)) => items.iter().for_each(|item| self.visit_item(item)),
            None => self.read_file(),
        }
        self.current.pop();
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        for (name, path) in leaves(&item.tree, &[]) {
            if matches!(item.vis, Visibility::Inherited) {
                self.module().paths.push(path.clone());
            }
            self.module().aliases.insert(name, path);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.note(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.read_tokens(call.tokens.clone());
    }

    /// `pub(in crate::app)` uses nothing.
    fn visit_visibility(&mut self, _: &Visibility) {}
}

/// `#[cfg(test)]` or `#[cfg(all(test, …))]`.
fn is_for_tests_alone(attribute: &Attribute) -> bool {
    let Ok(list) = attribute.meta.require_list() else { return false };
    let condition = list.tokens.to_string().replace(' ', "");
    list.path.is_ident("cfg") && (condition == "test" || condition.starts_with("all(test,"))
}

/// Each name that a `use` brings in, with its whole path.
fn leaves(tree: &UseTree, prefix: &[String]) -> Vec<(String, Path)> {
    let extended = |name: &syn::Ident| [prefix, &[name.to_string()]].concat();
    match tree {
        UseTree::Path(step) => leaves(&step.tree, &extended(&step.ident)),
        UseTree::Group(group) => group.items.iter().flat_map(|tree| leaves(tree, prefix)).collect(),
        UseTree::Name(leaf) if leaf.ident == "self" => vec![(prefix[prefix.len() - 1].clone(), prefix.to_vec())],
        UseTree::Name(leaf) => vec![(leaf.ident.to_string(), extended(&leaf.ident))],
        UseTree::Rename(leaf) => vec![(leaf.rename.to_string(), extended(&leaf.ident))],
        UseTree::Glob(_) => vec![("*".into(), prefix.to_vec())],
    }
}
