//! The playground's server. It is for one user on one machine, and trusts no request.

mod connections;
mod first_release;

use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use axum::extract::{DefaultBodyLimit, Request, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use tokio::sync::Semaphore;

use crate::base::cancel::Cancel;
use crate::base::text::Diagnostic;
use crate::doors::playground::{self, Playground, Reply};
use crate::views::figure::html;

const MAX_REQUEST_BYTES: usize = 256 << 10;
/// For the whole of a request, from its first byte of body to its answer.
const MAX_REQUEST_TIME: Duration = Duration::from_secs(15);
const MAX_HEADER_TIME: Duration = Duration::from_secs(15);
const MAX_PARSE_TIME: Duration = Duration::from_secs(3);
const PARSES_AT_ONCE: usize = 2;
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; frame-ancestors 'none'";

macro_rules! page {
    ($($name:literal)*) => { [$(($name, include_str!(concat!("../playground/page/", $name)))),*] };
}

const PAGE: &[(&str, &str)] = &page! {
    "index.html" "playground.css" "playground.js" "dom.js" "editor.js" "engine.js" "examples.js"
    "labels.js" "link.js" "picture.js" "results.js" "store.js" "symbols.js" "work.js"
};
const BESIDE_THE_PAGE: &[(&str, &str)] =
    &[("page.css", html::STYLE), ("NOTICE.txt", include_str!("../../../NOTICE"))];

struct Engine {
    playground: Playground,
    turns: Arc<Semaphore>,
}

/// Takes a port on the loopback interface. Port 0 is any that is free.
pub(crate) fn listen(port: u16) -> std::io::Result<(TcpListener, u16)> {
    TcpListener::bind((Ipv4Addr::LOCALHOST, port))
        .and_then(|listener| listener.local_addr().map(|address| (listener, address.port())))
}

/// Serves until the process is stopped.
pub(crate) fn serve(listener: TcpListener, port: u16) -> Result<(), Diagnostic> {
    let file = |routes: Router<_>, &(name, text): &(&str, &'static str)| {
        let (path, kind) = match name.rsplit('.').next() {
            Some("html") => ("", "text/html; charset=utf-8"),
            Some("css") => (name, "text/css; charset=utf-8"),
            Some("js") => (name, "text/javascript; charset=utf-8"),
            _ => (name, "text/plain; charset=utf-8"),
        };
        routes.route(
            &format!("/{path}"),
            get(move || async move { ([(header::CONTENT_TYPE, kind)], text) }),
        )
    };
    let turns = Arc::new(Semaphore::new(PARSES_AT_ONCE));
    let routes = (PAGE.iter().chain(BESIDE_THE_PAGE).fold(Router::new(), file))
        .route("/api/ask", post(ask))
        .route("/api/lexicons", get(|| async { Json(playground::lexicons()) }))
        .route("/api/parse", post(parse))
        .layer(DefaultBodyLimit::max(MAX_REQUEST_BYTES))
        .layer(middleware::from_fn_with_state(port, guard))
        .with_state(Arc::new(Engine { playground: Playground::new(MAX_PARSE_TIME), turns }));
    let run = || {
        let runtime = tokio::runtime::Builder::new_multi_thread().enable_all().build()?;
        runtime.block_on(connections::accept(listener, routes, MAX_HEADER_TIME))
    };
    run().map_err(|error| Diagnostic::error(format!("the server stopped: {error}")))
}

/// Another site's page can reach loopback too, directly or by rebinding its own name.
async fn guard(State(port): State<u16>, request: Request, next: Next) -> Response {
    let is_own = |value: &HeaderValue, scheme: &str| {
        let authority =
            value.to_str().ok().and_then(|text| text.strip_prefix(scheme)).unwrap_or_default();
        let (host, named_port) = authority.rsplit_once(':').unwrap_or((authority, "80"));
        matches!(host, "127.0.0.1" | "localhost") && named_port == port.to_string()
    };
    let headers = request.headers();
    let own_host = headers.contains_key(header::HOST)
        && headers.get_all(header::HOST).iter().all(|host| is_own(host, ""));
    if !own_host || !headers.get_all(header::ORIGIN).iter().all(|origin| is_own(origin, "http://"))
    {
        return (StatusCode::FORBIDDEN, "the playground answers only its own page\n")
            .into_response();
    }
    let late = |_| {
        (
            StatusCode::REQUEST_TIMEOUT,
            format!("no answer within the limit of {} s\n", MAX_REQUEST_TIME.as_secs()),
        )
            .into_response()
    };
    let mut response =
        tokio::time::timeout(MAX_REQUEST_TIME, next.run(request)).await.unwrap_or_else(late);
    for (name, value) in [
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::CACHE_CONTROL, "no-store"),
    ] {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

async fn ask(
    State(engine): State<Arc<Engine>>,
    Json(request): Json<playground::Request>,
) -> Result<Json<Reply>, StatusCode> {
    struct CancelOnDrop(Cancel);
    impl Drop for CancelOnDrop {
        fn drop(&mut self) {
            self.0.cancel();
        }
    }
    // This future is dropped when the page stops waiting. The turn is held by the work itself.
    let (turn, cancel) = (Arc::clone(&engine.turns).acquire_owned().await, Cancel::new());
    let _waiting = CancelOnDrop(cancel.clone());
    let work = move || (cancel.watch(|| engine.playground.reply(&request)), drop(turn)).0;
    tokio::task::spawn_blocking(work).await.map(Json).map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)
}

async fn parse(
    engine: State<Arc<Engine>>,
    Json(query): Json<first_release::Query>,
) -> Result<Json<serde_json::Value>, StatusCode> {
    let Json(reply) = ask(engine, Json(query.into())).await?;
    Ok(Json(first_release::reshape(reply)))
}
