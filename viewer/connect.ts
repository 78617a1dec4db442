import { Gusset, GussetError } from "../sdk/index.js";
import { currentAddress, rewriteAddress } from "./address.js";
import { fill, html, problem } from "./dom.js";

/** The service is where the page is, under whatever path it is mounted. */
const SERVICE = new URL(".", location.href).href.replace(/\/$/, "");
const TOKEN_KEY = `gusset-token ${SERVICE}`;

/** A browser may deny storage to a frame. The token then lasts as long as the page. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

function askForToken(wasRefused: boolean): Promise<string> {
  return new Promise((resolve) => {
    const input = html("input", { type: "password", required: true, autocomplete: "off", pattern: "\\s*[!-~]+\\s*" });
    const onsubmit = (event: Event) => {
      event.preventDefault();
      resolve(input.value.trim());
    };
    const form = html(
      "form",
      { class: "sign-in", onsubmit },
      html("h1", {}, "Gusset"),
      wasRefused && problem("The service did not accept that token."),
      html("label", {}, "The service's token", input),
      html("button", { class: "primary" }, "Open"),
    );
    fill(document.body, form);
    input.focus();
  });
}

async function isAccepted(gusset: Gusset): Promise<boolean> {
  try {
    await gusset.files.list().next();
    return true;
  } catch (error) {
    if (error instanceof GussetError && error.code === "token_required") return false;
    throw error;
  }
}

/** The token comes from the address, from earlier in this tab, or from the user. */
export async function connect(): Promise<Gusset> {
  const address = currentAddress();
  if (address.token) rewriteAddress(address);
  let token = address.token ?? withStorage((storage) => storage.getItem(TOKEN_KEY)) ?? undefined;
  for (;;) {
    const gusset = new Gusset({ url: SERVICE, token });
    if (await isAccepted(gusset)) {
      withStorage((storage) => token && storage.setItem(TOKEN_KEY, token));
      return gusset;
    }
    token = await askForToken(token !== undefined);
  }
}
