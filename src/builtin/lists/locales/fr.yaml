lists:
  list: Liste
  search: Rechercher
  search_in: "Recherche : {name}"
  search_here: Rechercher dans cette liste
  keywords: Mots-clés
  reset: Réinitialiser
  show: Afficher
  per_page: "{count} par page"
  range: "{first}–{last} sur {total}"
  empty: Il n’y a encore rien ici.
  no_match: Aucun résultat pour cette recherche.
  unavailable: Cette liste ne peut pas être affichée pour le moment.
  back: Retour à la liste
  id: Numéro
  added: Ajout
  changed: Modification
