//! The rules that save the solver time and never change its answer. `docs/pruning.md` says why each is sound.
//!
//! Tests and the benchmark can switch a rule off, and count how often it fires. In any other build, every rule is on and
//! none of this is compiled in.

use std::cell::Cell;

macro_rules! rules {
    ($($name:ident),* $(,)?) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Rule { $($name),* }

        impl Rule {
            pub const ALL: [Self; [$(Self::$name),*].len()] = [$(Self::$name),*];
        }
    };
}

rules! {
    Ends, FarVertices, SingleChoice, Prices, Obstacles, RemainingCost, CoveredEdges, Lookahead, Horizon, LastObstacle,
    SpikeGuess, HeuristicSweep, Neighbourhood, FurthestVertex, Handover, Repairs, Barriers, LoneVertex, NearbyWalk,
}

thread_local! {
    static SWITCHED_OFF: Cell<Option<Rule>> = const { Cell::new(None) };
    static FIRINGS: [Cell<u64>; Rule::ALL.len()] = const { [const { Cell::new(0) }; Rule::ALL.len()] };
}

#[allow(dead_code, reason = "only tests and the benchmark switch rules and read their counts")]
impl Rule {
    #[inline(always)]
    pub fn is_on(self) -> bool {
        !crate::HAS_RULE_SWITCHES || SWITCHED_OFF.get() != Some(self)
    }

    /// Whether the rule is on and its condition holds, which is counted as a firing.
    #[inline(always)]
    pub fn fires_if(self, condition: impl FnOnce() -> bool) -> bool {
        let fires = self.is_on() && condition();
        if fires {
            self.count();
        }
        fires
    }

    #[inline(always)]
    pub fn count(self) {
        if crate::HAS_RULE_SWITCHES {
            FIRINGS.with(|counts| counts[self as usize].update(|count| count + 1));
        }
    }

    /// On this thread, so far.
    pub fn firings(self) -> u64 {
        FIRINGS.with(|counts| counts[self as usize].get())
    }

    /// Does some work on this thread with the rule switched off.
    pub fn without<T>(self, work: impl FnOnce() -> T) -> T {
        let before = SWITCHED_OFF.replace(Some(self));
        let result = work();
        SWITCHED_OFF.set(before);
        result
    }
}
