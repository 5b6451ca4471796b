import worker from "virtual:worker";
import { transform } from "sucrase";
import type { Send } from "../messages.js";

// A worker made from a blob takes the policy and the origin of the document that makes it. This one allows no
// request, and its frame's origin is opaque, so the worker cannot reach the site's storage either.
const FRAME: string = `<!doctype html>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:; connect-src data:">
<script>
  onmessage = ({ data, ports }) => {
    self.worker = new Worker(URL.createObjectURL(new Blob([data.worker], { type: "text/javascript" })));
    self.worker.onerror = ({ message }) =>
      ports[0].postMessage({ type: "failed", text: message ?? "The worker did not start" });
    self.worker.postMessage(data.script, [ports[1]]);
  };
</script>`;

/** Runs TypeScript in a new worker, and gives the function that ends it. Throws on a syntax error. */
export function runInSandbox(code: string, receive: Send): () => void {
  const { code: script } = transform(code, { transforms: ["typescript", "imports"], disableESTransforms: true });
  const channels = [new MessageChannel(), new MessageChannel()];
  for (const { port1 } of channels) port1.onmessage = ({ data }): void => receive(data);
  const frame = document.createElement("iframe");
  frame.hidden = true;
  frame.sandbox.add("allow-scripts");
  frame.srcdoc = FRAME;
  frame.onload = (): void =>
    frame.contentWindow?.postMessage(
      { worker, script },
      "*",
      channels.map(({ port2 }) => port2),
    );
  document.body.append(frame);
  return () => {
    for (const { port1 } of channels) {
      port1.onmessage = null;
      port1.close();
    }
    frame.remove();
  };
}
