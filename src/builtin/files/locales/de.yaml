files:
  pick: Oder wählen Sie ein gespeichertes Bild
