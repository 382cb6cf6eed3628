//! Files as people keep them. Each must give its clean twin's figures, or warn, or be refused with the cure.

mod columns;
mod currencies;
mod dates;
mod layout;
mod matrices;
mod series;
mod settings;
mod twins;
mod units;
mod workbooks;
