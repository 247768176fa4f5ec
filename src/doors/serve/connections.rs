//! Accepts connections. `axum::serve` would do, but it waits for a request's headers for ever.

use std::io;
use std::net::TcpListener;
use std::time::Duration;

use axum::Router;
use axum::serve::Listener;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;

/// Serves for ever, and closes a connection that has sent no whole header within `patience`.
pub(super) async fn accept(
    listener: TcpListener,
    routes: Router,
    patience: Duration,
) -> io::Result<()> {
    listener.set_nonblocking(true)?;
    let mut listener = tokio::net::TcpListener::from_std(listener)?;
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(patience);
    loop {
        // axum's accept waits and tries again when the process is out of file descriptors.
        let (stream, _) = Listener::accept(&mut listener).await;
        let service = TowerToHyperService::new(routes.clone());
        tokio::spawn(http.serve_connection(TokioIo::new(stream), service));
    }
}

#[cfg(test)]
mod tests {
    use std::io::{Read, Write};
    use std::net::TcpStream;

    use super::*;

    #[test]
    fn a_header_that_never_ends_is_cut_off() {
        let (listener, port) = crate::doors::serve::listen(0).unwrap();
        let runtime = tokio::runtime::Runtime::new().unwrap();
        runtime.spawn(accept(listener, Router::new(), Duration::from_millis(200)));
        let mut stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
        stream.write_all(b"GET / HTTP/1.1\r\nHost: ").unwrap();
        // Only so that a server which waits fails the test instead of hanging it.
        stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        let end = stream.read_to_end(&mut Vec::new()).map_err(|error| error.kind());
        assert!(matches!(end, Ok(_) | Err(io::ErrorKind::ConnectionReset)), "{end:?}");
    }
}
