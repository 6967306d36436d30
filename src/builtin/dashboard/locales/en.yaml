dashboard:
  shell:
    name: Dashboard
    skip: Skip to the content
    menu: Menu
    trail: Breadcrumbs
    help: Help
    view_site: View the site
    sign_out: Sign out
    saved: Your changes are saved.
    refused: Your account does not have the permission to use the dashboard.
    expired: Nothing was changed, because this form has expired. Please send it again.
  action:
    add: Add
    edit: Edit
    save: Save
    cancel: Cancel
    close: Close
    delete: Delete
    delete_selected: Delete selected
  label:
    name: Name
    handle: Handle
    status: Status
    type: Type
    added: Added
    user: User
    settings: Settings
    category: Category
    categories: Categories
    keys: Keys
    locked: Locked
    owner: Declared by
  state:
    active: active
    unconfirmed: unconfirmed
    spam: spam
    suspended: suspended
    waiting: waiting
    sending: sending
    sent: sent
    failed: failed
    running: running
    done: done
    public: public
    private: private
    current: current
    static: static
    mixed: mixed
    dynamic: dynamic
    live: live
    baked: baked
    "on": "on"
    "off": "off"
    default: default
    named: where a form names it
  list:
    views: Views of this list
    filters: Filters
    select_all: Select all on this page
    none_selected: Nothing was selected. Tick some rows first.
    no_match: Nothing matches this search. Try other words, or reset it.
    start: There is nothing here yet. Start with “{action}”.
  language:
    title: Language
    current: "Language: {name}"
    legend: Show me the dashboard in
    automatic: "Automatic: {name}"
    saved: Your language is saved.
    unknown: The dashboard does not have this language. Choose one from the list.
  build:
    failed: The last build failed on {time}.
    held: Visitors see the site as it was. No change or scheduled page is published until this is put right.
    ask: An administrator can see the cause here.
    more: 'Errors that are not shown: {number}.'
    built: The site was last built on {time}.
    next: The next build is due on {time}.
  overview:
    title: Overview
    description: What visitors have sent, and what needs your attention.
    files: Stored files
    waiting: Mails waiting
    failed: Mails failed
    bans: Bans in force
  entries:
    title: Entries
    spam: Spam
    add: Add entry
    edit: Edit entry
    export: Export CSV
    export_matches: Export matches as CSV
    flag: Mark as spam
    unflag: Not spam
    delete_spam: Delete all spam
    record: Record
    id: Id
    slug: Slug
    changed: Changed
    revision: Revision
    stored_now: What is stored now
    in_spam: "{count} in spam"
    is_spam: This entry is in the spam queue, so the site does not show it.
    none_yet: No entries yet. What visitors send will appear here.
    empty: There is nothing here yet. What visitors send will appear here, or you can add an entry yourself.
    empty_spam: There is no spam. Entries that a spam check objects to will wait here for you to look at.
    no_forms: This site has no forms yet. Each file in {folder} appears here, with what visitors send.
    undeclared: "No form or plugin declares {handle} any more, so its entries are not shown. Stored entries: {count}."
    renamed: If it was renamed, add {line} to the new form.
    confirm: Delete this entry and its files? This cannot be undone.
    confirm_selected: Delete the selected entries and their files? This cannot be undone.
    confirm_spam: Delete all spam? This cannot be undone.
    added: The entry was added.
    deleted:
      one: "{count} entry was deleted."
      other: "{count} entries were deleted."
    flagged:
      one: "{count} entry was marked as spam."
      other: "{count} entries were marked as spam."
    unflagged:
      one: "{count} entry was taken out of spam."
      other: "{count} entries were taken out of spam."
    help: Each form and entity of the site has a list here. A list remembers your search until you reset it, and the export holds what the search finds.
    help_more: Entries in the spam queue are kept, but the site does not show them and nobody is told of them.
  files:
    title: Files
    preview: Preview
    preview_of: Preview of {name}
    size: Size
    access: Access
    stored: Stored
    details: Details
    open: Open
    upload: Upload
    to_upload: Files to upload
    choose: Choose a file to upload.
    public: Public
    public_help: Anyone who has its address can open a public file.
    public_at: Public at {link}
    versions: Versions
    version: "Version {version}: {name}"
    new_version: A new version
    add_version: Add version
    restore: Restore
    empty: There are no files yet. Choose some above, and upload them.
    confirm: Delete this file, with all its versions? This cannot be undone.
    confirm_selected: Delete the selected files, with all their versions? This cannot be undone.
    replaced: The new version is stored.
    restored: Version {version} is stored again, as the newest.
    uploaded:
      one: "{count} file was stored."
      other: "{count} files were stored."
    deleted:
      one: "{count} file was deleted."
      other: "{count} files were deleted."
    help: These are the files that visitors sent or that you uploaded. Images beside your pages are in {folder}, and not here.
    help_more: A new version keeps the earlier ones. A file that belongs to an entry is deleted with that entry.
  users:
    title: Users
    add: Add a user
    address: Address
    email: Email
    password: Password
    password_keep: Leave it empty to keep the present one. A new one signs the user out everywhere.
    password_later: Leave it empty, and the user can choose one through "Forgot your password?".
    admin: Administrator
    admin_help: May see and do everything.
    empty: There are no users yet. Add one for each person who should sign in.
    confirm: Delete {email}, with their attributes and files? This cannot be undone.
    confirm_selected: Delete the selected users, with their attributes and files? This cannot be undone.
    saved: "{email} is saved."
    deleted:
      one: "{count} user was deleted."
      other: "{count} users were deleted."
    help: Only an active user can sign in. Suspending one signs them out everywhere. The last active administrator cannot be demoted, suspended or deleted.
  groups:
    title: Groups
    group: Group
    add: Add a group
    permissions: Permissions
    handle_help: What pages name in "access". It cannot be changed later.
    users:
      one: "{count} user"
      other: "{count} users"
    empty: There are no groups yet. Add one to give several users the same permissions.
    confirm: Delete this group? The users stay, and lose what they were permitted through it.
    confirm_selected: Delete each selected group? The users stay, and lose what they were permitted through it.
    saved: The group {name} is saved.
    deleted:
      one: "{count} group was deleted."
      other: "{count} groups were deleted."
    help: A page can ask for a group or a permission, as in {example}. Put users in a group on their own page. Everyone who is signed in counts as one of the {members}.
  permission:
    dashboard: Use the dashboard
    edit_content: Edit pages and areas
    pick_files: Pick private files in forms
    personal_tokens: Make personal API tokens, with any scope
  api:
    title: API clients
    client: API client
    add: Add a client
    submit: Add the client
    name_help: The program that will use it.
    id: Client id
    secret: Client secret
    scopes: Scopes
    no_scopes: None
    endpoint: Token endpoint
    copy: Copy the secret now. It cannot be shown again.
    back: Back to the clients
    revoke: Revoke selected
    empty: There are no clients yet. Add one for each program that should call this site's API.
    confirm: Programs that use them lose their access at once. This cannot be undone.
    revoked:
      one: "{count} client was revoked."
      other: "{count} clients were revoked."
    help: A client is a program that calls this site's API for itself. It trades its id and secret for a short-lived token, which opens the routes that ask for its scopes.
    help_more: A personal token acts as the user who made it. Revoking either takes effect at once.
  tokens:
    title: Personal tokens
    expires: Expires
    never: Never
    empty: There are no personal tokens yet. Users who have the permission make them on their account page.
    revoked:
      one: "{count} token was revoked."
      other: "{count} tokens were revoked."
  plugins:
    title: Plugins
    description: What this site is made of, with versions and settings.
    added: Added to this site
    built_in: Built in
    from: From the plugin {plugin}
    help: Saved settings take effect at once. Plugins are added and removed in the site’s files, and upgraded when the server takes up a build.
  settings:
    of: Settings of {name}
    secret: The saved value is not shown. Leave this empty to keep it.
    saved: The settings are saved.
  spam:
    title: Captcha and spam
    description: How forms tell people from robots.
    captchas: Captchas
    checks: Spam checks
    no_captcha: This site has no captcha. Switch on the built-in plugin {plugin} in {file} to have one.
    no_check: No plugin offers a spam check.
    turn_on: Turn on
    turn_off: Turn off
    turn_on_named: Turn on {name}
    turn_off_named: Turn off {name}
    is_on: "{name} is on."
    is_off: "{name} is off."
    help: A post that fails a captcha is refused. One that a spam check objects to is kept in its form’s spam queue.
    help_more: "Forms are prebuilt with their captcha, so the default one is chosen in the site’s files: {key} in {file}."
  attributes:
    title: Attributes
    description: The keys that pages, files, users and entries have.
    sets: Sets
    sets_description: Keys that belong together.
    types: Types
    types_description: The kinds of value that a key can hold.
    locked: "Yes"
    unlocked: "No"
    any: any
    empty: None are declared yet. The help of this page says where to declare them.
    help: Keys and sets are declared in {file}, in a form's file or by a plugin, and types by a plugin. The build checks pages against them, so they are changed there.
  outbox:
    title: Mail outbox
    mail: Mail
    subject: Subject
    to: To
    delivery: Delivery
    written: Written
    attempts:
      one: "{count} attempt"
      other: "{count} attempts"
    next: next at {time}
    retry: Try again
    empty: There is no mail, so there is nothing to do. Each mail that the site sends will be listed here.
    confirm: Delete the selected mails? Those that were not sent never will be.
    retried:
      one: "{count} mail will be tried again."
      other: "{count} mails will be tried again."
    deleted:
      one: "{count} mail deleted."
      other: "{count} mails deleted."
    help: Mail waits here until the mail server takes it, and is tried again if that fails. The server is set in {file}.
  jobs:
    title: Jobs
    description: What the server does at set times, and how that last went.
    run: Run now
    run_named: "Run now: {name}"
    not_run: Not run yet
    last: Last run {time}
    last_result: "Last run {time}: {result}"
    next: Next run {time}
    empty: No plugin of this site has a job. Add a plugin that has one, and it will appear here.
    started: The job {name} was started.
    running: The job {name} is running already.
    help: Plugins bring these jobs, and their schedules are in the site's time zone. A job never runs twice at once, however many servers there are.
  bans:
    title: Bans
    ban: Ban
    add: Ban an address
    submit: Ban
    address: Address
    address_help: An IP address, or a range such as {example}.
    hours: Hours
    hours_help: How long the ban lasts. Leave it empty for good.
    reason: Reason
    reason_help: A note for yourself. The visitor does not see it.
    since: Since
    until: Until
    for_good: For good
    lift: Lift selected
    empty: Nobody is banned. If a visitor abuses the site, ban their address.
    invalid: Address must be an IP address or a range
    own: Address covers your own, {address}, so it would lock you out
    saved: "{address} is banned."
    lifted:
      one: "{count} ban was lifted."
      other: "{count} bans were lifted."
    help: The server refuses every request from a banned address. Many people can share one address, so prefer a ban that ends.
  caching:
    title: Page caching
    description: Which pages are prebuilt, which the server renders, and why.
    page: Title
    path: Path
    why: Why
    source: Source
    single: A single page
    generated: Generated by a plugin
    lifetime: Lifetime
    seconds: "{count} s"
    no_lifetime: None, so a shared cache asks each time
    blocks: Blocks
    open: Open the page
    empty: No pages are built yet. Build the site, and they will be listed here.
    help: A static page is a whole prebuilt file. A mixed one is a file with holes, which the server fills. A dynamic one is rendered for each request.
    help_more: To change a page, edit its file and build the site again.
    cause:
      fixed: it reads nothing live
      holes: it is a file with holes, which the server fills
      rule: it is baked in, with the exceptions of its cache rule ({detail})
      visit: it reads the visit ({detail})
      stored: it reads stored data ({detail})
      secret: it reads a secret ({detail})
      uncached: it says {detail}
      manual: the site prebuilds only the pages that ask for it, and this one does not
      restricted: it is restricted ({detail})
      answer: its action answers with more than a file can hold
      handover: it hands over to a page with live blocks
      page: its page is dynamic
      unbuilt: it is rendered for each request, and has no prebuilt file
  caches:
    title: Caches
    description: What the server keeps, so that it need not make it again.
    clear: Clear the caches
    cleared: The caches are cleared.
    blocks: Live blocks
    blocks_text: Their output is kept until what they read changes, or their lifetime ends. Clearing has them render again.
    pools: Pools
    pools_text: Plugins keep values here, such as answers from other services. Clearing has them fetch those again.
    pages: Prebuilt pages
    pages_text: These are not cleared. They change with the next build.
    help: Clearing loses nothing, and reaches every server of the site. Pages can be slower until the caches have filled again.
  rich_text:
    toolbar: Formatting
    bold: Bold
    italic: Italic
    heading: Heading
    subheading: Subheading
    bullets: Bulleted list
    numbers: Numbered list
    quote: Quotation
    link: Link
    source: Edit the HTML
    address: Address of the link
    apply: Apply
    unlink: Remove the link
    bad_address: Give a web address, a mail address, or a path that starts with a slash.
    kept: This part is kept as it is. To change it, edit the HTML.
  builtin:
    accounts:
      name: Accounts
      description: Signing in, password reset, registration and profiles.
    altcha:
      description: A self-hosted captcha, which has the visitor's browser do a moment of work.
    atom_feed:
      name: Atom feed
      description: A feed of the newest dated pages.
    attributes:
      name: Attributes
      description: The standard attribute types, for front matter, block options and form fields.
    content_blocks:
      name: Content blocks
      description: Notes, pictures, a page's attributes, and one page inside another.
    dashboard:
      name: Dashboard
      description: Manages what the site stores, in a browser.
    data_pages:
      name: Data pages
      description: A page for each row of a data file.
    docs_theme:
      name: Docs theme
      description: The menus and links of the theme for documentation.
    editor:
      name: Editor
      description: Edits the site's pages from the dashboard.
    entries:
      name: Entries
      description: The attribute type that links to stored entries.
    files:
      name: Files
      description: Lets a form offer the images that are already stored.
    forms:
      name: Forms
      description: Prebuilt forms that work without JavaScript, and store what is sent as entries.
    languages:
      name: Languages
      description: The language switcher, and the links that tell search engines of translations.
    lists:
      name: Lists
      description: Sortable, searchable lists, and a block that lists stored entries.
    markdown_extras:
      name: Markdown extras
      description: Notes, details, tabs, titles and marked lines for code, formulas and diagrams.
    navigation:
      name: Navigation
      description: Lists, menus and trails, and the listings of folders, tags and topics.
    search:
      name: Search
      description: A search box, and a page of results.
    sitemap:
      name: Sitemap
      description: The files that tell search engines of the site's pages.
    system:
      name: System
      description: The layout and error pages that a site has when its theme brings none.
