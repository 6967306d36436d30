theme:
  skip: Skip to content
  menu: Site
  account: Account
  sidebar: Sidebar
  section: In this section
