name: Hut booking
fields:
  name: { type: text, required: true }
  email: { type: email, required: true }
  # The hut_locations plugin brings this type. Try `control: menu`.
  hut: { type: hut_location, required: true, control: radio }
  vegetarian: { type: boolean, name: I would like the vegetarian supper }
submit: Ask for a bunk
confirmation: We will write as soon as the warden has confirmed your bunk.
forms:
  request:
    fieldsets:
      - legend: About you
        controls: [name, email]
      - legend: Your stay
        controls: [hut, { text: Supper is at seven and is part of the price. }, vegetarian]
