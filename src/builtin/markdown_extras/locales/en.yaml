markdown:
  note: Note
  info: Info
  tip: Tip
  success: Success
  important: Important
  warning: Warning
  caution: Caution
  danger: Danger
  details: Details
  copy: Copy
  copied: Copied
  not_copied: Not copied
  diagram_source: This is the source of a diagram. To draw it, the site needs {command}.
