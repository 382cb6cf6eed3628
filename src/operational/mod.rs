//! Operational risk.

mod bookings;
pub mod capital;
pub mod cell;
pub mod draws;
pub mod exact;
pub mod fitted;
pub mod insurance;
mod layers;
pub mod lda;
pub mod loss_fit;
pub mod period;
pub mod scenarios;
