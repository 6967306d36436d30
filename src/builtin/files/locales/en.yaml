files:
  pick: Or choose a stored image
