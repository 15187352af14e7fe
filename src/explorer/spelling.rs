//! How enums are written in links and in the HTML's attributes: as words joined by colons, such as `curves:tool:add`.

use crate::solver::Side;

pub trait Spelling: Sized {
    fn write(&self, words: &mut Vec<String>);

    fn read(words: &mut dyn Iterator<Item = &str>) -> Option<Self>;

    /// Every value, with a few standing for all numbers.
    #[cfg(test)]
    fn samples() -> Vec<Self>;

    fn spelling(&self) -> String {
        let mut words = Vec::new();
        self.write(&mut words);
        words.join(":")
    }

    fn parse(text: &str) -> Option<Self> {
        let mut words = text.split(':');
        Self::read(&mut words).filter(|_| words.next().is_none())
    }
}

/// Declares an enum with a word for each variant. A variant may carry one value, which is spelled after that word.
macro_rules! spelled_enum {
    ($(#[$meta:meta])* $type:ident {
        $($(#[$variant_meta:meta])* $variant:ident $(($value:ident: $inner:ty))? = $word:literal),+ $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum $type { $($(#[$variant_meta])* $variant $(($inner))?),+ }

        $crate::explorer::spelling::spell! { $type { $($variant $(($value: $inner))? = $word),+ } }
    };
}
pub(crate) use spelled_enum;

/// The same for an enum that is declared elsewhere.
macro_rules! spell {
    ($type:ident { $($variant:ident $(($value:ident: $inner:ty))? = $word:literal),+ }) => {
        impl $crate::explorer::spelling::Spelling for $type {
            fn write(&self, words: &mut Vec<String>) {
                match self {
                    $(Self::$variant $(($value))? => {
                        words.push($word.into());
                        $($crate::explorer::spelling::Spelling::write($value, words);)?
                    })+
                }
            }

            fn read(words: &mut dyn Iterator<Item = &str>) -> Option<Self> {
                match words.next()? {
                    $($word => Some(Self::$variant $((<$inner as $crate::explorer::spelling::Spelling>::read(words)?))?),)+
                    _ => None,
                }
            }

            #[cfg(test)]
            fn samples() -> Vec<Self> {
                let each: &[Vec<Self>] = &[$($crate::explorer::spelling::samples_of!($variant $($inner)?)),+];
                each.concat()
            }
        }
    };
}
pub(crate) use spell;

#[cfg(test)]
macro_rules! samples_of {
    ($variant:ident) => {
        vec![Self::$variant]
    };
    ($variant:ident $inner:ty) => {
        <$inner as $crate::explorer::spelling::Spelling>::samples().into_iter().map(Self::$variant).collect()
    };
}
#[cfg(test)]
pub(crate) use samples_of;

/// Declares a [`spelled_enum`] of plain choices, which a link or a select can hold.
macro_rules! choices {
    ($(#[$meta:meta])* $type:ident { $($(#[$variant_meta:meta])* $variant:ident = $word:literal),+ $(,)? }) => {
        $crate::explorer::spelling::spelled_enum! {
            $(#[$meta])*
            #[derive(Eq, serde::Serialize, serde::Deserialize)]
            $type { $($(#[$variant_meta])* $variant = $word),+ }
        }

        impl $crate::explorer::spelling::OneOf for $type {
            const ALL: &[Self] = &[$(Self::$variant),+];
        }
    };
}
pub(crate) use choices;

pub trait OneOf: Spelling + Copy + 'static {
    const ALL: &[Self];

    /// The error says what the text must be.
    fn named(text: &str) -> Result<Self, String> {
        let words = || Self::ALL.iter().map(Self::spelling).collect::<Vec<_>>();
        Self::parse(text).ok_or_else(|| format!("it must be one of {}", words().join(", ")))
    }
}

impl Spelling for usize {
    fn write(&self, words: &mut Vec<String>) {
        words.push(self.to_string());
    }

    fn read(words: &mut dyn Iterator<Item = &str>) -> Option<Self> {
        words.next()?.parse().ok()
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        vec![0, 1]
    }
}

impl Spelling for Side {
    fn write(&self, words: &mut Vec<String>) {
        words.push(["x", "y"][*self as usize].into());
    }

    fn read(words: &mut dyn Iterator<Item = &str>) -> Option<Self> {
        let word = words.next()?;
        Self::BOTH.into_iter().find(|side| side.spelling() == word)
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        Self::BOTH.into()
    }
}

impl<A: Spelling + Copy, B: Spelling> Spelling for (A, B) {
    fn write(&self, words: &mut Vec<String>) {
        self.0.write(words);
        self.1.write(words);
    }

    fn read(words: &mut dyn Iterator<Item = &str>) -> Option<Self> {
        Some((A::read(words)?, B::read(words)?))
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        A::samples().into_iter().flat_map(|first| B::samples().into_iter().map(move |second| (first, second))).collect()
    }
}

/// The actions, fields or job of a feature that has none.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Never {}

impl Spelling for Never {
    fn write(&self, _: &mut Vec<String>) {}

    fn read(_: &mut dyn Iterator<Item = &str>) -> Option<Self> {
        None
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        Vec::new()
    }
}
