entries:
  type: Registro
  invalid: O campo “{field}” deve ser o número ou o nome curto de um registro de {entity}
  several: O campo “{field}” deve ser um único registro
  unlisted: Ou o número de um que não esteja na lista
  unavailable: Não foi possível carregar as opções.
