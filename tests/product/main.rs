//! The built program, used as people and scripts use it. One binary, so that it links once.

mod cartons;
mod commands;
mod damage;
mod dense;
mod desk;
mod keyboard;
mod paper;
mod planner;
mod printer;
#[cfg(unix)]
mod proof;
mod pty;
mod scan;
mod scanner;
#[cfg(unix)]
mod shift;
mod supervisor;
mod terminal;
mod totes;
mod trucks;
mod zones;
