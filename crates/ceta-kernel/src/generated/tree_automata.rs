// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Transition<'a> = ((u64, datatypes::List<'a, u64>), datatypes::List<'a, u64>);
