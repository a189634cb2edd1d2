import { createServer } from "node:net";

const server = createServer({ noDelay: true }, (socket) => socket.on("data", (chunk) => socket.write(chunk)));
server.listen(0, "127.0.0.1", () => console.log(server.address().port));
