//! Repacks a WebAssembly module so that it compresses well. No instruction changes.
//!
//! wasm-bindgen orders functions by size. In the order of their names, the instances of a generic
//! function lie within gzip's window of each other. The imports' hashed names do not compress at all.

use std::collections::HashMap;

use wasm_encoder::reencode::{Error, Reencode};
use wasm_encoder::{CodeSection, FunctionSection, ImportSection, Module};
use wasmparser::{KnownCustom, Name, Parser, Payload, TypeRef};

use crate::Result;

const BINDING: &str = "__wbg_";

type Step<T = ()> = std::result::Result<T, Error>;

#[derive(Default)]
struct Packer {
    /// The module's own functions in their new order, each by its old place among them.
    order: Vec<usize>,
    /// Of every function, by its old index.
    indices: Vec<u32>,
    bindings: String,
}

/// The module without its custom sections, and the script that binds it.
pub fn pack(module: &[u8], bindings: &str) -> Result<(Vec<u8>, String)> {
    let (mut imported, mut own, mut names) = (0, 0, HashMap::new());
    for payload in Parser::new(0).parse_all(module) {
        match payload? {
            Payload::ImportSection(section) => {
                for import in section.into_imports() {
                    imported += usize::from(matches!(import?.ty, TypeRef::Func(_)));
                }
            }
            Payload::FunctionSection(section) => own = section.count() as usize,
            Payload::CustomSection(section) => {
                let KnownCustom::Name(parts) = section.as_known() else { continue };
                for part in parts {
                    let Name::Function(functions) = part? else { continue };
                    let functions = functions.into_iter().flatten();
                    names.extend(functions.map(|it| (it.index as usize, it.name)));
                }
            }
            _ => {}
        }
    }
    let mut order: Vec<usize> = (0..own).collect();
    order.sort_by_key(|place| names.get(&(imported + place)));
    let mut indices: Vec<u32> = (0..(imported + own) as u32).collect();
    for (new, old) in order.iter().enumerate() {
        indices[imported + old] = (imported + new) as u32;
    }

    let (mut packer, mut packed) =
        (Packer { order, indices, bindings: bindings.into() }, Module::new());
    packer.parse_core_module(&mut packed, Parser::new(0), module)?;
    Ok((packed.finish(), packer.bindings))
}

impl Packer {
    fn ordered<T: Clone>(
        &self,
        section: impl IntoIterator<Item = wasmparser::Result<T>>,
    ) -> Step<Vec<T>> {
        let items = section.into_iter().collect::<wasmparser::Result<Vec<T>>>()?;
        Ok(self.order.iter().map(|&place| items[place].clone()).collect())
    }
}

impl Reencode for Packer {
    type Error = std::convert::Infallible;

    fn function_index(&mut self, old: u32) -> Step<u32> {
        Ok(self.indices[old as usize])
    }

    fn parse_import_section(
        &mut self,
        imports: &mut ImportSection,
        section: wasmparser::ImportSectionReader,
    ) -> Step {
        for (number, import) in section.into_imports().enumerate() {
            let import = import?;
            let (key, mut name) = (format!("{}: ", import.name), import.name.to_owned());
            if name.starts_with(BINDING) && self.bindings.contains(&key) {
                name = format!("_{number}");
                self.bindings = self.bindings.replace(&key, &format!("{name}: "));
            }
            imports.import(import.module, &name, self.entity_type(import.ty)?);
        }
        Ok(())
    }

    fn parse_function_section(
        &mut self,
        functions: &mut FunctionSection,
        section: wasmparser::FunctionSectionReader,
    ) -> Step {
        for signature in self.ordered(section)? {
            functions.function(signature);
        }
        Ok(())
    }

    fn parse_code_section(
        &mut self,
        code: &mut CodeSection,
        section: wasmparser::CodeSectionReader,
    ) -> Step {
        self.ordered(section)?.into_iter().try_for_each(|body| self.parse_function_body(code, body))
    }

    fn parse_custom_section(&mut self, _: &mut Module, _: wasmparser::CustomSectionReader) -> Step {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use wasm_encoder::*;

    /// Each function is its signature and the one that it calls.
    fn module(import: &str, functions: [(u32, u32); 2], exported: u32) -> Module {
        let (mut module, mut types) = (Module::new(), TypeSection::new());
        types.ty().function([], []);
        types.ty().function([ValType::I32], []);
        let (mut signatures, mut code) = (FunctionSection::new(), CodeSection::new());
        for (signature, callee) in functions {
            let mut body = Function::new([]);
            body.instructions().call(callee).end();
            signatures.function(signature);
            code.function(&body);
        }
        module
            .section(&types)
            .section(ImportSection::new().import("glue", import, EntityType::Function(0)))
            .section(&signatures)
            .section(ExportSection::new().export("run", ExportKind::Func, exported))
            .section(&code);
        module
    }

    #[test]
    fn calls_exports_and_bindings_follow_what_is_moved_or_renamed() {
        let (mut names, mut section) = (NameMap::new(), NameSection::new());
        names.append(1, "zoom");
        names.append(2, "draw");
        section.functions(&names);
        let mut named = module("__wbg_now_5f97", [(1, 2), (0, 0)], 1);
        named.section(&section);

        let packed = super::pack(named.as_slice(), "{ __wbg_now_5f97: f }").unwrap();
        assert_eq!(packed, (module("_0", [(0, 0), (1, 1)], 2).finish(), "{ _0: f }".into()));
        assert!(super::pack(&named.as_slice()[..20], "").is_err());
    }
}
