import { withNamespace } from "../functions/formula";

/** Set by `motioncalc site --namespace`. */
const NAMESPACE =
  globalThis.document?.querySelector<HTMLMetaElement>('meta[name="motioncalc-namespace"]')?.content ?? "";

/** A formula or its name, as it must be typed in this installation. */
export function qualified(text: string): string {
  return withNamespace(text, NAMESPACE);
}
