entries:
  type: Entrada
  invalid: El campo «{field}» debe ser el número o el nombre corto de una entrada de {entity}
  several: El campo «{field}» debe ser una sola entrada
  unlisted: O el número de una que no esté en la lista
  unavailable: No se han podido cargar las opciones.
