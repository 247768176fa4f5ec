// The way to the engine under `lambek serve`. The static site has another file of this name.

/**
 * The reply to a request. The message of an error is the key of a label, or else plain text.
 * @type {(request: object, signal: AbortSignal, progress: (loaded: number, total: number) => void) => Promise<unknown>}
 */
export const ask = async (request, signal) => {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request), signal };
  const response = await fetch("api/ask", options).catch(() => undefined);
  if (!response) throw new Error("noServer");
  if (response.status === 413) throw new Error("tooLarge");
  if (!response.ok) throw new Error(await response.text());
  return response.json();
};
