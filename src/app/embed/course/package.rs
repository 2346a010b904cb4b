//! A SCORM 1.2 package: the single-file page with chosen lessons in it, and a manifest.

use crate::Error;
use crate::app::embed::link::lesson_file::read_all;
use crate::app::language::file::LanguageFile;
use crate::formats::json;
use crate::text::markup;
use crate::words::phrase;
use rawzip::{CompressionMethod, ZipArchiveWriter};
use serde_json::Value;
use std::io::{self, Write};

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) const FILE_NAME: &str = "paretour-scorm.zip";
/// The records of more might not fit in the 4,096 characters that a course system keeps.
pub(crate) const MOST_LESSONS: usize = 40;
/// How `scripts/lib/bundle.js` starts the element that holds the page's lessons.
const LESSONS_TAG: &str = r#"<script type="application/json" id="lessons""#;
/// The start of the element that holds a teacher's languages.
const LANGUAGES_TAG: &str = r#"<script type="application/json" id="own-languages">"#;
const END_TAG: &str = "</script>";
const COMPRESSION_LEVEL: u8 = 6;

/// `page` is the text of `paretour.html`, and `files` a JSON object with each lesson's file under its name.
pub(crate) fn build(page: &str, files: &str) -> Result<Vec<u8>, Error> {
    let (lessons, faults) = read_all(files);
    if let Some(fault) = faults.into_iter().next() {
        return Err(fault);
    }
    let title = match &lessons[..] {
        [only] => only.title.clone(),
        _ => phrase!("package-title").in_english(),
    };
    let page = with_lessons(page, files)?;
    let entries = [("imsmanifest.xml", manifest(&title)), ("index.html", page)];
    zip(&entries).map_err(|error| Error::new(phrase!("package-unwritten", reason = error.to_string())))
}

fn with_lessons(page: &str, files: &str) -> Result<String, Error> {
    let foreign = || Error::new(phrase!("package-foreign-page")).mend(phrase!("package-foreign-page-mend"));
    let (before, rest) = page.split_once(LESSONS_TAG).ok_or_else(foreign)?;
    let (_, after) = rest.split_once(END_TAG).ok_or_else(foreign)?;
    Ok(format!("{before}{LESSONS_TAG} data-course>{}{END_TAG}{after}", for_script(files)))
}

/// `page` with a teacher's `languages` in it, in place of any that it has.
pub(crate) fn with_languages(page: String, languages: &[LanguageFile]) -> String {
    if languages.is_empty() {
        return page;
    }
    let sources: Value = languages.iter().map(|file| (file.tag().to_string(), file.source())).collect();
    let element = format!("{LANGUAGES_TAG}{}{END_TAG}", for_script(&json::compact(&sources)));
    let (before, rest) = page.split_once(LANGUAGES_TAG).unwrap_or((&page, ""));
    let (_, after) = rest.split_once(END_TAG).unwrap_or_default();
    [before, after].concat().replacen(LESSONS_TAG, &(element + LESSONS_TAG), 1)
}

/// A text in the JSON must not be able to end its element.
fn for_script(json: &str) -> String {
    json.replace('<', r"\u003c")
}

// Not for translation: it is a file's format.
fn manifest(title: &str) -> String {
    let title = markup(title);
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="paretour" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="lessons" identifierref="page"><title>{title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource>
  </resources>
</manifest>
"#
    )
}

fn zip(entries: &[(&str, String)]) -> Result<Vec<u8>, rawzip::Error> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (name, text) in entries {
        let (mut entry, config) = archive.new_file(*name).compression_method(CompressionMethod::DEFLATE).start()?;
        let mut checksum = config.wrap(io::sink());
        checksum.write_all(text.as_bytes())?;
        entry.write_all(&miniz_oxide::deflate::compress_to_vec(text.as_bytes(), COMPRESSION_LEVEL))?;
        entry.finish(checksum.finish()?.1)?;
    }
    archive.finish()
}
