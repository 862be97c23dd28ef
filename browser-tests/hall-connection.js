// HTTP for hall.js, with as little work as can be. Node's own client takes about as much of the
// processor as the host that it measures, and real phones take none of the host's.

import { connect } from "node:net";
import { gunzipSync } from "node:zlib";

/** One player's connections. As in a browser, another is opened when all are in use. */
export class Connections {
  constructor(port, language) {
    this.port = port;
    this.language = language;
    this.token = "none";
    this.idle = [];
  }

  /** Resolves to the status, and a way to read the JSON. */
  ask(route, body) {
    return new Promise((answered) => {
      const socket = this.send(route, body);
      let received = Buffer.alloc(0);
      socket.hear = (piece) => {
        received = received.length ? Buffer.concat([received, piece]) : piece;
        const reply = wholeReply(received);
        if (reply) {
          this.idle.push(socket);
          answered(reply);
        }
      };
    });
  }

  /** For a stream, which keeps its connection. */
  listen(route, hear) {
    this.send(route).hear = hear;
  }

  send(route, body) {
    const socket = this.idle.pop() ?? this.open();
    const json = body ? JSON.stringify(body) : "";
    socket.write(
      `${body ? "POST" : "GET"} /api/${route} HTTP/1.1\r\nHost: 127.0.0.1\r\n` +
        `Authorization: Bearer ${this.token}\r\nAccept: text/event-stream\r\n` +
        `Accept-Encoding: gzip\r\nAccept-Language: ${this.language}\r\n` +
        `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`,
    );
    return socket;
  }

  open() {
    const socket = connect({ host: "127.0.0.1", port: this.port, noDelay: true });
    socket.on("data", (piece) => socket.hear(piece));
    socket.on("close", () => (this.idle = this.idle.filter((each) => each !== socket)));
    return socket;
  }
}

/** Nothing, until all of it has come. */
function wholeReply(received) {
  const start = received.indexOf("\r\n\r\n") + 4;
  const head = received.toString("latin1", 0, start);
  const length = /content-length: (\d+)/i.exec(head)?.[1];
  const body = start < 4 ? null : length ? received.subarray(start) : unchunked(received, start);
  if (!body || body.length < Number(length ?? 0)) {
    return null;
  }
  return {
    status: Number(head.slice(9, 12)),
    json: () => JSON.parse(/content-encoding: gzip/i.test(head) ? gunzipSync(body) : body),
  };
}

function unchunked(received, start) {
  const chunks = [];
  for (let at = start; ;) {
    const data = received.indexOf("\r\n", at) + 2;
    const size = parseInt(received.toString("latin1", at, data), 16);
    if (data < 2 || received.length < data + size + 2) {
      return null;
    }
    if (size === 0) {
      return Buffer.concat(chunks);
    }
    chunks.push(received.subarray(data, data + size));
    at = data + size + 2;
  }
}
