// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use crate::runtime;

pub mod ac;
pub mod algebra;
pub mod assumptions;
pub mod check;
pub mod complete;
pub mod contexts;
pub mod datatypes;
pub mod evidence;
pub mod index;
pub mod join;
pub mod lemmas;
pub mod list;
pub mod lists;
pub mod matching;
pub mod normal_forms;
pub mod order;
pub mod order_balance;
pub mod order_comparator;
pub mod order_hall;
pub mod order_kbo;
pub mod order_lpo;
pub mod order_parameters;
pub mod order_scales;
pub mod overlaps;
pub mod renaming;
pub mod rules;
pub mod separation;
pub mod signature;
pub mod specification;
pub mod spines;
pub mod steps;
pub mod table;
pub mod unification;
