// Plays VS Code's part in a conversation with its own ESLint server.
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import rpc from "vscode-jsonrpc/node.js";
import { binOf, read, writeFiles } from "./projects.js";

/** Loaded into the server, to say how much memory it holds after a collection. */
const HEAP_PROBE = `process.on("message", () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});`;

/** What the extension sends when the user has set nothing. */
const defaultSettings = (workspaceFolder) => ({
  validate: "on",
  packageManager: "npm",
  useESLintClass: false,
  experimental: { useFlatConfig: false },
  codeAction: {
    disableRuleComment: { enable: true, location: "separateLine", commentStyle: "line" },
    showDocumentation: { enable: true },
  },
  codeActionOnSave: { mode: "all" },
  format: false,
  quiet: false,
  onIgnoredFiles: "off",
  options: {},
  rulesCustomizations: [],
  run: "onType",
  problems: { shortenToSingleLine: false },
  nodePath: null,
  workspaceFolder,
});

function offsetOf(text, { line, character }) {
  return text.split("\n", line).reduce((offset, each) => offset + each.length + 1, character);
}

export async function startEditor(folder) {
  writeFiles(folder, { "heap-probe.cjs": HEAP_PROBE });
  const flags = ["--expose-gc", "--require", "./heap-probe.cjs"];
  const command = [binOf(folder, "vscode-eslint-language-server"), "--stdio"];
  const server = spawn(process.execPath, [...flags, ...command], {
    cwd: folder,
    // Under `CI=true` the parser assumes a single run and ignores unsaved edits. No editor sets it.
    env: { ...process.env, CI: undefined },
    stdio: ["pipe", "pipe", "inherit", "ipc"],
  });
  const connection = rpc.createMessageConnection(server.stdout, server.stdin);
  server.on("exit", () => connection.dispose());
  onTestFinished(() => void server.kill());

  const uriOf = (name) => pathToFileURL(path.join(folder, name)).href;
  const workspace = { uri: pathToFileURL(folder).href, name: "project" };
  const buffers = new Map();
  const requests = new EventTarget();
  connection.onRequest((method, params) => {
    if (method === "workspace/configuration") {
      return params.items.map(() => defaultSettings(workspace));
    }
    requests.dispatchEvent(new CustomEvent(method, { detail: params }));
    return method === "workspace/applyEdit" ? { applied: true } : null;
  });
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: workspace.uri,
    workspaceFolders: [workspace],
    capabilities: { workspace: { configuration: true, applyEdit: true, workspaceFolders: true } },
  });
  await connection.sendNotification("initialized", {});

  const textOf = (name) => buffers.get(name)?.text ?? read(folder, name);

  /** Opens a file, or replaces its buffer. Nothing is saved. */
  async function type(name, text = textOf(name)) {
    const version = (buffers.get(name)?.version ?? 0) + 1;
    const textDocument = { uri: uriOf(name), version };
    buffers.set(name, { text, version });
    await (version === 1
      ? connection.sendNotification("textDocument/didOpen", {
          textDocument: { ...textDocument, languageId: "typescript", text },
        })
      : connection.sendNotification("textDocument/didChange", {
          textDocument,
          contentChanges: [{ text }],
        }));
  }

  /** The file's squiggles, each with the `text` that it underlines. */
  async function lint(name, text = undefined) {
    if (text !== undefined || !buffers.has(name)) await type(name, text);
    const textDocument = { uri: uriOf(name) };
    const { items } = await connection.sendRequest("textDocument/diagnostic", { textDocument });
    const at = (position) => offsetOf(textOf(name), position);
    return items.map((item) => ({
      ...item,
      text: textOf(name).slice(at(item.range.start), at(item.range.end)),
    }));
  }

  /** Picks an entry of a squiggle's light bulb menu, and waits for the server's `reply`. */
  async function choose(name, squiggle, title, reply) {
    const actions = await connection.sendRequest("textDocument/codeAction", {
      textDocument: { uri: uriOf(name) },
      range: squiggle.range,
      context: { diagnostics: [squiggle] },
    });
    const action = actions.find((each) => title.test(each.title));
    if (!action) throw new Error(`No ${title} among:\n${actions.map((a) => a.title).join("\n")}`);
    const replied = once(requests, reply);
    await connection.sendRequest("workspace/executeCommand", action.command);
    return (await replied)[0].detail;
  }

  return {
    textOf,
    lint,
    async applyAction(name, squiggle, title) {
      const { edit } = await choose(name, squiggle, title, "workspace/applyEdit");
      const [{ range, newText }] = edit.documentChanges[0].edits;
      const text = textOf(name);
      const [start, end] = [range.start, range.end].map((position) => offsetOf(text, position));
      await type(name, text.slice(0, start) + newText + text.slice(end));
    },
    async documentationUrl(name, squiggle) {
      return (await choose(name, squiggle, /^Show documentation/, "eslint/openDoc")).url;
    },
    async heapUsed() {
      server.send("measure");
      return (await once(server, "message"))[0];
    },
  };
}
