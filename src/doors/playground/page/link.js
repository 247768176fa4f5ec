// Links that carry an exercise. It is all after the #, so no web host sees it or limits its length.

/** A longer link is compressed, as some mail programs cut it. */
const LONG = 1500;
const MAX_UNPACKED = 1 << 20;

/** @type {(fields: Record<string, string>) => Promise<string>} */
export async function writeLink(fields) {
  // A final full stop or star would be left out of a link that is pasted into a message.
  const plain = String(new URLSearchParams(fields)).replace(/[.*]$/, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  const link = new URL(location.href);
  link.hash = plain.length > LONG ? `packed=${await pack(JSON.stringify(fields))}` : plain;
  return link.href;
}

/**
 * The fields of a link, which are none if it is no exercise. It throws if the link is damaged.
 * @type {(fragment: string) => Promise<Map<string, string>>}
 */
export async function readLink(fragment) {
  const fields = new URLSearchParams(fragment.includes("=") ? fragment.replace(/^#/, "") : "");
  const packed = fields.get("packed");
  if (packed === null) return new Map(fields);
  return new Map(Object.entries(JSON.parse(await unpack(packed))).filter(([, value]) => typeof value === "string"));
}

/** @type {(text: string) => Promise<string>} */
async function pack(text) {
  const packed = await new Response(new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @type {(packed: string) => Promise<string>} */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, stream) {
      if ((size += chunk.length) > MAX_UNPACKED) throw new Error("the link holds too much");
      stream.enqueue(chunk);
    },
  });
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit)).text();
}
