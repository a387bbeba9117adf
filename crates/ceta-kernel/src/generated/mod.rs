// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use crate::runtime;

pub mod assumptions;
pub mod datatypes;
pub mod evidence;
pub mod list;
pub mod specification;
pub mod table;
