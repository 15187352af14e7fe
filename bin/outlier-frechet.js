#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { serveCommand } from "./command.js";

if (process.argv[2] === "compare") {
  const { compareCommand } = await import("./compare/main.js");
  await compareCommand(process.argv.slice(3));
} else {
  await serveCommand(() => new Map([["/index.html", fileURLToPath(new URL("../dist/index.html", import.meta.url))]]));
}
