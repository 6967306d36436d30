markdown:
  note: Remarque
  info: Info
  tip: Astuce
  success: Réussite
  important: Important
  warning: Avertissement
  caution: Attention
  danger: Danger
  details: Détails
  copy: Copier
  copied: Copié
  not_copied: Non copié
  diagram_source: Ceci est la source d’un diagramme. Pour le dessiner, le site a besoin de {command}.
