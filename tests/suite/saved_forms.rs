//! Files as people save them give the same result as clean ones.

use std::io::Write;

use ceta_driver::{Settings, Source};
use ceta_report::{Report, Verdict};

use crate::support::{case, check, with_kernel};

fn source(bytes: &[u8]) -> Result<Source, Box<Report>> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes).unwrap();
    Source::read(file.path(), &Settings::default())
}

fn check_bytes(bytes: &[u8]) -> Report {
    source(bytes).map_or_else(|report| *report, |source| ceta_driver::check(&source, None, &with_kernel()).report)
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|c| u8::try_from(c).unwrap()).collect()
}

/// The ways to save any text.
fn saved(text: &str) -> Vec<Vec<u8>> {
    let mut forms = vec![
        format!("\u{feff}{text}").into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        gzip(text.as_bytes()),
    ];
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        forms.extend(
            [u16::to_le_bytes, u16::to_be_bytes].map(|bytes| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()),
        );
    }
    forms.push(gzip(&forms[6]));
    forms
}

#[test]
fn a_certificate_gives_the_same_report_however_it_is_saved() {
    for name in ["examples/paper", "examples/paper-as-printed"] {
        let text = case(name).replace("true", "été");
        let expected = check(&text);
        let mut forms = saved(&text);
        forms.push(latin1(&text.replace("?>", " encoding='ISO-8859-1'?>")));
        forms.push(text.replace("?>", " encoding=\"UTF-16\"?>").into_bytes());
        for (number, form) in forms.iter().enumerate() {
            assert_eq!(check_bytes(form), expected, "form {number} of {name}");
        }
    }
}

#[test]
fn the_spelling_of_the_xml_does_not_matter() {
    let text = case("examples/paper");
    let prefixed = text.replace('<', "<c:").replace("<c:/", "</c:").replace("<c:?", "<?").replacen(
        "<c:certificationProblem",
        "<c:certificationProblem xmlns:c='urn:cpf'",
        1,
    );
    let forms = [
        text.replace("><", ">\n  <").replace("<name>", "<name>\n\t").replace("</var>", " </var>"),
        text.replacen(">minus<", ">mi<!-- c -->n<![CDATA[u]]>&#115;<", 2)
            .replace("<rules>", "<rules><!-- c --><?note x?>"),
        text.replacen("<certificationProblem", "<certificationProblem xmlns=\"urn:cpf\"", 1),
        prefixed,
        format!("YES\n{text}"),
        format!("\n\n{text}\n"),
    ];
    for form in forms {
        assert_eq!(check(&form), check(&text), "{form}");
    }
    assert!(check(&text.replace("minus", "減法")).message.contains("減法/2"));
}

#[test]
fn lines_count_from_the_start_of_the_file() {
    for text in [case("examples/paper-as-printed"), "<a>\n<b></a>".to_owned(), case("format/surplus-child")] {
        let [plain, prefixed] = [check(&text), check(&format!("YES\n\n{text}"))];
        assert_eq!((plain.line.map(|line| line + 2), plain.column), (prefixed.line, prefixed.column));
    }
}

#[test]
fn an_ambiguous_file_is_refused_with_the_cause() {
    let text = case("examples/paper");
    let mut damaged = gzip(text.as_bytes());
    damaged.truncate(200);
    let table: [(Vec<u8>, &str); 11] = [
        (latin1(&text.replace("true", "été")), "not valid UTF-8"),
        (text.replace("?>", " encoding='klingon'?>").into_bytes(), "\"klingon\" is not known"),
        (b"\xFF\xFE\0\0<\0\0\0".to_vec(), "UTF-32"),
        (damaged, "damaged gzip"),
        (text.replace("?>", "?><!DOCTYPE a [<!ENTITY b 'c'>]>").into_bytes(), "column 22: malformed XML: a DTD"),
        (text.as_bytes()[..text.len() / 2].to_vec(), "malformed XML"),
        (b"<a><b/>".to_vec(), "ends too early"),
        (format!("NO\n{text}").into_bytes(), "starts with NO"),
        (format!("YES\n{}", case("disproof/ordered")).into_bytes(), "line 1, column 1: the file starts with YES"),
        (format!("MAYBE\n{text}").into_bytes(), "not XML"),
        (Vec::new(), "empty"),
    ];
    for (bytes, cause) in table {
        let report = check_bytes(&bytes);
        assert!(
            report.verdict == Verdict::Unsupported && report.message.contains(cause),
            "{cause}: {}",
            report.message
        );
    }
    assert_eq!(check(&format!("NO\n{}", case("disproof/ordered"))).verdict, Verdict::Certified);
}

#[test]
fn a_problem_is_the_same_however_it_is_saved() {
    let problems = [
        "(COMMENT Müller)\n(VAR x)\n(RULES\nç(x) -> x\n)\n",
        "; Müller\n(format TRS)\n(fun ç 1)\n(rule (ç x) x)\n",
        "% Müller\ncnf(a,axiom,'ç'(X) = X).\n",
        "# Müller\nç(x) = x\nb = c\n",
    ];
    let question = |bytes: &[u8]| {
        source(bytes)
            .and_then(|source| source.problem(&Settings::default()))
            .map(|problem| (problem.question, problem.signature))
    };
    for text in problems {
        let expected = question(text.as_bytes()).unwrap();
        saved(text).iter().for_each(|form| assert_eq!(question(form).unwrap(), expected, "{text}"));
        // An unknown code page is harmless in a comment, but not in a name.
        assert_eq!(question(&latin1(&text.replace('ç', "f"))).unwrap().0, expected.0);
        assert!(question(&latin1(text)).unwrap_err().message.contains("not valid UTF-8"));
    }
}

#[test]
fn the_encoding_counts_even_if_the_bytes_are_valid_utf8() {
    let text = case("examples/paper");
    saved(&text).iter().for_each(|form| assert_eq!(check_bytes(form), check(&text)));
    let declared = text.replace("?>", " encoding='ISO-8859-1'?>").replace("true", "Ã©");
    assert!(check_bytes(&latin1(&declared)).message.contains("Ã©/0"));
}

#[test]
fn malformed_xml_is_located_behind_a_verdict() {
    for (text, line, column) in [("<a>&</a>", 1, 4), ("YES <a>&</a>", 1, 8), ("\nYES <a>\n <b>&</a>", 3, 5)] {
        let report = check(text);
        assert_eq!((report.line, report.column), (Some(line), Some(column)), "{text}");
    }
}
