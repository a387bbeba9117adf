//! The tests of the libraries, in one binary so that they link once.

mod binding;
mod completions;
mod confluence;
mod corpus;
mod costs;
mod decide;
mod definitions;
mod evidence;
mod horn;
mod indexes;
mod joining;
mod limits;
mod names;
mod nesting;
mod oracle;
mod orders;
mod outputs;
mod problems;
mod round_trip;
mod saved_forms;
mod search;
mod support;
mod terms;
mod theories;
