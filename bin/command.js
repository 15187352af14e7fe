import { parseArgs } from "node:util";
import { serve } from "./serve.js";

const USAGE = `Serves the Outlier Fréchet explorer on this machine only.

  --port N   the port; 0 for any free one (default: 8080, or any if that is taken)
  --help     this text

To compare many curves without the page, see: outlier-frechet compare --help`;

/**
 * The command line that `npx outlier-frechet` and `npm start` share.
 * @param {() => Map<string, string> | Promise<Map<string, string>>} prepare gives the files, once the arguments are known to be good
 */
export async function serveCommand(prepare) {
  try {
    const { values, positionals } = parseArgs({ allowPositionals: true, options: { port: { type: "string" }, help: { type: "boolean", short: "h" } } });
    if (positionals.length > 0) {
      process.exitCode = 2;
      return console.error(`There is no command ${JSON.stringify(positionals[0])}. To compare files, use: outlier-frechet compare PATH...`);
    }
    if (values.help) return console.log(USAGE);
    if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) < 65536)) {
      throw new Error(`--port is "${values.port}": it must be a whole number from 0 to 65535.`);
    }
    const { address } = await serve(await prepare(), values.port === undefined ? undefined : Number(values.port));
    console.log(`Outlier Fréchet is at ${address} (Ctrl+C stops it)`);
  } catch (error) {
    // What Node adds about arguments that start with a dash does not apply.
    console.error(error instanceof Error ? error.message.replace(/ To specify a positional.*/, " See --help.") : error);
    process.exitCode = 1;
  }
}
