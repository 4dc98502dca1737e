// An HTTP/2 load balancer: node balancer.js PORT WORKER_PORT... It gives each request to the next worker that listens.
const http2 = require("node:http2");

const [port, ...workers] = process.argv.slice(2);
let turn = 0;

function forward(stream, headers, candidates) {
  if (candidates.length === 0) return stream.close(http2.constants.NGHTTP2_INTERNAL_ERROR);
  const session = http2.connect(`http://127.0.0.1:${candidates[0]}`);
  const tryNext = () => forward(stream, headers, candidates.slice(1));
  session.once("error", tryNext);
  session.once("connect", () => {
    session.off("error", tryNext).on("error", () => {});
    const upstream = session.request(headers, { endStream: false });
    upstream.on("error", () => {});
    upstream.on("response", (reply) => {
      if (stream.destroyed) return;
      stream.respond(reply);
      upstream.pipe(stream);
    });
    session.on("close", () => upstream.readableEnded || stream.destroy(new Error("the worker is gone")));
    stream.on("close", () => session.destroy());
    stream.pipe(upstream);
  });
}

http2
  .createServer()
  .on("stream", (stream, headers) => {
    stream.on("error", () => {});
    const first = turn++ % workers.length;
    forward(stream, headers, [...workers.slice(first), ...workers.slice(0, first)]);
  })
  .listen(port, "127.0.0.1", () => console.log("listening"));
