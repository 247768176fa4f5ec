//! `lambek serve`

use clap::Args;

use super::answer::Status;
use super::printer;
use crate::base::error::Error;
use crate::base::text::Diagnostic;
use crate::doors::serve;

#[derive(Args)]
pub(super) struct Serve {
    /// The port to listen on, at 127.0.0.1; 0 takes any that is free
    #[arg(short, long, default_value_t = 1958)]
    port: u16,
}

impl Serve {
    pub fn run(&self) -> Result<Status, Error> {
        let (listener, port) = serve::listen(self.port).map_err(|error| {
            Diagnostic::error(format!("cannot listen on port {}: {error}", self.port))
                .hint("choose another with --port".to_owned())
        })?;
        printer::print(&format!(
            "The playground is at http://127.0.0.1:{port}/ until you press Ctrl-C.\n"
        ));
        serve::serve(listener, port)?;
        Ok(Status::Success)
    }
}
