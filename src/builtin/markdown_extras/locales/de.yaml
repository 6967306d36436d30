markdown:
  note: Hinweis
  info: Info
  tip: Tipp
  success: Erfolg
  important: Wichtig
  warning: Warnung
  caution: Vorsicht
  danger: Gefahr
  details: Details
  copy: Kopieren
  copied: Kopiert
  not_copied: Nicht kopiert
  diagram_source: Dies ist der Quelltext eines Diagramms. Um es zu zeichnen, braucht die Website {command}.
