// Serves the built site on this machine alone. It takes a port, or else finds a free one.

import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const USUAL_PORT = 8000;

const asked = process.argv[2];
const site = fileURLToPath(new URL("../target/site", import.meta.url));
const server = createServer(sirv(site, { dev: true }));

server.on("listening", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`The game is at http://localhost:${port}/ until you press Ctrl+C.`);
});
server.once("error", (fault) => {
  if (asked) {
    console.error(`Port ${asked} cannot be used: ${fault.message}`);
    process.exit(1);
  }
  server.listen(0, "127.0.0.1");
});
server.listen(Number(asked ?? USUAL_PORT), "127.0.0.1");
