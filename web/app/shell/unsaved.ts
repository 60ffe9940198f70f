import { useLayoutEffect } from "preact/hooks";

let unsavedForms = 0;

/** While this holds, a link, Back, a reload and closing the tab each ask first. */
export function useUnsaved(isUnsaved: boolean): void {
  useLayoutEffect(() => {
    if (!isUnsaved) return;
    const ask = (event: Event) => event.preventDefault();
    unsavedForms++;
    addEventListener("beforeunload", ask);
    return () => {
      unsavedForms--;
      removeEventListener("beforeunload", ask);
    };
  }, [isUnsaved]);
}

export function agreesToDrop(): boolean {
  return confirm("Your changes are not saved. Leave without them?");
}

export function hasUnsaved(): boolean {
  return unsavedForms > 0;
}
