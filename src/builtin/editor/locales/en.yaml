editor:
  title: Content
  unavailable: Pages can be edited here while the site runs beside its sources. Start it with {command}.
  help:
    files: Each page is a file. An area is text that many pages share, such as a footer. Every save is kept in the history, where it can be undone.
    markdown: "The text is Markdown: **bold**, *italic*, and ## at the start of a heading. Drop a photo into the text to add it."
  states:
    new: Not saved yet
    published: Published
    draft: Draft
    scheduled: Scheduled
    expired: Expired
    faulty: Has a mistake
    area: Area
    restricted: Restricted
  browse:
    views: Kinds of content
    tabs:
      pages: Pages
      draft: Drafts
      scheduled: Scheduled
      expired: Expired
      area: Areas
      faulty: With mistakes
    top: All content
    keywords: Title or words in the text
    search: Search
    no_match: Nothing matches this search.
    empty: There is nothing here yet.
    count:
      one: "{count} page"
      other: "{count} pages"
  add:
    page: Add a page
    area: Add an area
    new_page: New page
    new_area: New area
    area_name: Name
    area_help: The name by which the theme asks for it, such as footer or sidebar.
    folder: Folder
    folder_help: Choose one, name a new one, or leave this empty for the top of the site.
    submit: Start writing
  edit:
    view: View the page
    write: Write
    text: Text
    whole: The whole file
    details: Details
    more: More settings
    as_text: Edit the whole file
    as_form: Edit in a form
    nested: "To change these, edit the whole file: {keys}."
  fields:
    title: Title
    description: Description
    date: Date
    expires: Published until
    tags: Tags
    slug: Name in the address
    slug_help: If this is empty, the file's name is used.
    aliases: Earlier addresses
    layout: Layout
    order: Position in menus
    access: Visible only to these groups
    commas: Put commas between them.
    lines: Write one on each line.
  tools:
    label: Formatting
    heading: Heading
    bold: Bold
    italic: Italic
    code: Code
    quote: Quotation
    bullets: List
    numbers: Numbered list
    link: Add a link
    image: Add an image
    block: Add a block
  blocks:
    insert: Insert
    required: This needs a value.
    names:
      note: Note in a box
      details: Text that folds away
      image: Image with a caption
      gallery: Gallery
      page_list: List of pages
      toc: Table of contents
      nav: Menu of pages
      next_previous: Next and previous page
      tags: Tags
      include: Text of another page
      form: Form
      search: Search box
  links:
    label: Find a page, or paste an address
  image:
    choose: Upload an image
    uploading: The image is being uploaded…
    kinds: Choose a JPEG, PNG, GIF, WebP or AVIF image.
  preview:
    title: Preview
    refresh: Update the preview
    failed: This text cannot be shown yet.
  publish:
    save: Save
    save_live: Save and publish
    draft: Save as a draft
    withdraw: Withdraw to drafts
    now: Publish now
    later: Publish later…
    schedule: Schedule
    at: Publish at
    zone: The time is that of {zone}.
    past: Choose a time that is yet to come.
  saved:
    published: The change is saved, and it is live.
    draft: The page is saved as a draft. Visitors do not see it.
    scheduled: The page is saved, and appears on {time}.
    expired: The page is saved. It has expired, so visitors do not see it.
    deleted: It is deleted. The history can bring it back.
    unchanged: Everything is saved already.
    building: The change is saved, and goes live once the site is built.
    blocked: The change is saved, but a mistake elsewhere keeps the site from being built. It goes live once that is mended.
    uncommitted: The change could not be committed to git. The server's log says why.
  unsaved:
    mark: Unsaved changes
    offline: The server cannot be reached. This browser keeps your text, so try again in a moment.
    signed_out: Your sign-in has ended. This browser keeps your text. {link}, and then try again here.
    sign_in: Sign in again in a new tab
    restored: Your unsaved changes are back.
    discard: Discard them
  problem:
    heading: "Nothing was saved. Your text is still here, and this needs mending:"
    field: "{field}: {message}"
    line: "Line {line}: {message}"
  refused:
    script: Only an administrator can add {markup}, because it could run a script.
    access: Only an administrator can do this, because it would change who may see a page.
    stored: "Only someone who may use the whole dashboard can add {block}, because it shows what the site stores."
    elsewhere: This would cause a mistake in another file. Ask an administrator.
    unwritable: This value cannot be changed by itself. Edit the whole file instead.
    disk: The server could not write the file ({code}). Try again, or ask whoever runs it.
    name: This name cannot be used here. Choose one that starts with a letter or a digit, in a folder that is open to you.
    reserved: The address {path} belongs to one of the site's own functions, such as signing in. Choose another name or address.
    taken: There is already a file {file}.
    overtaken: The file has just been changed by someone else, so nothing was done. Check it, and try again.
    closed: Nothing was saved, because this file cannot be edited from here. Copy your text to keep it.
  conflict:
    title: Someone else has changed this file, so nothing was saved yet
    merged: The form below has their changes and yours together. Look it over, and save again.
    clashes: You both changed the same words. The text below has both wordings, and the fields have yours. Keep what you want, and save again.
    deleted: It was deleted or moved. Saving again brings it back here with your text.
    theirs: Their version
    mine: Your version
    whole: Show both versions in full
  translations:
    title: Translations
    missing: Missing
    add: Translate
    open: Edit
  move:
    link: Move
    title: Move {file}
    to: New folder and name
    help: The old address will lead to the new one.
  delete:
    link: Delete
    title: Delete {file}
    note: Visitors will no longer see it. You can bring it back from the history.
  history:
    link: History
    of: History of {file}
    back: Edit
    empty: Nothing has been saved here yet.
    older: Older changes
    before: Before
    after: After
    undo: Undo this change
    undone: The file is as it was before this change.
    drops_later: Later changes build on this one, so they are undone with it. They stay in the history.
    did:
      add: Added {file}
      edit: Edited {file}
      move: Moved {from} to {file}
      delete: Deleted {file}
      undo: Undid a change to {file}
