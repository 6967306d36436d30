entries:
  type: Entrée
  invalid: "Le champ « {field} » doit être le numéro ou le nom court d’une entrée de {entity}"
  several: "Le champ « {field} » doit désigner une seule entrée"
  unlisted: Ou le numéro d’une entrée absente de la liste
  unavailable: Les choix n’ont pas pu être chargés.
