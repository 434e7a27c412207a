// Holds the simulated HSS's connection to an engine, so that there is a process to kill: hss-front.js PORT ENGINE_PORT
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';

const [port, enginePort] = process.argv.slice(2).map(Number);

createServer({ noDelay: true }, (hss) => {
  const engine = connect({ host: '127.0.0.1', port: enginePort, noDelay: true });
  const close = () => [hss, engine].forEach((socket) => socket.destroy());
  pipeline(hss, engine, close);
  pipeline(engine, hss, close);
}).listen(port, '127.0.0.1', () => console.log('listening'));
