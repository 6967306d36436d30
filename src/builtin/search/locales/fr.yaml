search:
  title: Recherche
  label: Rechercher sur ce site
  button: Rechercher
  pages: Pages
  found:
    0: Aucune page trouvée.
    one: "{count} page trouvée."
    other: "{count} pages trouvées."
  found_for:
    0: Aucune page trouvée pour « {keywords} ».
    one: "{count} page trouvée pour « {keywords} »."
    other: "{count} pages trouvées pour « {keywords} »."
  total: "Pages trouvées : {total}"
  at_most: "Pages trouvées : {total} au plus"
  more: Plus de résultats
  close: Fermer
  failed: La recherche n’a pas pu être chargée. Vérifiez votre connexion et réessayez.
  needs_script: La recherche nécessite JavaScript.
