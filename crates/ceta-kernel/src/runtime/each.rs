//! `forallb` on all threads.

use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::{Context, Result, array_of};
use crate::generated::datatypes::{List, ListNode};

/// Most lists are done sooner than threads would start.
const SEQUENTIAL_HEAD_START: Duration = Duration::from_millis(5);

/// Whether all items pass the test. The first that does not decides the result, however many threads there are.
pub fn each<T, F>(cx: &Context, test: F, items: List<'_, T>) -> Result<bool>
where
    T: Copy + Sync,
    F: Fn(&Context, T) -> Result<bool> + Sync,
{
    let test_afresh = |cx: &mut Context, item: T| {
        cx.check_deadline()?;
        cx.reset();
        test(cx, item)
    };
    cx.scratch(|cx| {
        let (mut rest, mut start) = (items, None);
        while let &ListNode::Cons(item, next) = rest {
            // The last item is not worth a look at the clock.
            if let ListNode::Cons(..) = next {
                let now = Instant::now();
                if now - *start.get_or_insert(now) > SEQUENTIAL_HEAD_START {
                    break;
                }
            }
            if !test_afresh(cx, item)? {
                return Ok(false);
            }
            rest = next;
        }
        if let ListNode::Nil = rest {
            return Ok(true);
        }
        let (rest, budget) = (array_of(cx, rest)?, cx.budget());
        let results =
            rest.par_iter().with_max_len(64).map_init(|| Context::new(budget), |cx, &item| test_afresh(cx, item));
        results.find_first(|result| *result != Ok(true)).unwrap_or(Ok(true))
    })
}
