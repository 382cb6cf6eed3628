//! What a workbook or an archive holds, out of its file: `MARK`, then an `Unpacked`.
//!
//! In the browser a module of its own writes this (see `workbook/`), so that the engine stays small and a file that
//! crashes the workbook reader crashes nothing else.

use serde::{Deserialize, Serialize};

pub const MARK: &[u8] = b"\0tailcap sheets\0";
pub const MOST_BYTES: usize = 200_000_000;

#[derive(Serialize, Deserialize)]
pub enum Unpacked<'a> {
    Workbook(#[serde(borrow)] Vec<Sheet<'a>>),
    /// The one file of an archive.
    File(&'a [u8]),
    /// An archive that holds no table, or several: the names in it.
    Archive(Vec<String>),
    TooLarge,
    Damaged,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Sheet<'a> {
    pub name: String,
    pub is_hidden: bool,
    /// One `Placed` after another, row by row. None if the sheet is damaged or too large.
    pub cells: Option<&'a [u8]>,
    pub layout: SheetLayout,
}

#[derive(Default, Serialize, Deserialize)]
pub struct SheetLayout {
    /// Excel's codes, such as `0.00%`. Empty if the kind of file does not give them away.
    pub formats: Vec<String>,
    /// The first row and column of each merged range, then the last, all from 0.
    pub merged: Vec<[u32; 4]>,
    /// First and last of each run, from 0.
    pub hidden_rows: Vec<[u32; 2]>,
}

/// A row and a column, from 0, and what is there.
pub type Placed<'a> = (u32, u32, Value<'a>);

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Value<'a> {
    /// With the index of its format.
    Number(f64, u32),
    /// The year, month and day, and the number that the spreadsheet keeps for them.
    Date(u16, u8, u8, f64),
    Text(&'a str),
}
