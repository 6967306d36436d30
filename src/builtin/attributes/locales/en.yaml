attributes:
  any: Any
  text:
    invalid: '{field} must be text'
    short:
      one: '{field} must have at least {count} character'
      other: '{field} must have at least {count} characters'
    long:
      one: '{field} must have at most {count} character'
      other: '{field} must have at most {count} characters'
  number:
    invalid: '{field} must be a number'
    spelling: '{field} must be a number, written like {example}'
    ambiguous: '{field} could mean two numbers. Write {whole} or {fraction}'
    min: '{field} must be {min} or more'
    max: '{field} must be {max} or less'
    whole: '{field} must be a whole number'
    step: '{field} must be in steps of {step} from {start}'
  rating:
    of: '{value} of {max}'
  range:
    from: from
    to: to
    from_label: '{field} from'
    to_label: '{field} to'
  boolean:
    'yes': 'Yes'
    'no': 'No'
    invalid: '{field} must be true or false'
    unticked: '{field} must be ticked'
  date:
    several: '{field} must be one date'
    years: '{field} must be between the years 2 and 9998'
    min: '{field} must be {min} or later'
    max: '{field} must be {max} or earlier'
  email:
    invalid: '{field} must be an address like name@example.org'
    hint: An address like name@example.org
  telephone:
    invalid: '{field} must be a telephone number like +41 44 668 18 00'
  url:
    invalid: '{field} must be an address that starts with https:// or http://'
  page:
    invalid: '{field} must be the path of a page of this site, like /about/'
  select:
    choose: Choose one
    none: None
    other_value: Other
    one_of: '{field} must be one of {choices}'
    several: '{field} must be one value, not several'
  topics:
    which: '{field} must say which one is meant: {topics}'
    below: '{field} must be below {top}'
  image:
    invalid: '{field} must be one image file'
    with: With an image
    without: Without an image
  address:
    line1: Street
    line2: Second line
    line3: Third line
    postalCode: Postal code
    city: City
    region: Region
    country: Country
    countries: '{field} must be in one of these countries: {countries}'
    no_country: '{field} must have a country''s two-letter code, like CH or GB, in place of "{country}"'
    parts: '{field} must have only these parts, not "{part}": {parts}'
    one_line: '{field} must have one line of text as its {part}'
    twice: '{field} must not give its {part} twice'
  social:
    service: Service {number}
    url: Web address {number}
    invalid: '{field} must have, for each service, an address that starts with https:// or http://'
    list: '{field} must be a list like {example}'
  types:
    text: Text
    textarea: Text area
    local_text: Text by language
    number: Number
    rating: Rating
    boolean: Checkbox
    date_time: Date and time
    email: Email address
    telephone: Telephone number
    url: Web address
    address: Address
    select: Select
    choices: Choices
    topics: Topics
    page_selector: Page
    image_file: Image
    social_links: Social links
