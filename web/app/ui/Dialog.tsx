import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { agreesToDrop, useUnsaved } from "../shell/unsaved";
import { ActionButton } from "./buttons";

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({
  title,
  unsaved = false,
  onClose,
  children,
}: {
  title: string;
  /** While this holds, Escape, Back and a reload each ask first. Give it to `CloseButton` too. */
  unsaved?: boolean;
  onClose: () => void;
  children: ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement;
    const element = dialog.current;
    element?.showModal();
    return () => {
      element?.close();
      if (opener instanceof HTMLElement) opener.focus();
      // What the dialog did may remove its opener, and the keyboard's place would go with it.
      requestAnimationFrame(() => {
        if (document.activeElement === document.body)
          document.querySelector("main")?.focus({ preventScroll: true });
      });
    };
  }, []);
  useUnsaved(unsaved);

  function onCancel(event: Event) {
    if (!unsaved || !event.cancelable) return;
    event.preventDefault();
    if (agreesToDrop()) onClose();
  }

  function onClosed() {
    // One that has made way for the next dialog closes too, and that must not close the next.
    if (!dialog.current?.isConnected) return;
    // A browser lets a page hold back only the first of several Escapes in a row.
    if (unsaved && !agreesToDrop()) dialog.current.showModal();
    else onClose();
  }

  return (
    <dialog ref={dialog} aria-labelledby={heading} onCancel={onCancel} onClose={onClosed}>
      <h2 id={heading}>{title}</h2>
      {children}
    </dialog>
  );
}

export function CloseButton({ unsaved, onClose }: { unsaved?: boolean; onClose: () => void }) {
  return (
    <button type="button" onClick={() => (!unsaved || agreesToDrop()) && onClose()}>
      Close
    </button>
  );
}

interface ConfirmProps {
  label: string;
  question: string;
  yes: string;
  work: () => Promise<unknown>;
  primary?: boolean;
  children: ComponentChildren;
}

/** A button that asks before it does its work. */
export function ConfirmButton({ label, question, yes, work, primary, children }: ConfirmProps) {
  const [asking, setAsking] = useState(false);
  const close = () => setAsking(false);
  // The work tends to remove this button, and the keyboard's place would go with it.
  const finish = () => {
    close();
    requestAnimationFrame(() => document.querySelector("main")?.focus({ preventScroll: true }));
  };
  return (
    <>
      <button type="button" class={primary ? "primary" : undefined} onClick={() => setAsking(true)}>
        {label}
      </button>
      {asking && (
        <Dialog title={question} onClose={close}>
          {children}
          <div class="toolbar">
            <button type="button" onClick={close}>
              Not now
            </button>
            <ActionButton primary work={() => work().then(finish)}>
              {yes}
            </ActionButton>
          </div>
        </Dialog>
      )}
    </>
  );
}
