/** Calls `stop` at the first request to end. A second signal then ends the process at once, as it would by default. */
export function onStopRequest({ untilStdinCloses }: { untilStdinCloses?: boolean }, stop: () => void): () => void {
  const unhook = () => {
    process.off("SIGINT", handle).off("SIGTERM", handle);
    if (untilStdinCloses) process.stdin.off("close", handle).destroy();
  };
  const handle = () => {
    unhook();
    stop();
  };
  process.on("SIGINT", handle).on("SIGTERM", handle);
  if (untilStdinCloses) process.stdin.on("close", handle).resume();
  return unhook;
}
