//! The playground's server, started by each test on a free port of its own.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

use crate::common::{assert_has, case};
use crate::release::assert_kept;

struct Server {
    process: Child,
    address: String,
}

impl Server {
    fn start() -> Self {
        let mut process = Command::new(env!("CARGO_BIN_EXE_lambek"))
            .args(["serve", "--port", "0"])
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut line = String::new();
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut line).unwrap();
        Self { process, address: line.split('/').nth(2).unwrap().to_owned() }
    }

    fn send(&self, start: &str, headers: &str, body: &str) -> String {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let request = format!(
            "{start} HTTP/1.1\r\n{headers}\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        );
        // The server may refuse a request before it has all been sent.
        let (mut reply, _) = (Vec::new(), stream.write_all(request.as_bytes()));
        let _ = stream.read_to_end(&mut reply);
        String::from_utf8(reply).unwrap()
    }

    fn host(&self) -> String {
        format!("Host: {}", self.address)
    }

    fn parse(&self, lexicon: &str, sentence: &str) -> Value {
        let reply = self.send(
            "POST /api/parse",
            &self.host(),
            &json!({"lexicon": lexicon, "sentence": sentence}).to_string(),
        );
        serde_json::from_str(reply.split_once("\r\n\r\n").unwrap().1).unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

#[test]
fn it_serves_its_page_and_parses() {
    let server = Server::start();
    assert!(server.address.starts_with("127.0.0.1:"));
    assert_has(&server.send("GET /", &server.host(), ""), "<title>lambek playground</title>");
    let reply = server.parse("include letter", "太郎が走る");
    assert_eq!(
        (&reply["readings"], &reply["shown"]["run"]["steps"][0]["cells"][0]),
        (&json!(["hashiru(taro)"]), &json!("START"))
    );
    assert_eq!(server.parse("a : S : a\nb : ( : b", "a")["problems"][0]["location"]["line"], 2);
    assert_eq!(
        server.parse("include english", "john wlaks")["remarks"][0]["location"]["column"],
        6
    );
}

#[test]
fn every_example_on_offer_gets_an_answer() {
    let server = Server::start();
    let reply = server.send("GET /api/lexicons", &server.host(), "");
    for lexicon in
        serde_json::from_str::<Vec<Value>>(reply.split_once("\r\n\r\n").unwrap().1).unwrap()
    {
        let reply = server
            .parse(lexicon["text"].as_str().unwrap(), lexicon["examples"][0].as_str().unwrap());
        assert!(
            reply["problems"] == json!([]) && reply["shown"].is_object(),
            "{}: {}",
            lexicon["name"],
            reply["remarks"]
        );
    }
}

#[test]
fn a_foreign_host_or_origin_is_refused() {
    let server = Server::start();
    let (host, port) = (server.host(), server.address.split(':').nth(1).unwrap());
    let status = |headers: String| server.send("GET /", &headers, "")[9..12].to_owned();
    assert_eq!(status(format!("{host}\r\nOrigin: http://localhost:{port}")), "200");
    assert_eq!(status(format!("Host: example.test:{port}")), "403");
    assert_eq!(status(format!("Host: localhost.example.test:{port}")), "403");
    assert_eq!(status(format!("{host}\r\nOrigin: http://example.test:{port}")), "403");
    assert_eq!(status(format!("{host}\r\nOrigin: http://localhost:1")), "403");
    assert_eq!(status(format!("{host}\r\nOrigin: null")), "403");
}

#[test]
fn no_file_is_read() {
    let server = Server::start();
    for target in [format!("{:?}", case("lexicons/english.lex")), case("lexicons/english.lex")] {
        let reply = server.parse(&format!("include {target}"), "john walks");
        assert_has(reply["problems"][0]["message"].as_str().unwrap(), "may read none");
        assert_eq!(reply["nets"], Value::Null);
    }
    assert_has(&server.send("GET /../Cargo.toml", &server.host(), ""), "404");
}

#[test]
fn size_and_work_are_limited() {
    let server = Server::start();
    assert_has(&server.send("POST /api/parse", &server.host(), &" ".repeat(270_000)), "413");
    let reply = server.parse("a : S : (λx. x x)(λx. x x)", "a");
    assert_eq!(reply["remarks"][0]["severity"], "limit");
}

#[test]
fn the_routes_of_the_first_release_keep_their_fields() {
    let server = Server::start();
    for route in ["/", "/page.css", "/playground.css", "/playground.js", "/api/lexicons"] {
        assert_has(&server.send(&format!("GET {route}"), &server.host(), "")[..15], "200");
    }
    let query = json!({"lexicon": "a : S : a", "sentence": "=> (a/a)/(a/a)", "allow_empty": true, "reading": 0});
    let reply = server.send("POST /api/parse", &server.host(), &query.to_string());
    let reply: Value = serde_json::from_str(reply.split_once("\r\n\r\n").unwrap().1).unwrap();
    let then = json!({
        "problems": [], "remarks": [], "nets": "1", "complete": true, "shown": {"reading": 0},
    });
    assert_kept(&then, &reply, "/api/parse");
    let texts = "/readings/0 /shown/net /shown/net_with_trip /shown/latex /shown/run/headings/0 \
        /shown/run/steps/0/cells/0 /shown/trip/headings/0 /shown/trip/steps/0/cells/0 \
        /shown/views/0/0 /shown/views/4/1";
    for field in texts.split_whitespace() {
        assert!(reply.pointer(field).is_some_and(Value::is_string), "{field}");
    }
}
