import { useState } from "preact/hooks";

/** Takes files that are dropped on it, or chosen by mouse or keyboard. */
export function DropZone({
  several,
  onFiles,
}: {
  several?: boolean;
  onFiles: (files: File[]) => void;
}) {
  const [over, setOver] = useState(false);
  const take = (files: FileList | null | undefined) => {
    if (files?.length) onFiles([...files]);
  };
  return (
    <label
      class={over ? "drop-zone over" : "drop-zone"}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        take(event.dataTransfer?.files);
      }}
    >
      <input
        class="unseen"
        type="file"
        multiple={several}
        onChange={(event) => {
          take(event.currentTarget.files);
          // So that the same file can be chosen again once it is mended.
          event.currentTarget.value = "";
        }}
      />
      <strong>
        {several ? "Drop your files here, or choose them" : "Drop a file here, or choose one"}
      </strong>
      <span class="muted">
        CSV, Excel or LibreOffice (.ods). You see what it would do before anything is stored.
      </span>
    </label>
  );
}
