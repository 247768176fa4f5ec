//! The compiled part of lambek's Python package.
