theme:
  skip: Zum Inhalt springen
  menu: Website
  account: Konto
  sidebar: Seitenleiste
  section: In diesem Bereich
